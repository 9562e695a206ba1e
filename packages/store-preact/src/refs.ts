import { h, options, type VNode } from 'preact'

type Props = Record<string, unknown>
type Render = (props: Props, ref: unknown) => unknown

const forwarders = new WeakSet<object>()
let hooked = false

/** Preact 10 keeps `ref` away from components, and this public hook is the way to hand it over. */
const passRefsAsProps = (): void => {
  const next = options.vnode
  options.vnode = (vnode) => {
    if (vnode.ref && forwarders.has(vnode.type as object)) {
      ;(vnode.props as Props).ref = vnode.ref
      vnode.ref = null
    }
    next?.(vnode)
  }
}

/** Makes a component that gets its ref as a second argument, on Preact 10 and 11. */
export const forwardRef = (render: Render): object => {
  if (!hooked) passRefsAsProps()
  hooked = true
  const Forwarder = ({ ref, ...props }: Props): unknown => render(props, ref)
  forwarders.add(Forwarder)
  return Forwarder
}

/** Like `h`, but a ref to a class reaches the instance on Preact 11 as it does on 10. */
export const createElement = (type: never, props: Props, ...children: never[]): VNode => {
  const vnode = h(type, props, ...children) as VNode<Props>
  if (vnode.props.ref && (type as { prototype?: { render?: unknown } }).prototype?.render) {
    const { ref, ...others } = vnode.props
    Object.assign(vnode, { ref, props: others })
  }
  return vnode
}
