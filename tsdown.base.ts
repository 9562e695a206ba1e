/** How every package is built: ESM, CJS and declarations, for any platform. */
export const library = {
  format: ['esm', 'cjs'] as ('esm' | 'cjs')[],
  platform: 'neutral' as const,
  target: 'es2022',
  // Declarations come from annotations alone, so an adapter builds before the store is built.
  dts: { oxc: true },
  // One output file per source file lets bundlers drop whole modules.
  unbundle: true,
  logLevel: 'warn' as const,
}
