// An app that used `debug` ships without it, in whatever form its code reaches the bundler.
import { transformSync as babel } from '@babel/core'
import { transformSync as swc } from '@swc/core'
import { transformSync as esbuild } from 'esbuild'
import { createRequire } from 'node:module'
import typescript from 'typescript6'
import { expect, test } from 'vitest'
import { createProject, type Files, mainBundlers, run } from '../support/index.js'
import { bundle } from './bundle.js'

const babelPlugin = createRequire(import.meta.url).resolve('@babel/plugin-transform-modules-commonjs')
const compilerOptions = { module: typescript.ModuleKind.CommonJS, esModuleInterop: true }

const toCommonJs: Record<string, (code: string) => string> = {
  tsc: code => typescript.transpileModule(code, { compilerOptions }).outputText,
  babel: code => babel(code, { configFile: false, plugins: [babelPlugin] })!.code!,
  esbuild: code => esbuild(code, { format: 'cjs' }).code,
  swc: code => swc(code, { swcrc: false, module: { type: 'commonjs' }, jsc: { target: 'es2022' } }).code,
}

const use = `debug('GONE %d', 1); if (debug.enabled) debug.extend('sub')('GONE'); console.log('ran')`

const ownInstances = {
  default: `import createDebug from 'debug'\nconst debug = createDebug('app')\n${use}`,
  named: `import { debug as createDebug } from 'debug'\nconst debug = createDebug('app')\n${use}`,
  namespace: `import * as all from 'debug'\nvar debug = all.default('app')\n${use}`,
}

const sharedInstance = {
  log: `import createDebug from 'debug'\nexport const debug = createDebug('app')\nexport const other = 1`,
  barrel: `export * from './log.js'`,
  use: `import { debug, other } from './barrel.js'\nglobalThis.other = other\n${use}`,
}

const inFolder = (folder: string, modules: Record<string, string>, convert?: (code: string) => string): Files => ({
  [`${folder}/package.json`]: { type: convert ? 'commonjs' : 'module' },
  ...Object.fromEntries(
    Object.entries(modules).map(([name, code]) => [`${folder}/${name}.js`, convert?.(code) ?? code]),
  ),
})

const compiled = (modules: Record<string, string>): Files =>
  Object.assign({}, ...Object.entries(toCommonJs).map(([tool, convert]) => inFolder(tool, modules, convert)))

async function shipped(
  bundler: (typeof mainBundlers)[number],
  files: Files,
  options: object | false = { adopt: ['debug'] },
) {
  const entries = Object.keys(files).filter(path => String(files[path]).includes('GONE'))
  const dir = createProject({ ...files, 'main.js': entries.map(path => `import './${path}'`).join('\n') })
  const { code, file, sites } = await bundle(bundler, { dir, options: options && { ...options } })
  const { lines, stderr } = await run(file, { env: { DEBUG: '*' } })
  expect(lines).toEqual(entries.map(() => 'ran'))
  const removed = sites.filter(({ verdict }) => verdict === 'removed').length / entries.length
  return { removed, hasText: code.includes('GONE'), hasDebug: code.includes('useColors'), prints: stderr !== '' }
}

const gone = { removed: 3, hasText: false, hasDebug: false, prints: false }

test.each(mainBundlers)('%s ships no debug for ES modules, or for what compilers make of them', async bundler => {
  const files = {
    ...inFolder('esm', { ...ownInstances, ...sharedInstance }),
    ...compiled(ownInstances),
    'direct.cjs': `var debug = require('debug')('app')\n${use}`,
    'two-steps.cjs': `const createDebug = require('debug'), debug = createDebug('app')\n${use}`,
    'typed.ts': `import createDebug, { type Debugger } from 'debug'\nconst debug: Debugger = createDebug('app')\n${use}`,
  }
  expect(await shipped(bundler, files)).toEqual(gone)
})

// A bundler cannot drop an export of CommonJS, so the instance stays, with nothing to print.
test.each(mainBundlers)('%s ships no call of an instance that CommonJS exports', async bundler => {
  const files = {
    ...compiled(sharedInstance),
    'log.cjs': `exports.log = require('debug')('app')`,
    'use.cjs': `var debug = require('./log.cjs').log\n${use}`,
  }
  expect(await shipped(bundler, files)).toMatchObject({ removed: 3, hasText: false, prints: false })
})

test('without the plugin, the same checks find debug and its calls', async () => {
  const found = await shipped('rollup', compiled(ownInstances), false)
  expect(found).toEqual({ removed: 0, hasText: true, hasDebug: true, prints: true })
})
