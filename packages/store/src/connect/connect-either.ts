import { assertFunction } from '../core/assert.ts'
import { nameOf } from './components.ts'
import { mappingsOf, requirePlainObject, toMappers, type ConnectArguments } from './connect.ts'
import { assertEither, contentOf, type EitherProps } from './either.ts'
import { mergeByDefault, type Mappers, type Verify } from './props-selector.ts'
import { sameProps } from './same-props.ts'
import type { ConnectEither, ConnectorTypes } from './signatures.ts'
import type { Props } from './types.ts'
import { wrap, type Bind } from './wrap.ts'

/** A user's comparison is written for the component's props, so it sees only Rights. */
const sameEither = (a: unknown, b: unknown, sameRight = sameProps): boolean => {
  const [next, previous] = [a, b] as [EitherProps, EitherProps]
  const same = next._tag === 'Right' ? sameRight : sameProps
  return next._tag === previous._tag && same(contentOf(next), contentOf(previous))
}

/** Lets the usual selector carry an Either from `mapState` to the one prop, `eitherProps`. */
const overEither = (mappers: Mappers, verify: Verify): Mappers => ({
  ...mappers,
  areStatePropsEqual: (a, b) => sameEither(a, b, mappers.areStatePropsEqual),
  areMergedPropsEqual: (a, b) =>
    sameEither(a.eitherProps, b.eitherProps, mappers.areMergedPropsEqual),
  mergeProps: (stateProps, dispatchProps, ownProps): Props => {
    const either = stateProps as EitherProps
    if (either._tag === 'Left') {
      return {
        eitherProps: { _tag: 'Left', left: mergeByDefault(either.left, dispatchProps, ownProps) },
      }
    }
    const right = (mappers.mergeProps ?? mergeByDefault)(either.right, dispatchProps, ownProps)
    verify(right, 'mergeProps')
    return { eitherProps: { _tag: 'Right', right } }
  },
})

/** Builds an adapter's `connectEither` on its `eitherComponent`. */
export const createConnectEither = <T extends ConnectorTypes>(
  bind: Bind,
  eitherComponent: (fallback: never, component: never) => unknown,
): ConnectEither<T> =>
  ((...args: ConnectArguments) =>
    (fallback: never, component: never) => {
      const label = `Connect(${nameOf(component)}): `
      assertFunction(args[0], label + 'mapState')
      const verifyProps = requirePlainObject(label)
      const subject = label + 'mapState result'
      const verify: Verify = (result, mapperName) =>
        mapperName === 'mapState' ? assertEither(result, subject) : verifyProps(result, mapperName)
      const mappers = overEither(toMappers(label, ...args), verify)
      const bindBoth: Bind = (_, ...plan) =>
        bind(eitherComponent(fallback, component) as never, ...plan)
      return wrap(bindBoth, component, label, mappers, true, mappingsOf(mappers, verify, label))
    }) as unknown as ConnectEither<T>
