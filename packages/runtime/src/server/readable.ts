import type { Fields } from '../record.js'

const UNREADABLE = '[Unreadable]'

function read(fields: Fields, key: string): unknown {
  try {
    return fields[key]
  } catch {
    return UNREADABLE
  }
}

/** A copy of the fields, with a note in place of what throws when it is read. */
export function readable(fields: Fields | undefined): Fields {
  try {
    return Object.fromEntries(Object.keys(fields ?? {}).map(key => [key, read(fields!, key)]))
  } catch {
    return { '...': UNREADABLE }
  }
}
