import { catchRejection } from '@logshake/runtime/internal/thunk'

function describeThrown(thrown: unknown): string {
  try {
    return thrown == null ? `${thrown}` : `${(thrown as Error).message}`
  } catch {
    return 'unknown'
  }
}

/** Calls a thunk and gives its result, or a note of what it threw. Any other value comes back as it is. */
export function evaluate(arg: unknown): unknown {
  try {
    return typeof arg === 'function' ? catchRejection(arg()) : arg
  } catch (thrown) {
    return `[Error evaluating log argument function: ${describeThrown(thrown)}]`
  }
}

function toText(arg: unknown): string | undefined {
  for (const convert of typeof arg === 'object' ? [JSON.stringify, String] : [String]) {
    try {
      return (convert as (value: unknown) => string | undefined)(arg)
    } catch {
      // A cycle, a BigInt or an object without `toString`: the next way is tried.
    }
  }
  return '[object]'
}

/** The text that postprocessors start from: the arguments joined by spaces, objects as JSON. */
export const joinArguments = (args: unknown[]): string => args.map(toText).join(' ')
