export { Component, createElement as h, createRef, forwardRef, memo } from 'react'
export type { ComponentProps, ReactNode as Children } from 'react'
