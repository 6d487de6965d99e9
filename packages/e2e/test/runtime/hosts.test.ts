import { existsSync, readdirSync, realpathSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { createProject, e2eRoot, run } from '../support/index.js'

/** Install scripts are off, so the program is taken from the platform's package, which stands beside `name`. */
function findProgram(name: string, scope: string) {
  const platforms = join(realpathSync(join(e2eRoot, 'node_modules', name)), '..', scope)
  const file = process.platform === 'win32' ? `${name}.exe` : name
  const candidates = readdirSync(platforms).flatMap(platform =>
    ['', 'bin'].map(bin => join(platforms, platform, bin, file)),
  )
  const program = candidates.find(candidate => existsSync(candidate))
  if (!program) throw new Error(`${name} is not among ${candidates.join(', ')}. Run npm run setup.`)
  return program
}

const body = `
  const L = defineLabels(['net', 'db'])
  const log = createLogger('shop', { labels: L })
  log.info('%d items', () => 3)
  log.at(L.net, 'off')
  log.child('db').at(L.db, 'query')
  configure({ filter: 'trace', sink: async ({ level }) => console.log(await level) })
  log.trace()
  flush().then(() => console.log('flushed'))
`
const names = '{ configure, createLogger, defineLabels, flush }'
const dir = createProject({
  'main.js': `import ${names} from 'logshake'\n${body}`,
  'main.cjs': `const ${names} = require('logshake')\n${body}`,
  'thread.js': `import { Worker } from 'node:worker_threads'; new Worker(new URL('main.js', import.meta.url))`,
  'web-worker.js': `const worker = new Worker(new URL('inside.js', import.meta.url), { type: 'module' })
    worker.onmessage = () => worker.terminate()`,
  'inside.js': `import { flush } from 'logshake'; import './main.js'; flush().then(() => postMessage('done'))`,
})
const env = { LOGSHAKE: '+db', DENO_DIR: join(dir, 'deno'), DENO_NO_UPDATE_CHECK: '1', DO_NOT_TRACK: '1' }
const deno = { command: findProgram('deno', '@deno'), flags: ['run', '--no-prompt', '--cached-only', '--allow-read'] }
const bun = { command: findProgram('bun', '@oven'), flags: ['--no-install'] }
const denoWithEnv = { ...deno, flags: [...deno.flags, '--allow-env'] }

test.each([
  ['Node', 'main.js', {}],
  ['CommonJS', 'main.cjs', {}],
  ['a worker thread', 'thread.js', {}],
  ['Bun', 'main.js', bun],
  ['Deno', 'main.js', denoWithEnv],
  ['a web worker in Deno', 'web-worker.js', denoWithEnv],
])('a program logs in %s', async (_, file, host) => {
  const { lines, stderr } = await run(join(dir, file), { env, ...host })
  expect([lines, stderr]).toEqual([['[shop] 3 items', '[shop:db] query', 'trace', 'flushed'], ''])
})

test('a program logs in Deno without the permission to read the environment', async () => {
  const { lines, stderr } = await run(join(dir, 'main.js'), { env, ...deno })
  expect([lines, stderr]).toEqual([['[shop] 3 items', 'trace', 'flushed'], ''])
})
