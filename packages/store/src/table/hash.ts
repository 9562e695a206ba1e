import type { Key } from '../values/table.ts'

/** Unknown to whoever chooses the ids, who therefore cannot make them collide. It must be odd. */
const SECRET = (Math.random() * 2 ** 32) | 0x10000001

const stir = (hash: number, bits: number): number => {
  const product = Math.imul(hash ^ bits, SECRET)
  return product ^ (product >>> 15)
}

/** 28 bits of a key's hash. Another `round` gives other bits, for keys whose hashes are equal. */
export const hashOf = (key: Key, round = 0): number => {
  const text = String(key)
  let hash = Math.imul(round + (typeof key === 'string' ? 0 : 0x4000) + 1, SECRET)
  for (let at = 0; at < text.length; at++) hash = stir(hash, text.charCodeAt(at))
  // One more step stirs the last character in, and tells "a" from "a\0".
  return stir(hash, text.length) >>> 4
}
