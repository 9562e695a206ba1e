'use client'

export { Concurrent } from './concurrent.ts'
export type { ConcurrentProps } from './concurrent.ts'
export { useSelector, useState } from './hooks.ts'
