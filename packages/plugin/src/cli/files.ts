import { type Stats, statSync } from 'node:fs'
import { dirname, extname, join, resolve, sep } from 'node:path'
import { globSync, isDynamicPattern } from 'tinyglobby'
import { configsIn } from '../config/find.js'
import { languageOf } from '../core/ids.js'
import { UsageError } from './arguments.js'

/** Installed and generated code is looked at only if a path leads into it. Hidden folders are skipped too. */
const ignore = ['**/node_modules', '**/dist', 'build', 'out', 'coverage']

export function statOf(path: string): Stats | undefined {
  try {
    return statSync(path)
  } catch {
    return undefined
  }
}

const isScript = (file: string): boolean =>
  extname(file) !== '' && languageOf(file) !== undefined && !/\.d\.[cm]?ts$/.test(file)

function expand(path: string): string[] {
  const stats = statOf(path)
  if (stats?.isDirectory()) return globSync('**', { cwd: resolve(path), ignore, absolute: true })
  if (stats) return stats.isFile() ? [path] : []
  if (!isDynamicPattern(path)) throw new UsageError(`There is no file or folder ${path}.`)
  const skipped = ignore.filter(folder => !path.split(/[\\/]/).includes(folder.replace('**/', '')))
  return globSync(path.replaceAll(sep, '/'), { ignore: skipped, absolute: true })
}

/** The scripts and components in these files, folders and globs, as absolute paths in a stable order. */
export function scriptsIn(paths: string[]): string[] {
  const found = paths.flatMap(expand).map(file => resolve(file))
  return [...new Set(found)].filter(isScript).sort()
}

/** The same, where there must be some. */
export function findScripts(paths: string[]): string[] {
  const scripts = scriptsIn(paths)
  // A check of nothing would pass, and hide a wrong path in CI.
  if (scripts.length === 0) throw new UsageError(`There is no script in ${paths.join(', ')}.`)
  return scripts
}

const holds = (folder: string, path: string): boolean => join(path, sep).startsWith(join(folder, sep))

/** The working folder, unless all the paths lie in another project that has a config of its own. */
export function findRoot(paths: string[]): string {
  const [first, ...others] = paths.map(path => resolve(path))
  let folder = first!
  while (!holds(folder, process.cwd()) && folder !== dirname(folder)) {
    if (others.every(path => holds(folder, path)) && configsIn(folder).length > 0) return folder
    folder = dirname(folder)
  }
  return process.cwd()
}
