import type { Fields } from '@logshake/runtime'
import { keyFormatter } from './values/json-text.js'
import { members } from './values/json.js'
import { mergeFields } from './values/kinds.js'
import { startWalk } from './values/limits.js'

/** The JSON of some bound fields, with what it was made from. */
interface Snapshot {
  keys: string[]
  values: unknown[]
  json: string
}

/** Compared value by value, because fields may be changed after they were bound. */
function isCurrent({ keys, values }: Snapshot, fields: Fields): boolean {
  let index = 0
  for (const key in fields) {
    const value = fields[key]
    if (key !== keys[index] || value !== values[index++] || (typeof value === 'object' && value !== null)) return false
  }
  return index === keys.length
}

/**
 * Makes the function that gives `,"key":value` for a logger's `bound` fields and a call's `own`, which win.
 * It leaves out an `err` that holds the line's `error`.
 */
export function fieldsFormatter(
  rename: (key: string) => string,
): (bound: Fields, own: Fields | undefined, error: Error | undefined) => string {
  const formatKey = keyFormatter(rename)
  const write = (fields: Fields): string => members(fields, startWalk(), formatKey)
  let last: Snapshot = { keys: [], values: [], json: '' }

  const snapshot = (bound: Fields): Snapshot => {
    if (isCurrent(last, bound)) return last
    const keys = Object.keys(bound)
    return (last = { keys, values: Object.values(bound), json: write(bound) })
  }

  return (bound, own, error) => {
    try {
      if (!error || !('err' in bound || (own && 'err' in own))) {
        const { keys, json } = snapshot(bound)
        if (!own) return json
        if (!keys.some(key => Object.hasOwn(own, key))) return json + write(own)
      }
    } catch {
      // A getter threw. The code below reads each field on its own, and keeps the others.
    }
    const merged = mergeFields(bound, own ?? {})
    if (merged.err === error) delete merged.err
    return write(merged)
  }
}
