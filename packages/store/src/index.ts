export { create } from './create.ts'
export { at } from './derived/at.ts'
export { combine } from './derived/combine.ts'
export { focus } from './derived/focus.ts'
export { select } from './derived/select.ts'
export { liftAndApply } from './lift-and-apply.ts'
export { observe } from './observe.ts'
export { shallowEqual } from './shallow-equal.ts'
export { transaction } from './transaction.ts'
export type {
  Commit,
  IO,
  Lens,
  Listener,
  Options,
  Readable,
  Reducer,
  Store,
  Unsubscribe,
} from './types.ts'
export { watch } from './watch.ts'
