/** A random UUID. A page that is served over plain HTTP has no `crypto.randomUUID`. */
export const newId = (): string => {
  const bytes = crypto.getRandomValues(new Uint8Array(36))
  return 'xxxxxxxx-xxxx-4xxx-8xxx-xxxxxxxxxxxx'.replace(/x/g, (_, at: number) =>
    (bytes[at]! & 15).toString(16),
  )
}
