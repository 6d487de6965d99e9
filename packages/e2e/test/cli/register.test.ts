import { join } from 'node:path'
import { expect, test } from 'vitest'
import { run } from '../support/index.js'
import { projectWith } from './command.js'
import { service, servicePrints, tsc } from './service.js'

const register = ['--import', 'logshake/register']
const tsx = ['--import', 'tsx']

test.each(['module', 'commonjs'] as const)("applies the config to tsc's output as %s", async type => {
  const dir = tsc(service(type, { sourceMap: true }))
  expect(await run(join(dir, 'dist/main.js'), { cwd: dir, flags: register })).toMatchObject({
    lines: servicePrints,
    stderr: '',
  })
})

test.each([
  ['module', [...tsx, ...register]],
  ['module', [...register, ...tsx]],
  ['commonjs', [...tsx, ...register]],
  ['commonjs', [...register, ...tsx]],
] as const)('works beside tsx: %s, %j', async (type, flags) => {
  const dir = service(type)
  expect(await run(join(dir, 'src/main.ts'), { cwd: dir, flags: [...flags] })).toMatchObject({
    lines: servicePrints,
    stderr: '',
  })
})

const plain = {
  'logshake.config.json': { adopt: ['console'] },
  'main.js': `import './old.cjs'\nconsole.log(\n'debug'\n); console.info(/main.js:\\d+:\\d+/.exec(new Error().stack)[0])`,
  'old.cjs': `#!/usr/bin/env node\nconsole.log('old debug'); console.info(/old.cjs:\\d+:\\d+/.exec(new Error().stack)[0])`,
}

test('keeps the positions of plain files, through NODE_OPTIONS, and follows NODE_ENV', async () => {
  const main = join(projectWith(plain), 'main.js')
  const { lines } = await run(main)
  const env = { NODE_OPTIONS: register.join(' ') }
  expect((await run(main, { env })).lines).toEqual(lines.filter(line => !line.includes('debug')))
  expect((await run(main, { env: { ...env, NODE_ENV: 'development' } })).lines).toEqual(lines)
})

// Node 22 and early 24 cannot preload an ES module into their thread for hooks.
test.runIf(process.version.startsWith('v20.'))('--require works too', async () => {
  const main = join(projectWith(plain), 'main.js')
  expect((await run(main, { flags: ['--require', 'logshake/register'] })).lines).toEqual([
    expect.stringContaining('old.cjs'),
    expect.stringContaining('main.js'),
  ])
})

test('a bad config stops the program before it starts', async () => {
  const main = join(projectWith({ ...plain, 'logshake.config.json': { strikt: true } }), 'main.js')
  await expect(run(main, { flags: register })).rejects.toMatchObject({
    code: 2,
    stdout: '',
    stderr: expect.stringContaining('[unknown-key]'),
  })
})
