import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { frameworksRoot } from '../support/index.js'

/** Holds the tools that need other versions of Vite or React than the rest. */
export const recipesRoot = join(frameworksRoot, 'recipes')

const page = readFileSync(join(frameworksRoot, '../../docs/recipes.md'), 'utf8')

export function sectionOf(title: string): string {
  const section = page.split(/^## /m).find(text => text.startsWith(`${title}\n`))
  if (!section) throw new Error(`docs/recipes.md has no recipe for ${title}.`)
  return section
}

/** The files that a recipe prints, each named by the comment in its first line. */
export const filesOf = (title: string): Record<string, string> =>
  Object.fromEntries(
    Array.from(sectionOf(title).matchAll(/^```\w+\n\/\/ (\S+)\n([^]*?)^```/gm), match => match.slice(1)),
  )

/** The words of each command that a recipe prints. */
export const commandsOf = (title: string): string[][] =>
  /^```sh\n(.*)/m
    .exec(sectionOf(title))![1]!
    .split(' && ')
    .map(command => command.split(' '))

export const logger = `import { createLogger } from 'logshake'
export const log = createLogger('app', { sink: ({ args }) => console.log(args[0]) })\n`

export const calls = (place: string): string => `log.debug('GONE_${place}'); log.warn('KEPT_${place}');`

/** The marks in a text, each once. */
export const marksOf = (text: string): string[] => [...new Set(text.match(/(?:GONE|KEPT)_\w+/g))].sort()

/** With this filter, a debug call that survived would print. */
export const showingDebug = { LOGSHAKE: 'debug', NODE_ENV: 'production' }
