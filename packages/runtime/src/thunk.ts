/** Calls a thunk and gives its result, or what it threw. Any other value comes back as it is. */
export const resolveThunk = (arg: unknown): unknown => {
  try {
    return typeof arg === 'function' ? arg() : arg
  } catch (thrown) {
    return thrown
  }
}
