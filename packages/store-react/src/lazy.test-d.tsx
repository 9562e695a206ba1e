import { lazy } from 'react'
import { connect } from './index.ts'

const Row = (props: { name: string; size: number }) => props.name
const withName = connect((name: string) => ({ name }))
const Lazy = withName(lazy(() => Promise.resolve({ default: Row })))

export const complete = <Lazy size={1} />
// @ts-expect-error The component needs a size.
export const incomplete = <Lazy />
