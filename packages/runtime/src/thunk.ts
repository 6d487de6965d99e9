import { warnOnce } from './problems.js'

/** Keeps a promise that a thunk gave from ending the process. Other thenables, such as queries, would start to run. */
export const catchRejection = <Result>(result: Result): Result => {
  // Only the stack: the error's other keys would bypass the sink, and so its redaction.
  if (result instanceof Promise) result.catch(error => warnOnce('logshake: thunk failed', undefined, error?.stack))
  return result
}

/** Calls a thunk and gives its result, or what it threw. Any other value comes back as it is. */
export const resolveThunk = (arg: unknown): unknown => {
  try {
    return typeof arg === 'function' ? catchRejection(arg()) : arg
  } catch (thrown) {
    return thrown
  }
}
