import { existsSync } from 'node:fs'
import { dirname, resolve } from 'node:path'
import { configPathsIn } from '../config/find.js'
import type { Options } from '../config/options.js'
import { LogshakeError } from '../diagnostics.js'

/** What to watch, so that a change to the config starts a build. */
export interface ConfigFiles {
  present: string[]
  /** Files that would become the config if they were created. */
  missing: string[]
}

export function configFilesOf(options: Options, root: string, loaded: readonly string[]): ConfigFiles {
  const isSettled = options.config !== undefined || (loaded[0] !== undefined && dirname(loaded[0]) === resolve(root))
  const missing = isSettled ? [] : configPathsIn(root)
  return { present: [...loaded], missing }
}

/** While the config is bad: the files of the last good one, and those that the error names. */
export function configFilesAfter(error: unknown, root: string, before: ConfigFiles | undefined): ConfigFiles {
  const named = error instanceof LogshakeError ? error.diagnostics.map(({ file }) => resolve(root, file)) : []
  const all = new Set([...(before?.present ?? []), ...named, ...configPathsIn(root)])
  return { present: [...all].filter(file => existsSync(file)), missing: [...all].filter(file => !existsSync(file)) }
}
