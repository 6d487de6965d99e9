import { realpathSync } from 'node:fs'
import { UsageError } from './arguments.js'
import { statOf } from './files.js'

/** The real path of the folder that `strip` or `verify` was given. */
export function builtFolder(path: string): string {
  if (!statOf(path)) throw new UsageError(`There is no folder ${path}. Build first.`)
  if (!statOf(path)!.isDirectory()) throw new UsageError(`${path} is no folder. Name the folder of the build's output.`)
  return realpathSync(path)
}
