'use client'

export type { Options } from '@carafe/store'
export { Concurrent } from './concurrent.ts'
export type { ConcurrentProps } from './concurrent.ts'
export { useSelector, useState } from './hooks.ts'
export type { ConcurrentSource } from './feed.ts'
