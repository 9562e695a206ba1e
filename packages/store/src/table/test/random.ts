/** Gives whole numbers from 0 up to a bound, the same ones for the same seed. */
export const seeded =
  (seed: number) =>
  (bound: number): number =>
    (seed = (seed * 48_271) % 2_147_483_647) % bound
