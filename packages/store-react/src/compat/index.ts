'use client'

export type * from '@carafe/store/react-redux'
export type * from './component-types.ts'
export { connect, legacy_connect } from './connect.ts'
export * from './hooks.ts'
