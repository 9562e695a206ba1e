import { options, render } from 'preact'

/*
 * Preact does not patch attributes while it hydrates, and has no public signal for when it does.
 * This file uses the short names that its add-ons (hooks, compat, signals) rely on too. Should they
 * change, every render counts as an ordinary one.
 */
interface Node {
  /** Flags. */
  __u?: number
  /** Its first DOM node. */
  __e?: object | null
  /** Its component instance. */
  __c?: unknown
}

interface Container {
  /** The tree that was rendered into it last. */
  __k?: unknown
}

interface Hooks {
  /** Before `render` or `hydrate`. */
  __?: (node: Node | null, container: Container) => void
  /** Before and after the diff of a node and all that is below it. */
  __b?: (node: Node) => void
  diffed?: (node: Node) => void
}

const HYDRATE = 32

const isFlagged = (node: Node): boolean => !!(node.__u! & HYDRATE)

/**
 * Preact 10 sets no flag. But its `render` reads the container's tree before it stores a new one, and
 * its `hydrate` only stores. This watches the next access, and then leaves a plain property.
 */
const whenHydrated = (container: Container, notify: () => void): void => {
  Object.defineProperty(container, '__k', {
    configurable: true,
    get: () => {
      delete container.__k
      return undefined
    },
    set: (tree) => {
      delete container.__k
      container.__k = tree
      notify()
    },
  })
}

const trackHydration = (hooks: Hooks): (() => boolean) => {
  const { __: beforeRoot, __b: beforeDiff, diffed: afterDiff } = hooks
  // Only there does `render` have a third parameter.
  const isPreact10 = render.length > 2
  let rootHydrates: unknown
  let top: Node | undefined
  /** The first DOM node of each component that has suspended while hydrating. */
  const awaited = new WeakSet<object>()

  // Such a component resumes with the flag or, when its parent renders it, with its DOM and no
  // instance yet. In Preact 10, so does one that suspended in an ordinary render over a placeholder.
  const resumes = (node: Node): boolean => {
    if (isFlagged(node) && !isPreact10) return true
    return (isFlagged(node) || !node.__c) && !!node.__e && awaited.delete(node.__e)
  }

  hooks.__ = (node, container) => {
    beforeRoot?.(node, container)
    if (!isPreact10) rootHydrates = node && isFlagged(node)
    else if (!container.__k) whenHydrated(container, () => (rootHydrates = true))
  }
  hooks.__b = (node) => {
    if (!top && (rootHydrates || resumes(node))) {
      top = node
      // An uncaught error ends a diff without a call to `diffed`.
      queueMicrotask(() => (top = undefined))
    }
    rootHydrates = false
    beforeDiff?.(node)
  }
  hooks.diffed = (node) => {
    if (top && isFlagged(node) && node.__e) awaited.add(node.__e)
    if (node === top) top = undefined
    afterDiff?.(node)
  }
  return () => !!top
}

/**
 * Whether the component that is rendering takes over markup from a server. Tracking starts as the
 * value of this export, so bundlers keep it exactly when it is used.
 */
export const isHydrating: () => boolean = /* @__PURE__ */ trackHydration(options as Hooks)
