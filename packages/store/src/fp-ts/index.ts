export { ap, Apply, Functor, map, URI } from './instances.ts'
export { applyEither, applyState, applyTaskEither } from './runners.ts'
