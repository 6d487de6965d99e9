// pino's `redact` option sees only fields. These apply it to what reaches pino as text, or under another key.
import type { LogRecord } from '@logshake/runtime'
import { callFields } from '../parts.js'
import { childrenOf, Graph } from '../redact/graph.js'
import { toJson } from '../values/json.js'
import { isError, isObject } from '../values/kinds.js'
import { startWalk } from '../values/limits.js'
import { pinoMember } from './pino-internals.js'

/** Gives the value itself if it can be printed as it is, else plain data without the secrets. */
type Redactor = (value: object) => unknown

/** Whether the value's text may show what its JSON, which is all that pino can check, does not. */
function textMayShowMore(start: object): boolean {
  const graph = new Graph()
  const reached = new Set([start])
  try {
    for (const value of reached) {
      const node = graph.nodeOf(value)
      if (node.jsonResult || (node.hasPrivateContent && !ArrayBuffer.isView(value))) return true
      for (const child of childrenOf(node)) reached.add(child)
    }
    return false
  } catch {
    // It is too large to tell.
    return true
  }
}

/** Nothing if the logger has no `redact` option. */
export function pinoRedactor(logger: object): Redactor | undefined {
  const redact = pinoMember<(value: unknown) => string>(pinoMember<object>(logger, 'stringifiers'), 'redactFmt')
  return (
    redact &&
    (value => {
      const data: unknown = JSON.parse(toJson(value, { ...startWalk(), mapsAsObjects: true }))
      const before = JSON.stringify(data)
      const after = isObject(data) ? redact(data) : before
      return after === before && !textMayShowMore(value) ? value : JSON.parse(after)
    })
  )
}

const redactUnder = (key: string, value: unknown, redact: Redactor): unknown =>
  (redact({ [key]: value }) as Record<string, unknown>)[key]

/** Paths such as `err.config` count for an error too. */
function redactArgument(arg: object, redact: Redactor): unknown {
  const safe = isError(arg) ? redactUnder('err', arg, redact) : arg
  return isObject(safe) ? redact(safe) : safe
}

const placeholdersIn = (format: unknown): number =>
  typeof format === 'string' ? (format.replaceAll('%%', '').match(/%[sdifjoOc]/g)?.length ?? 0) : 0

/** Objects that become part of the message are text by the time pino sees them. */
export function redactMessage(record: LogRecord, redact: Redactor): LogRecord {
  const start = callFields(record.args) ? 1 : 0
  const errorAt = record.args.findIndex(isError)
  // The first error goes to pino as `err`. It is printed as well only if the format asks for it.
  const isErrorPrinted = errorAt > start && errorAt <= start + placeholdersIn(record.args[start])
  const isPrinted = (index: number): boolean => index >= start && (index !== errorAt || isErrorPrinted)
  const args = record.args.map((arg, index) => (isObject(arg) && isPrinted(index) ? redactArgument(arg, redact) : arg))
  if (args[errorAt] !== record.args[errorAt]) args.push(record.args[errorAt])
  return { ...record, args }
}

/** pino's `redact: ['name']` would miss a field that has become `_name`. */
export function redactRenamed(data: Record<string, unknown>, rename: (key: string) => string, redact: Redactor): void {
  for (const key of Object.keys(data)) {
    const original = key.slice(1)
    if (rename(original) === key) data[key] = redactUnder(original, data[key], redact)
  }
}
