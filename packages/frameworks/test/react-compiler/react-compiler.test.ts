// React Compiler skips, without a word, a function with syntax that it does not support, such as `?:` inside a `try`.
import { readFileSync } from 'node:fs'
import { transformAsync } from '@babel/core'
import reactCompiler from 'babel-plugin-react-compiler'
import { expect, test } from 'vitest'
import { build, createProject, run } from '../support/index.js'

const components = readFileSync(new URL('fixtures/components.jsx', import.meta.url), 'utf8')
const names = Array.from(components.matchAll(/^export function (\w+)/gm), match => match[1])

const files = {
  'components.jsx': components,
  'format.js': `export const format = text => 'GONE ' + text`,
  'log.js': `import { createLogger, defineLabels } from 'logshake'
export const L = defineLabels(['net', 'db', 'audit'])
export const log = createLogger('app', { labels: L, sink: ({ args }) => console.log(...args) })
log.toggle('+db,+audit')`,
  'main.js': `import { createElement } from 'react'
import { renderToString } from 'react-dom/server'
import * as all from './components.jsx'
const props = { user: { name: 'ann' }, items: [1, 2], text: '7' }
for (const name of Object.keys(all)) console.log(name, renderToString(createElement(all[name], props)))`,
}

async function buildApp(options: Record<string, unknown> | false) {
  const compiled: string[] = []
  const skipped: string[] = []
  const babel = {
    name: 'react-compiler',
    enforce: 'pre',
    async transform(code: string, filename: string) {
      if (!filename.endsWith('components.jsx')) return
      const logEvent = (_: string, { kind, fnName, fnLoc, detail }: any) => {
        if (kind === 'CompileSuccess') compiled.push(fnName)
        else skipped.push(`${code.slice(fnLoc.start.index, fnLoc.end.index)}\n${detail?.reason}`)
      }
      const plugins = [[reactCompiler, { logger: { logEvent } }]]
      return (await transformAsync(code, { filename, plugins, parserOpts: { plugins: ['jsx'] }, configFile: false }))
        .code
    },
  }
  const external = ['react', 'react/jsx-runtime', 'react/compiler-runtime', 'react-dom/server', 'debug', 'pino']
  const { file, code } = await build('vite', { dir: createProject(files), options, after: [babel], external })
  return { compiled, skipped, code, lines: (await run(file)).lines }
}

const toggles = { labels: { net: false, db: 'runtime', audit: true }, adopt: ['debug', 'pino'] }

test.each([
  ['in production', toggles, false],
  ['with sites', { ...toggles, sites: true }, false],
  ['with keepCalls', { ...toggles, keepCalls: true }, true],
  ['with every level kept', { adopt: toggles.adopt, stripBelow: 'silly' }, true],
])('React Compiler compiles the same functions %s', async (_, options, keepsText) => {
  const plain = await buildApp(false)
  const built = await buildApp(options)
  expect(plain.compiled).toEqual(names)
  expect(built.skipped).toEqual([])
  expect(built.compiled).toEqual(names)
  expect(built.lines).toEqual(plain.lines)
  expect(built.code.includes('GONE')).toBe(keepsText)
})
