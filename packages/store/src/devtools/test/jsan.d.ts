declare module 'jsan' {
  const jsan: {
    stringify(value: unknown, replacer: unknown, space: undefined, options: unknown): string
    parse(text: string): unknown
  }
  export default jsan
}
