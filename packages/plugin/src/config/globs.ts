import { isAbsolute, posix, sep } from 'node:path'
import type { FilePatterns } from './options.js'
import { pathFrom } from './paths.js'

export type Matcher = (path: string) => boolean

/** Where globs start: the project root and, if it is elsewhere, the config file's folder. */
export interface Bases {
  root: string
  configFolder: string
}

/** The ways in which a user may think of a file's path. */
function spellingsOf(path: string, { root, configFolder }: Bases): string[] {
  const spellings = [path]
  if (configFolder !== root) spellings.push(pathFrom(configFolder, posix.join(root.replaceAll(sep, '/'), path)))
  // A package is `node_modules/name`, whether it is hoisted, nested or in pnpm's store.
  const installed = `/${path}`.lastIndexOf('/node_modules/')
  if (installed > 0) spellings.push(path.slice(installed))
  return spellings
}

function cleanGlob(glob: string, root: string): string {
  // A backslash before a letter or a star is a Windows separator; before a bracket it is an escape.
  const slashed = glob.normalize().replace(/\\(?=[\p{L}\d*._@-])/gu, '/')
  const relative = isAbsolute(slashed) ? pathFrom(root, slashed) : posix.normalize(slashed).replace(/\/$/, '')
  if (relative === '' || relative === '.') return '**'
  // Plain parentheses are part of a folder's name, as in Next.js's `app/(shop)`.
  return relative.replace(/(?<![\\@!+*?])\(([^|()]*)\)/g, '\\($1\\)')
}

async function patternMatcher(pattern: string | RegExp, root: string): Promise<Matcher> {
  if (typeof pattern !== 'string') return path => path.search(pattern) >= 0
  const { default: picomatch } = await import('picomatch')
  const glob = cleanGlob(pattern, root)
  const matches = picomatch([glob, `${glob}/**`], { dot: true, windows: false })
  // To picomatch, `**` does not cover the `../` of a file outside the root.
  return glob.startsWith('**') ? path => matches(path.replace(/^(\.\.\/)+/, '')) : path => matches(path)
}

/** Matches a path that any of the patterns does, unless one that starts with `!` does too. */
export async function createMatcher(patterns: FilePatterns, bases: Bases): Promise<Matcher> {
  const wanted: Matcher[] = []
  const unwanted: Matcher[] = []
  for (const pattern of [patterns].flat()) {
    const isNegated = typeof pattern === 'string' && /^!(?!\()/.test(pattern)
    if (isNegated) unwanted.push(await patternMatcher(pattern.slice(1), bases.root))
    else wanted.push(await patternMatcher(pattern, bases.root))
  }
  if (wanted.length === 0 && unwanted.length > 0) wanted.push(() => true)
  return path => {
    const spellings = spellingsOf(path.normalize(), bases)
    const matches = (matcher: Matcher): boolean => spellings.some(matcher)
    return wanted.some(matches) && !unwanted.some(matches)
  }
}
