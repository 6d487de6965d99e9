import type { Fields } from '@logshake/runtime'
import { flat, keyFormatter } from './values/json-text.js'
import { member, members } from './values/json.js'
import { isObject, mergeFields } from './values/kinds.js'
import { MAX_ENTRIES, MAX_STRING, startWalk, type Walk } from './values/limits.js'

/**
 * A bound field of the line before, in a list of them. A child repeats the fields of its parent and adds some, so a
 * line reuses the JSON as far as its fields are the same. They are compared by value, because they may be changed.
 */
interface WrittenField {
  key: string
  value: unknown
  /** The JSON of this field and all before it. */
  json: string
  isReused: boolean
  next: WrittenField | undefined
}

/** Stands in the list for an object, which may change inside and must not be kept alive. It equals nothing. */
const NOT_KEPT = NaN

/**
 * Makes the function that gives `,"key":value` for a logger's `bound` fields and a call's `own`, which win.
 * It leaves out an `err` that holds the line's `error`.
 */
export function fieldsFormatter(
  rename: (key: string) => string,
): (bound: Fields, own: Fields | undefined, error: Error | undefined) => string {
  const formatKey = keyFormatter(rename)
  const write = (fields: Fields): string => members(fields, startWalk(), formatKey)
  const start: WrittenField = { key: '', value: undefined, json: '', isReused: true, next: undefined }

  /** Nothing if `own` replaces one of the fields, or if they come near a limit. */
  const writeBound = (bound: Fields, own: Fields | undefined): string | undefined => {
    let field = start
    let count = 0
    let walk: Walk | undefined
    for (const key in bound) {
      if (!Object.prototype.hasOwnProperty.call(bound, key)) continue
      if ((own && Object.hasOwn(own, key)) || ++count > MAX_ENTRIES || field.json.length > MAX_STRING) return undefined
      const value = bound[key]
      const { next } = field
      if (next?.key === key && next.value === value) {
        if (!next.isReused) flat(next.json)
        next.isReused = true
        field = next
      } else {
        const json = field.json + member(formatKey(key, undefined), value, (walk ??= startWalk()), false)
        field = field.next = { key, value: isObject(value) ? NOT_KEPT : value, json, isReused: false, next: undefined }
      }
    }
    return field.json
  }

  return (bound, own, error) => {
    try {
      if (!error || !('err' in bound || (own && 'err' in own))) {
        const json = writeBound(bound, own)
        if (json !== undefined) return own ? json + write(own) : json
      }
    } catch {
      // A getter threw. The code below reads each field on its own, and keeps the others.
    }
    const merged = mergeFields(bound, own ?? {})
    if (merged.err === error) delete merged.err
    return write(merged)
  }
}
