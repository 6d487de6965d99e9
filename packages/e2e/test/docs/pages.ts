import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { e2eRoot } from '../support/index.js'

export const root = join(e2eRoot, '../..')

const names = readdirSync(join(root, 'docs')).filter(name => name.endsWith('.md'))

export const pages = ['README.md', ...names.map(name => `docs/${name}`)].map(path => ({
  path,
  text: readFileSync(join(root, path), 'utf8'),
}))

/** Every block of JavaScript or TypeScript, with what the page says that it prints. */
export const snippets = pages.flatMap(({ path, text }) =>
  Array.from(text.matchAll(/^```(js|ts)\n([^]*?)^```\n(?:\nIt prints:\n\n```text\n([^]*?)^```)?/gm), match => ({
    place: `${path}:${text.slice(0, match.index).split('\n').length}`,
    language: match[1] as 'js' | 'ts',
    code: match[2]!,
    prints: match[3],
  })),
)
