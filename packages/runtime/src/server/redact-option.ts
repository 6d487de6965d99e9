// pino's `redact` option of `child`, which pino-http passes on. `redact` from 'logshake/sinks' does more.
import type { Fields } from '../record.js'

const CENSOR = '[Redacted]'

/** Gives the value, or a copy without its secrets. */
export type Redactor = <Value>(value: Value) => Value

interface RedactOption {
  paths?: unknown
  censor?: unknown
  remove?: boolean
}

type Censor = (secret: unknown, path: string[]) => unknown

const splitPath = (path: string): string[] =>
  [...path.matchAll(/\[\s*(["'`])(.*?)\1\s*\]|[^.[\]]+/g)].map(([bare, , quoted]) => quoted ?? bare)

const isObject = (value: unknown): value is Fields => typeof value === 'object' && value !== null

function isError(value: unknown): value is Error {
  try {
    return value instanceof Error
  } catch {
    // A revoked proxy.
    return false
  }
}

/** Of the same class, so that an error or a request is still known as one. */
function copyWith(original: object, changes: Map<string, unknown>): object {
  const members: PropertyDescriptorMap = Object.getOwnPropertyDescriptors(original)
  if (isError(original)) members.stack = { value: original.stack }
  for (const [key, value] of changes) {
    Object.defineProperty(members, key, { value: { value, enumerable: true, configurable: true }, enumerable: true })
  }
  return Object.defineProperties(Array.isArray(original) ? [] : Object.create(Object.getPrototypeOf(original)), members)
}

/** The object whose keys a line shows for this one. */
function shownFor(value: Fields): unknown {
  const tag = Object.prototype.toString.call(value)
  if (/ (Map|Headers|URLSearchParams)]/.test(tag)) return Object.fromEntries(value as unknown as Map<string, unknown>)
  // A response of Node's or Fastify's.
  if (typeof value.getHeaders === 'function') return { statusCode: value.statusCode, headers: value.getHeaders() }
  return typeof value.toJSON === 'function' && !isError(value) ? value.toJSON() : value
}

function hide(value: unknown, [step, ...rest]: string[], taken: string[], censor: Censor): unknown {
  if (step === undefined) return censor(value, taken)
  if (!isObject(value)) return value
  const shown = shownFor(value)
  if (!isObject(shown)) return value
  const changes = new Map<string, unknown>()
  for (const key of step === '*' ? Object.keys(shown) : [step]) {
    const item = shown[key]
    const safe = item === undefined ? item : hide(item, rest, [...taken, key], censor)
    if (!Object.is(safe, item)) changes.set(key, safe)
  }
  return changes.size ? copyWith(shown, changes) : value
}

/** Nothing unless the option is a list of paths or `{ paths, censor?, remove? }`. */
export function readRedactOption(option: unknown): Redactor | undefined {
  if (!isObject(option)) return undefined
  const { paths, censor = CENSOR, remove } = (Array.isArray(option) ? { paths: option } : option) as RedactOption
  if (!Array.isArray(paths) || !paths.every(path => typeof path === 'string')) return undefined
  const parsed = paths.map(splitPath).filter(steps => steps.length)
  const replace = remove ? () => undefined : typeof censor === 'function' ? (censor as Censor) : () => censor
  return <Value>(value: Value): Value => {
    try {
      return parsed.reduce<unknown>((safe, steps) => hide(safe, steps, [], replace), value) as Value
    } catch {
      return { '...': '[Redacted: could not be checked]' } as Value
    }
  }
}

/** Paths start at each argument, as they do for pino's formats, and an error also counts as `{ err }`. */
export const redactArguments = (args: unknown[], redact: Redactor): unknown[] =>
  args.map(arg => redact(isError(arg) ? (redact({ err: arg }).err ?? CENSOR) : arg))
