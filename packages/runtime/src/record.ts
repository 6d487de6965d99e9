import type { LevelName } from './levels.js'

/** Where a call stands: the path from the project root, and a line and column counted from 1. */
export interface Site {
  file: string
  line: number
  column: number
}

/** Values bound to a logger, and so to each of its records. */
export type Fields = Readonly<Record<string, unknown>>

/** What one call writes. */
export interface LogRecord {
  /** Epoch milliseconds. */
  time: number
  /** The logger's name; empty if it has none. */
  name: string
  level: LevelName
  /** The names of the call's labels. */
  labels: string[]
  /** The call's arguments, with each thunk replaced by its result. */
  args: unknown[]
  /** Shared by all records of one logger: copy it to change it. */
  fields: Fields
  /** Present where the plugin supplied it. */
  site?: Site
}

/** Receives records. If it returns a promise or has a `flush`, then `flush()` waits for that. */
export interface Sink {
  (record: LogRecord): unknown
  flush?(): unknown
}
