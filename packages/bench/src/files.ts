import { mkdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'

/** A folder of its own for a subject. */
export const folderFor = (dir: string, name: string): string => join(dir, name.replace(/\W+/g, '-'))

export function writeFiles(dir: string, files: Record<string, string>): void {
  mkdirSync(dir, { recursive: true })
  for (const [name, text] of Object.entries(files)) writeFileSync(join(dir, name), text)
}
