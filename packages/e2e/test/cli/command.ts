import { spawnSync } from 'node:child_process'
import { createProject, e2eRoot, type Files } from '../support/index.js'

/** Its name has a space and an accent, as users' folders do. */
export const projectWith = (files: Files) => createProject(files, { name: 'café shop' })

export const bin = `${e2eRoot}/node_modules/logshake/bin.js`

/** Runs the `logshake` command. */
export function logshake(cwd: string, ...args: string[]) {
  const { NODE_ENV: _mode, FORCE_COLOR: _color, ...env } = process.env
  const { status, stdout, stderr } = spawnSync(process.execPath, [bin, ...args], { cwd, env, encoding: 'utf8' })
  return { status, stdout, stderr }
}
