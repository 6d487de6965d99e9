import { statSync } from 'node:fs'

/** Differs after a file was written, replaced, created or deleted. For a bundler that does not say what changed. */
export function stampOf(file: string): string {
  try {
    const stats = statSync(file, { throwIfNoEntry: false })
    return stats ? `${stats.ino} ${stats.size} ${stats.mtimeMs} ${stats.ctimeMs}` : ''
  } catch {
    return ''
  }
}
