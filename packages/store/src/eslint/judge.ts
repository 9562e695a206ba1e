import type { TSESTree } from '@typescript-eslint/utils'

/** What the rules need to know about values. It is answered from types, or else from syntax. */
export interface Judge {
  /** Whether the expression gives an IO or a Task. */
  isEffect: (node: TSESTree.Node) => boolean
  /** Whether it gives a promise of one. */
  promisesEffect: (node: TSESTree.Node) => boolean
  /** Whether it gives a function that returns one. */
  makesEffect: (node: TSESTree.Node) => boolean
  /**
   * What becomes of the result of a function that stands in this place. With "cleanup", a result is
   * optional, and a function is kept for later, as in `useEffect`.
   */
  fateOfResult: (node: TSESTree.Node) => 'dropped' | 'cleanup' | 'used'
  /** Whether it gives an IO that starts something, and whose result is the way to stop it. */
  startsSubscription: (node: TSESTree.Node) => boolean
  /** Whether a function that stands in this place must return the way to stop what it has started. */
  owesCleanup: (node: TSESTree.Node) => boolean
}
