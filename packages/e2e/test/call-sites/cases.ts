import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'

export interface Case {
  /** `group/name`, which is also its folder. */
  name: string
  entry: string
  files: Record<string, string>
  options: Record<string, unknown>
  /** webpack marks what is unused inside a module, and leaves it to the minifier to remove. */
  minifyInWebpack: boolean
  warns: string[] | undefined
  prints: string
}

const defaultOptions = { stripBelow: 'info', labels: { net: false, db: 'runtime', audit: true } }

const defaultLog = `import { createLogger, defineLabels } from 'logshake'
export const L = defineLabels(['net', 'db', 'audit'])
export const log = createLogger('app', { labels: L })
`

/** Cuts a text at the lines that start with `mark`, into what comes first and the named sections. */
export function cut(text: string, mark: string): [string, [string, string][]] {
  const [first, ...rest] = text.split(new RegExp(`^${mark} (.+)\n?`, 'm'))
  return [first!, rest.flatMap((part, index) => (index % 2 ? [] : [[part.trim(), rest[index + 1]!]]))]
}

function parseCase(name: string, text: string): Case {
  const [main, sections] = cut(text, '---')
  const { prints, options = '{}', warns, 'minify-in-webpack': minify, ...files } = Object.fromEntries(sections)
  if (prints === undefined) throw new Error(`The case ${name} has no "--- prints" section`)
  const entry = Object.keys(files).find(path => /^main\.[cm]?[jt]sx?$/.test(path)) ?? 'main.js'
  const imports = /^import\b/m.test(main) ? '' : `import { log, L } from './log.js'\n`
  return {
    name,
    entry,
    files: { 'log.js': defaultLog, [entry]: imports + main, ...files },
    options: { ...defaultOptions, ...JSON.parse(options) },
    minifyInWebpack: minify !== undefined,
    warns: warns?.split('\n').filter(Boolean),
    prints: prints.trimEnd(),
  }
}

export function readCases(): Case[] {
  const folder = fileURLToPath(new URL('fixtures', import.meta.url))
  const cases = readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter(path => path.endsWith('.txt'))
    .sort()
    .flatMap(path => {
      const group = path.slice(0, -'.txt'.length).replaceAll('\\', '/')
      const [, sections] = cut(readFileSync(join(folder, path), 'utf8').replaceAll('\r\n', '\n'), '===')
      return sections.map(([name, text]) => parseCase(`${group}/${name}`, text))
    })
  const repeated = cases.find((one, index) => cases.findIndex(other => other.name === one.name) < index)
  if (repeated) throw new Error(`Two cases are named ${repeated.name}`)
  return cases
}
