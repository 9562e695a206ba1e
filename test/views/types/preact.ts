export { Component, createRef, h } from 'preact'
export type { ComponentChildren as Children, ComponentProps } from 'preact'
export { forwardRef, memo } from 'preact/compat'
