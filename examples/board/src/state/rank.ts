import { generateKeyBetween } from 'fractional-indexing'

/**
 * A rank between two others, so that a move changes one card. It halves the gap 48 times at random,
 * since the middle may belong to a card that a search hides, or that someone has moved offline.
 */
export const rankBetween = (above?: string, below?: string, random = Math.random): string => {
  for (let toss = 0; toss < 48; toss++) {
    const middle = generateKeyBetween(above, below)
    if (random() < 0.5) above = middle
    else below = middle
  }
  return generateKeyBetween(above, below)
}
