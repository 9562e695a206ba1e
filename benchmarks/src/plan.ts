export const SIZES: number[] = [1000, 10_000, 100_000]

/** The size at which the targets are set. */
export const MAIN_SIZE = 10_000

export const ROUNDS: Record<number, number> = { 1000: 3, 10_000: 5, 100_000: 3 }
