import { median } from './timing.ts'

type Key = (string | number)[]

/** Every round's figure for each measurement. */
export class Samples {
  readonly byKey: Map<string, number[]> = new Map()

  add(key: Key, value: number): void {
    this.byKey.set(key.join(' '), [...this.all(key), value])
  }

  all(key: Key): number[] {
    return this.byKey.get(key.join(' ')) ?? []
  }

  median(key: Key): number {
    return median(this.all(key))
  }

  /** The median distance of a round from the median, as a share of it. */
  spread(key: Key): number {
    const middle = this.median(key)
    return median(this.all(key).map((value) => Math.abs(value - middle))) / middle
  }
}
