// Runs each tool on each row of the table in docs/migrating.md.
import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { runInNewContext } from 'node:vm'
import { transformSync as babel } from '@babel/core'
import strip from '@rollup/plugin-strip'
import { transformSync as esbuild } from 'esbuild'
import { minify } from 'terser'
import { expect, test } from 'vitest'
import { build, type BuildOptions, createProject } from '../support/index.js'

const babelPlugin = createRequire(import.meta.url).resolve('babel-plugin-transform-remove-console')

async function rollup(code: string, settings: Partial<BuildOptions>) {
  const configure = (config: any) => (config.treeshake = false)
  return (await build('rollup', { dir: createProject({ 'main.js': code }), configure, ...settings })).code
}

const terser = async (code: string, compress: object) => (await minify(code, { compress, mangle: false })).code!

/** In the order of the table's columns. */
const tools: ((code: string) => string | Promise<string>)[] = [
  code => rollup(code, { options: false, before: [strip()] }),
  code => terser(code, { drop_console: true }),
  code => terser(code, { pure_funcs: ['console.log'] }),
  code => esbuild(code, { drop: ['console'] }).code,
  code => babel(code, { configFile: false, plugins: [babelPlugin] })!.code!,
  code => rollup(code, { options: { adopt: ['console'] } }),
]

/** In the order of its rows. Each adds to `count` if the code in question runs. */
const programs = [
  'console.log(count++)',
  'console.log(work())',
  'window.console.log(1)',
  'const { log } = console; log(1)',
  'apply(function (console) { console.log(1) })',
  '[1].forEach(console.log)',
  'console.log = work; console.log(1)',
]

function runs(code: string): boolean {
  const work = () => void context.count++
  const console = { log: (value: unknown) => value === 1 && work() }
  const context = { count: 0, work, console, window: { console }, apply: (use: any) => use({ log: work }) }
  runInNewContext(code, context)
  return context.count > 0
}

test('the table says what each tool does', async () => {
  const page = readFileSync(new URL('../../../../docs/migrating.md', import.meta.url), 'utf8')
  const documented = page.split('\n').flatMap(line => /((?:\| (?:yes|no) )+)\|\s*$/.exec(line)?.[1] ?? [])
  const observed: string[] = []
  for (const program of programs) {
    expect(runs(program)).toBe(true)
    const outputs = await Promise.all(tools.map(tool => tool(program)))
    observed.push(outputs.map(code => `| ${runs(code) ? 'yes' : 'no'} `).join(''))
  }
  expect(observed).toEqual(documented)
})
