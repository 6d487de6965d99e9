import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { describe, expect, test } from 'vitest'
import { createProject, run, writeFiles } from '../../e2e/test/support/index.js'

const root = fileURLToPath(new URL('..', import.meta.url))
const readJson = (...path: string[]) => JSON.parse(readFileSync(join(...path), 'utf8'))
const { peerDependencies } = readJson(root, '../../package.json')

const app = {
  'log.js': `import { createLogger } from 'logshake'\nexport const log = createLogger('app')`,
  'main.js': `import createDebug from 'debug'
    import { log } from './log.js'
    const debug = createDebug('app')
    debug('GONE by debug')
    log.debug('GONE by logshake')
    console.log('GONE by console')
    log.info('kept')`,
}

const createApp = (files = {}) => createProject({ ...app, ...files }, { dependenciesOf: root })

function buildWith(peer: string, dir: string, options: object) {
  // webpack 5.0 hashes with MD4, whatever its options say.
  const flags = peer === 'webpack' ? ['--openssl-legacy-provider'] : []
  const args = [peer, JSON.stringify(options)]
  return run(join(root, 'test/build.cjs'), { cwd: dir, flags, args, env: { NODE_ENV: 'production' } })
}

describe.each(Object.entries<string>(peerDependencies))('%s %s', (peer, range) => {
  test('the lowest version of the range is the one installed here', () => {
    const [, major, minor = 0, patch = 0] = /^>=(\d+)(?:\.(\d+))?(?:\.(\d+))?$/.exec(range)!
    expect(readJson(root, 'node_modules', peer, 'package.json').version).toBe(`${major}.${minor}.${patch}`)
  })

  test('it builds a program without its debug logs, and reports them', async () => {
    const dir = createApp()
    await buildWith(peer, dir, { adopt: ['console', 'debug'], report: 'report.json' })
    writeFiles(dir, { 'out/package.json': {} })
    const file = join(dir, 'out/main.js')
    expect(readFileSync(file, 'utf8')).not.toContain('GONE')
    expect((await run(file)).stdout).toContain('kept')
    const { sites } = readJson(dir, 'report.json')
    const verdicts = sites.filter(site => site.file === 'main.js').map(site => site.verdict)
    expect(verdicts).toEqual(['removed', 'removed', 'removed', 'guarded'])
  })

  test('a strict finding fails the build', async () => {
    const files = { 'main.js': `import { log } from './log.js'\nlog[process.argv[2]]('text')` }
    const failure = await buildWith(peer, createApp(files), { strict: true }).catch(error => error)
    expect(failure.code).toBe(1)
    expect(failure.stdout + failure.stderr).toContain('call-survives')
  })
})

test("webpack's persistent cache follows the options", async () => {
  const dir = createApp()
  expect((await buildWith('webpack', dir, {})).stderr).not.toContain('DeprecationWarning')
  await buildWith('webpack', dir, { stripBelow: 'debug' })
  expect(readFileSync(join(dir, 'out/main.js'), 'utf8')).toContain('GONE by logshake')
})
