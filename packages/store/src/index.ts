export { create } from './core/create.ts'
export { at } from './derived/at.ts'
export { combine } from './derived/combine.ts'
export { focus } from './derived/focus.ts'
export { reset } from './derived/reset.ts'
export { select } from './derived/select.ts'
export { liftAndApply } from './core/lift-and-apply.ts'
export { observe } from './derived/observe.ts'
export { deepEqual } from './values/deep-equal.ts'
export { shallowEqual } from './values/shallow-equal.ts'
export { transaction } from './core/transaction.ts'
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
} from './core/types.ts'
export { watch } from './core/watch.ts'
