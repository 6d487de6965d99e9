import { spawnSync } from 'node:child_process'
import { mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { onTestFinished } from 'vitest'

export const packageRoot = fileURLToPath(new URL('../../..', import.meta.url))

type Files = Record<string, string | Uint8Array>

export function write(folder: string, files: Files) {
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true })
    writeFileSync(join(folder, path), content)
  }
}

/** A folder that lasts for one test. Its name has a space and an accent, as users' folders do. */
export function folderWith(files: Files = {}) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'café shop ')))
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }))
  write(folder, files)
  return folder
}

/** The same, with logshake installed. */
export function projectWith(files: Files) {
  const folder = folderWith({ 'package.json': '{ "name": "app", "type": "module" }', ...files })
  mkdirSync(join(folder, 'node_modules'), { recursive: true })
  symlinkSync(packageRoot, join(folder, 'node_modules/logshake'), 'junction')
  return folder
}

/** Runs the `logshake` command. */
export function logshake(cwd: string, ...args: string[]) {
  const { NODE_ENV: _mode, FORCE_COLOR: _color, ...env } = process.env
  const main = join(packageRoot, 'packages/plugin/bin.js')
  const { status, stdout, stderr } = spawnSync(process.execPath, [main, ...args], { cwd, env, encoding: 'utf8' })
  return { status, stdout, stderr }
}
