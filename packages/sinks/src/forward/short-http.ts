import { censor } from '../redact/censor.js'
import { httpSummary } from '../values/http.js'
import { errorKeys, isError, isObject, read } from '../values/kinds.js'
import { plainData } from './record.js'

const MAX_OBJECTS = 10_000

function contentsOf(value: object): unknown[] {
  if (ArrayBuffer.isView(value)) return []
  return isError(value) ? errorKeys(value).map(key => read(value, key)) : Object.values(value)
}

/** A quick look that spares most values the cost of `censor`. */
function holdsHttp(start: object): boolean {
  const reached = new Set([start])
  for (const value of reached) {
    if (httpSummary(value)) return true
    if (reached.size < MAX_OBJECTS) for (const item of contentsOf(value)) if (isObject(item)) reached.add(item)
  }
  return false
}

/** The value itself, or a copy if it holds a request or a response, with those in their short form. */
export function withShortHttp(value: unknown): unknown {
  try {
    return isObject(value) && holdsHttp(value) ? censor([value], [], true)[0] : value
  } catch {
    return plainData(value)
  }
}
