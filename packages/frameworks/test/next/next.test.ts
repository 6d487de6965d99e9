import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { AnyMap, originalPositionFor } from '@jridgewell/trace-mapping'
import { expect, onTestFinished, test } from 'vitest'
import { impostorModule, loggerModule } from '../../../e2e/test/support/apps.js'
import { createProject, type Files, frameworksRoot, run, writeFiles } from '../support/index.js'

const next = join(frameworksRoot, 'node_modules/next/dist/bin/next')
const env = { NEXT_TELEMETRY_DISABLED: '1' }

const config = `export default {
  agentRules: false,
  // The first keeps the test off the network. With scope hoisting, Turbopack ignores the maps of all loaders.
  experimental: { agentUpgrade: false, turbopackScopeHoisting: false },
  productionBrowserSourceMaps: true,
  typescript: { ignoreBuildErrors: true },
  turbopack: {
    root: ${JSON.stringify(join(frameworksRoot, '../..'))},
    rules: {
      '*.{js,jsx,mjs,cjs,ts,tsx,mts,cts}': {
        condition: { not: 'foreign' },
        loaders: [{ loader: 'logshake/loader', options: { sites: true } }],
      },
    },
  },
}`

const button = `'use client'
import { log } from '@/lib'
export function Button() {
  log.debug(
    'DETAIL client',
  )
  const text = '日本🙂'; log.debug('DETAIL é'); log.warn('CLIENT_MARK', text)
  return <button>buy</button>
}
`

const createApp = () =>
  createProject({
    'next.config.js': config,
    'jsconfig.json': { compilerOptions: { paths: { '@/*': ['./*'] } } },
    'lib/log.js': loggerModule,
    'lib/index.js': `export * from './log'`,
    'app/layout.jsx': `export default ({ children }) => <html><body>{children}</body></html>`,
    'app/button.jsx': button,
    'app/page.jsx': `import { log } from '@/lib'
import { Button } from './button'
export default function Page() {
  let state = 'removed'
  log.debug(() => (state = 'DETAIL'))
  log.warn('rendered')
  return <main data-state={state}><Button /></main>
}`,
  })

test('next build strips server and client components', async () => {
  const dir = createApp()
  const { stdout } = await run(next, { cwd: dir, args: ['build'], env })
  expect(stdout).toContain('rendered app/page.jsx:6:3')
  const chunks = ['static', 'server'].flatMap(folder =>
    readdirSync(join(dir, '.next', folder), { recursive: true, encoding: 'utf8' })
      .filter(path => path.endsWith('.js'))
      .map(path => join(dir, '.next', folder, path)),
  )
  const holding = (text: string) => chunks.filter(file => readFileSync(file, 'utf8').includes(text))
  expect(holding('DETAIL')).toEqual([])

  const client = holding('CLIENT_MARK')[0]!
  const code = readFileSync(client, 'utf8')
  const map = new AnyMap(readFileSync(join(client, '..', /sourceMappingURL=(.*)/.exec(code)![1]!), 'utf8'))
  const rows = code.slice(0, code.indexOf('"CLIENT_MARK')).split('\n')
  expect(originalPositionFor(map, { line: rows.length, column: rows.at(-1)!.length })).toMatchObject({
    source: expect.stringMatching(/app\/button\.jsx$/),
    line: 7,
    column: button.split('\n')[6]!.indexOf(`'CLIENT_MARK`),
  })
})

test('next dev follows the config and the module that makes the logger', async () => {
  const dir = createApp()
  const { NODE_ENV: _, ...inherited } = process.env
  const server = spawn(process.execPath, [next, 'dev', '--hostname', '127.0.0.1', '--port', '0'], {
    cwd: dir,
    env: { ...inherited, ...env, LOGSHAKE: 'debug', NO_COLOR: '1' },
  })
  onTestFinished(async () => void (server.kill() && (await once(server, 'exit'))))
  let output = ''
  for (const stream of [server.stdout, server.stderr]) stream.on('data', text => (output += text))
  await expect.poll(() => output, { timeout: 60_000 }).toContain('Ready')
  const address = /http:\/\/127\.0\.0\.1:\d+/.exec(output)![0]

  const after = async (files: Files, state: string) => {
    writeFiles(dir, files)
    const stateOfPage = async () => /data-state="(\w+)"/.exec(await (await fetch(address)).text())?.[1] ?? output
    await expect.poll(stateOfPage, { timeout: 60_000, interval: 200 }).toBe(state)
  }
  await after({}, 'DETAIL')
  await after({ 'logshake.config.json': { stripBelow: 'info' } }, 'removed')
  await after({ 'lib/log.js': impostorModule.replace(`console.log('mine', text)`, 'text?.call?.()') }, 'DETAIL')
  await after({ 'lib/log.js': loggerModule }, 'removed')
  await after({ 'logshake.config.json': {} }, 'DETAIL')
})
