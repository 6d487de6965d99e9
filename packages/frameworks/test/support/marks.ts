import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'

/** The words such as `SECRET_db`, `GONE_loader` and `KEPT_view` in a folder's scripts and pages, each once. */
export function marksIn(folder: string): string[] {
  const marks = readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter(entry => entry.isFile() && /\.(?:[cm]?js|html)$/.test(entry.name))
    .flatMap(entry => readFileSync(join(entry.parentPath, entry.name), 'utf8').match(/(?:SECRET|GONE|KEPT)_\w+/g) ?? [])
  return [...new Set(marks)].sort()
}

export const only = (kind: 'SECRET' | 'GONE' | 'KEPT', marks: string[]): string[] =>
  marks.filter(mark => mark.startsWith(kind))
