import { warnOnce } from '../problems.js'
import type { Fields } from '../record.js'

/** From the name of a field to the function that gives what is written for it. */
export type Serializers = ReadonlyMap<string, (value: unknown) => unknown>

/** Sinks know an error by its class, so `{ type, message, stack }` becomes one again, with nothing else in it. */
function asError(serialized: unknown): unknown {
  if (typeof serialized !== 'object' || serialized === null || serialized instanceof Error) return serialized
  const { type, name, message = '', stack, ...others } = serialized as Fields
  const hidden = (value: unknown): PropertyDescriptor => ({ value, writable: true, configurable: true })
  const texts = { name: hidden(type ?? name ?? 'Error'), message: hidden(message), stack: hidden(stack) }
  return Object.assign(Object.defineProperties(new Error(), texts), others)
}

/** Only the stack: the error's other keys would bypass the sink, and so its redaction. */
const reportFailure = (key: string, error: unknown): void =>
  warnOnce(`logshake: the serializer for ${key} failed`, undefined, (error as Error | undefined)?.stack)

/** A copy with the serializers applied, or the same object if none fits. */
export function serializeFields(fields: Fields | undefined, serializers: Serializers | undefined): Fields | undefined {
  if (!fields || !serializers) return fields
  let copy: Record<string, unknown> | undefined
  for (const [key, serialize] of serializers) {
    try {
      const value = fields[key]
      if (value === undefined) continue
      copy ??= { ...fields }
      const serialized = serialize(value)
      if (serialized instanceof Promise) serialized.catch(error => reportFailure(key, error))
      copy[key] = key === 'err' && value instanceof Error ? asError(serialized) : serialized
    } catch (error) {
      reportFailure(key, error)
      // Not the value itself, which may hold what the serializer was there to hide.
      ;(copy ??= {})[key] = '[serializer failed]'
    }
  }
  return copy ?? fields
}

/** As in pino, serializers apply to the keys of a leading object, and a leading error counts as `{ err }`. */
export function serializeArguments(args: unknown[], serializers: Serializers): unknown[] {
  const [first, ...rest] = args
  if (typeof first !== 'object' || first === null) return args
  try {
    if (!(first instanceof Error)) return [serializeFields(first as Fields, serializers), ...rest]
    if (!serializers.has('err')) return args
    return [serializeFields({ err: first }, serializers), ...(rest.length ? rest : [first.message])]
  } catch {
    // A revoked proxy, or an error whose message cannot be read.
    return ['[unreadable]', ...rest]
  }
}
