// A project with more libraries has its own version of this file.
export const reducers = {}
export const Extra = () => null
