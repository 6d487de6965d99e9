import { existsSync, readFileSync, writeFileSync } from 'node:fs'

export const root = new URL('..', import.meta.url)

/**
 * Leaves a file alone that is up to date: another process may be loading it.
 *
 * @type {(path: string, text: string) => void}
 */
export function write(path, text) {
  const file = new URL(path, root)
  if (!existsSync(file) || readFileSync(file, 'utf8') !== text) writeFileSync(file, text)
}
