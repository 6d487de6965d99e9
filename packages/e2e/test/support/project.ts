import { mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { afterAll } from 'vitest'

/** From a path in the project to its content. An object is written as JSON. */
export type Files = Record<string, string | Uint8Array | object>

export const e2eRoot = fileURLToPath(new URL('../..', import.meta.url))

const folders: string[] = []

afterAll(() => {
  if (process.env.KEEP_PROJECTS) return console.log(folders.join('\n'))
  for (const folder of folders) rmSync(folder, { recursive: true, force: true })
})

export function writeFiles(dir: string, files: Files): void {
  for (const [path, content] of Object.entries(files)) {
    const file = join(dir, path)
    mkdirSync(dirname(file), { recursive: true })
    writeFileSync(
      file,
      typeof content === 'string' || content instanceof Uint8Array ? content : JSON.stringify(content),
    )
  }
}

/**
 * Writes a project into a temporary folder that lasts until the test file ends (set KEEP_PROJECTS to look at it).
 * `logshake` and this package's dependencies resolve from the folder above, so it can have a node_modules of its own.
 */
export function createProject(
  files: Files = {},
  { name = 'project', parent = tmpdir(), dependenciesOf = e2eRoot } = {},
): string {
  mkdirSync(parent, { recursive: true })
  const folder = realpathSync(mkdtempSync(join(parent, 'logshake-')))
  folders.push(folder)
  symlinkSync(join(dependenciesOf, 'node_modules'), join(folder, 'node_modules'), 'junction')
  const dir = join(folder, name)
  writeFiles(dir, { 'package.json': { name: 'app', private: true, type: 'module' }, ...files })
  return dir
}
