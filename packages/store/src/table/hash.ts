import type { Key } from '../values/table.ts'

/** Unknown to whoever chooses the ids, who therefore cannot make them collide. It must be odd. */
const SECRET = (Math.random() * 2 ** 32) | 0x10000001

/** 28 bits of a key's hash. Another `round` gives other bits, for keys whose hashes are equal. */
export const hashOf = (key: Key, round = 0): number => {
  const text = String(key)
  let hash = Math.imul(round + (typeof key === 'string' ? 0 : 0x4000) + 1, SECRET)
  for (let at = 0; at <= text.length; at++) {
    // The step past the end stirs the last character in, and tells "a" from "a\0".
    hash = Math.imul(hash ^ (at < text.length ? text.charCodeAt(at) : at), SECRET)
    hash ^= hash >>> 15
  }
  return hash >>> 4
}
