import { spawnSync } from 'node:child_process'
import { delimiter, resolve } from 'node:path'

export const node24Missing = 'No Node 24 or later was found. Put one on the PATH, or set LOGSHAKE_NODE to its path.'

const isNewEnough = (version = ''): boolean => Number(/^v(\d+)\./.exec(version)?.[1]) >= 24

const isNode24 = (file: string): boolean => isNewEnough(spawnSync(file, ['--version']).stdout?.toString())

/**
 * Looks for Node 24 or later: the running one, the setting LOGSHAKE_NODE, then the PATH. Gives `undefined` if there is
 * none, so that its tests are skipped, except in CI, where that is an error.
 */
export function findNode24(env = process.env, running = process.version): string | undefined {
  if (isNewEnough(running)) return process.execPath
  const chosen = env.LOGSHAKE_NODE
  if (chosen) {
    if (isNode24(resolve(chosen))) return resolve(chosen)
    throw new Error(`LOGSHAKE_NODE is ${chosen}, which is not the program of Node 24 or later.`)
  }
  const folders = (env.PATH ?? '').split(delimiter).filter(Boolean)
  const found = folders.map(folder => resolve(folder, 'node')).find(isNode24)
  if (!found && env.CI) throw new Error(node24Missing)
  return found
}
