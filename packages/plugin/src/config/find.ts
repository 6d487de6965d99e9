import { statSync } from 'node:fs'
import { dirname, extname, join, resolve } from 'node:path'
import { diagnose, LogshakeError } from '../diagnostics.js'
import { pathFrom } from './paths.js'

const endings = ['.ts', '.mts', '.cts', '.js', '.mjs', '.cjs', '.json']

export function isFile(path: string): boolean {
  try {
    return statSync(path, { throwIfNoEntry: false })?.isFile() ?? false
  } catch {
    // A folder above the project may be closed to this user.
    return false
  }
}

export const configPathsIn = (folder: string): string[] =>
  endings.map(ending => join(folder, `logshake.config${ending}`))

export const configsIn = (folder: string): string[] => configPathsIn(folder).filter(isFile)

function findUpward(folder: string, root: string): string | undefined {
  const found = configsIn(folder)
  if (found.length > 1) {
    const paths = found.map(file => pathFrom(root, file))
    const message = `One folder has ${paths.length} config files: ${paths.join(', ')}`
    const fix = 'Keep one of them, or choose one with the config option.'
    throw new LogshakeError(diagnose('config-ambiguous', { file: paths[0]! }, message, fix))
  }
  return found[0] ?? (dirname(folder) === folder ? undefined : findUpward(dirname(folder), root))
}

/** The config file that the `config` option names, else the nearest one from the root upward. */
export function findConfig(option: string | false | undefined, root: string): string | undefined {
  if (option === false) return undefined
  if (option === undefined) return findUpward(root, root)
  const file = resolve(root, option)
  const place = { file: pathFrom(root, file) || '.' }
  if (!isFile(file)) {
    const fix = 'Give the path of a file, from the project root, or leave the option out.'
    throw new LogshakeError(diagnose('config-not-found', place, 'The config option names no file', fix))
  }
  if (![...endings, '.jsonc'].includes(extname(file).toLowerCase())) {
    const fix = `Give it one of the endings ${endings.join(', ')}.`
    throw new LogshakeError(diagnose('config-unreadable', place, 'A config is a script or JSON', fix))
  }
  return file
}
