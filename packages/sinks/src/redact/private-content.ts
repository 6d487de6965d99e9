// Node prints what no program can read by key: a promise's value, an iterator's items, or the `#members` that a custom
// `inspect` shows. Such an object is judged by its text. If that names a secret key, a copy without them goes on.
import { CUSTOM_INSPECT, showWithNode } from '../values/inspect.js'
import { isError, isMapLike, tagOf } from '../values/kinds.js'
import { startWalk } from '../values/limits.js'
import type { Path } from './paths.js'

/** Whether the object may print more than the entries that `redact` reads. */
export function hasPrivateContent(value: object): boolean {
  const isCustom = CUSTOM_INSPECT in value
  if (!isCustom && (Object.getPrototypeOf(value) === Object.prototype || Array.isArray(value))) return false
  const tag = tagOf(value)
  // Each part of a URL has a getter, which a path can name.
  if (tag === 'URL') return false
  if (tag === 'Map' || tag === 'Set') return isCustom || Object.keys(value).length > 0
  if (isMapLike(value)) return false
  return isCustom || (tag !== 'Object' && tag !== 'Date' && !isError(value))
}

const lastKey = ({ step, rest }: Path): string | undefined =>
  (rest && lastKey(rest)) ?? (typeof step === 'string' ? step : undefined)

/** The object as Node prints it. */
export function printedText(value: object): string {
  try {
    return showWithNode(value, startWalk()) ?? ''
  } catch {
    // What cannot be printed here cannot be printed later.
    return ''
  }
}

/** Whether the text has the path's last key before a `:` or `=`. A path of stars alone fits any text. */
export function mayShow(text: string, path: Path): boolean {
  const key = lastKey(path)
  if (key === undefined) return true
  return text.includes(key) && new RegExp(`(?<!\\w)${key.replace(/\W/g, '\\$&')}['"]? ?[:=]`).test(text)
}
