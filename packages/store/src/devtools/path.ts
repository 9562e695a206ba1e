/** The way to a property, as code would write it. */
export const pathToProperty = (path: string, key: string): string => {
  if (/^[A-Za-z_$][\w$]*$/.test(key)) return `${path}.${key}`
  return `${path}[${/^\d+$/.test(key) ? key : JSON.stringify(key)}]`
}
