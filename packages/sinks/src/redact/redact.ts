import type { Fields, LogRecord, Sink } from '@logshake/runtime'
import { partsOf, RECORD_KEYS } from '../parts.js'
import { refuse } from '../report.js'
import { httpSummary } from '../values/http.js'
import { inspect } from '../values/inspect.js'
import { isError, isObject, mergeFields } from '../values/kinds.js'
import { neverLogs, wrap, type WrappingSink } from '../wrap.js'
import { censor } from './censor.js'
import { CENSOR, UNCHECKED } from './copy.js'
import { parsePath, type Path, USAGE } from './paths.js'

/** An argument under the key that it has in a line: `{ err }`, `{ req }` or `{ res }`. */
function underItsKey(arg: unknown): Fields | undefined {
  const key = isError(arg) ? 'err' : isObject(arg) && httpSummary(arg)?.key
  return key ? { [key]: arg } : undefined
}

function censorRecord(record: LogRecord, paths: readonly Path[]): LogRecord {
  const { length } = record.args
  const values = [record.fields, ...record.args, ...record.args.map(underItsKey)]
  const censored = censor(values, paths)
  if (censored === values) return record
  const [fields, ...rest] = censored
  const args = rest.slice(0, length).map((arg, index) => {
    const keyed = rest[length + index]
    // The path `err` hides the whole argument.
    if (isObject(keyed) && Object.values(keyed)[0] === CENSOR) return index ? CENSOR : keyed
    // The copy of a request is no request any more, so it needs its key.
    if (index === 0 && isObject(keyed) && !isError(arg)) return keyed
    // In first place, the note would be taken for the format of the message.
    return index === 0 && arg === UNCHECKED && length > 1 ? { '...': arg } : arg
  })
  return { ...record, fields: isObject(fields) ? (fields as Fields) : { '...': fields }, args }
}

/** For a record that is too odd to check. Any object in it could hold a secret. */
function withoutObjects(record: LogRecord, paths: readonly Path[]): LogRecord {
  const blank = (value: unknown): unknown => (isObject(value) ? UNCHECKED : value)
  const entries = Object.entries(mergeFields(record.fields, {})).map(([key, value]) => [key, blank(value)])
  return censorRecord({ ...record, fields: Object.fromEntries(entries), args: record.args.map(blank) }, paths)
}

function withoutMessage(record: LogRecord): LogRecord {
  const { fields, error } = partsOf(record)
  return { ...record, args: [fields ?? {}, CENSOR, ...(record.args.includes(error) ? [error] : [])] }
}

/** A field `name` is `_name` in a line, so the path `_name` must find it too. */
function withOriginalKey(path: Path): Path[] {
  const { step, rest } = path
  const reserved = [...RECORD_KEYS, 'pid', 'hostname', 'message', 'timestamp', 'stack', 'v', 'src']
  const isRenamed = typeof step === 'string' && step[0] === '_' && reserved.includes(step.replace(/^_+/, ''))
  return isRenamed ? [path, { step: step.slice(1), rest }] : [path]
}

/**
 * Hides what the paths lead to. A path starts at the keys of the line, such as `err` and `req`, and at each argument
 * that is an object. It passes on copies, and never changes the caller's objects.
 *
 * @example
 * redact(['password', 'req.headers.cookie', 'err.config.headers', 'cards[*].number', '**.token'], jsonSink())
 */
export function redact(paths: readonly string[], sink: Sink): WrappingSink {
  if (!Array.isArray(paths)) refuse(USAGE, `paths is ${inspect(paths)}`, "Pass a list, such as ['user.password']")
  const parsed = paths.map(parsePath).flatMap(withOriginalKey)
  const hidesMessage = paths.includes('msg')
  const redacting = wrap(USAGE, sink, record => {
    let safe: LogRecord
    try {
      safe = censorRecord(record, parsed)
    } catch {
      safe = withoutObjects(record, parsed)
    }
    return sink(hidesMessage ? withoutMessage(safe) : safe)
  })
  return neverLogs(redacting, sink)
}
