import { readdirSync } from 'node:fs'
import { join, sep } from 'node:path'
import { pathFrom } from '../config/paths.js'
import { readScript } from '../config/text.js'
import type { OutputFile } from './check.js'

export const isInside = (path: string, folder: string): boolean => join(path, sep).startsWith(join(folder, sep))

/** Every file and link below a folder, in a stable order. Links are not followed. */
export function filesBelow(folder: string, { withInstalled }: { withInstalled?: boolean | undefined } = {}): string[] {
  const entries = readdirSync(folder, { withFileTypes: true }).sort((a, b) => (a.name < b.name ? -1 : 1))
  return entries.flatMap(entry => {
    const path = join(folder, entry.name)
    if (entry.name === 'node_modules' && !withInstalled) return []
    if (entry.isDirectory()) return filesBelow(path, { withInstalled })
    return entry.isFile() || entry.isSymbolicLink() ? path : []
  })
}

/** Reads each file only when its turn comes, so that a large build is never in memory at once. */
export function* readOutput(root: string, files: string[]): Generator<OutputFile> {
  for (const file of files) yield { path: pathFrom(root, file), text: readScript(file) }
}
