import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { text } from 'node:stream/consumers'
import { afterAll, expect, test } from 'vitest'
import { createProject } from '../support/index.js'

const folder = mkdtempSync(join(tmpdir(), 'logshake-process-'))
afterAll(() => rmSync(folder, { recursive: true }))

const PRELUDE = `
  import fs from 'node:fs'
  import { createLogger, flush } from 'logshake'
  import { jsonSink, textSink } from 'logshake/sinks'
  const file = process.env.FILE
  const many = (log, count, pad = 'é'.repeat(100)) => { for (let n = 0; n < count; n++) log.info({ n }, pad) }
`

let files = 0

/** Runs a program, as `app` in a line of shell. */
async function run(program: string, line = 'app') {
  const FILE = join(folder, `${files++}.log`)
  const child = spawn('bash', ['-o', 'pipefail', '-c', `app() { "$NODE" --input-type=module -e "$CODE"; }; ${line}`], {
    cwd: import.meta.dirname,
    env: { PATH: process.env.PATH, NODE: process.execPath, CODE: PRELUDE + program, FILE },
    stdio: ['ignore', 'pipe', 'pipe'],
  })
  const [stdout, stderr, [code]] = await Promise.all([text(child.stdout), text(child.stderr), once(child, 'close')])
  return { stdout, stderr, code, file: existsSync(FILE) ? readFileSync(FILE, 'utf8') : '' }
}

const numbers = (output: string) =>
  output
    .split('\n')
    .filter(line => line.startsWith('{'))
    .map(line => JSON.parse(line).n)
const upTo = (count: number) => Array.from({ length: count }, (_, index) => index)

// Takes the first line, then lets the pipe fill.
const SLOW_READER = '{ read -r first; echo "$first"; sleep 0.2; cat; }'

test.each([
  ['process.exit(3)', 3],
  ["throw new Error('crash')", 1],
  ['', 0],
])('no line is lost when the program ends with "%s"', async (ending, code) => {
  const result = await run(
    `const sinks = [{}, { stream: process.stderr, buffer: 1e7 }, { stream: fs.createWriteStream(file) }]
     for (const options of sinks) many(createLogger('', { sink: jsonSink(options) }), 2000)
     ${ending}`,
    `app | ${SLOW_READER}`,
  )
  expect(result.code).toBe(code)
  for (const output of [result.stdout, result.stderr, result.file]) expect(numbers(output)).toEqual(upTo(2000))
})

test.each([
  ['a buffered file', '{ file, buffer: 4096 }', ''],
  ['a file stream that is opening', '{ stream: fs.createWriteStream(file) }', 'await new Promise(process.nextTick)'],
  ['an open file stream', '{ stream: fs.createWriteStream(file) }', 'await flush()'],
])('%s keeps its lines, also those from an exit listener', async (_, options, wait) => {
  const { file } = await run(`
    const log = createLogger('', { sink: jsonSink(${options}) })
    log.info({ n: 0 })
    ${wait}
    log.info({ n: 1 })
    process.on('exit', () => log.info({ n: 2 }))
    process.exit()`)
  expect(numbers(file)).toEqual([0, 1, 2])
})

test('a file stream loses nothing of a flood that comes before it is open', async () => {
  const { file } = await run(
    `many(createLogger('', { sink: jsonSink({ stream: fs.createWriteStream(file) }) }), 200, 'x'.repeat(90_000))`,
  )
  expect(numbers(file)).toEqual(upTo(200))
})

test('lines stay in order with console.log on a slow pipe', async () => {
  const { stdout } = await run(
    `const log = createLogger('', { sink: jsonSink() })
     for (let n = 0; n < 40; n++) n % 2 ? log.info({ n }) : console.log(JSON.stringify({ n, pad: 'x'.repeat(9e4) }))
     process.exit()`,
    `app | ${SLOW_READER}`,
  )
  expect(numbers(stdout)).toEqual(upTo(40))
})

test("a line behind the program's own queued output survives exit", async () => {
  const { stdout } = await run(
    `console.log('first\\n' + 'x'.repeat(1e6))
     createLogger('', { sink: jsonSink() }).info({ n: 0 })
     process.exit()`,
    `app | ${SLOW_READER}`,
  )
  expect(numbers(stdout)).toEqual([0])
})

test('a slow reader holds the program back, so that a small heap is enough', async () => {
  const { stdout, stderr, code } = await run(
    `many(createLogger('', { sink: jsonSink() }), 1000, 'x'.repeat(60_000))
     console.error(process.stdout.writableLength)`,
    `NODE_OPTIONS=--max-old-space-size=24 app | ${SLOW_READER} | wc -l`,
  )
  expect([code, stdout.trim(), stderr]).toEqual([0, '1000', '0\n'])
})

test.each([
  ['jsonSink()', 'app | head -1'],
  ['textSink()', 'app 2>&1 | head -1'],
])('%s goes quiet when the pipe closes, and the program goes on', async (sink, line) => {
  const result = await run(
    `many(createLogger('', { sink: ${sink} }), 3000)
     await flush()
     fs.writeFileSync(file, 'finished')`,
    line,
  )
  expect(result).toMatchObject({ code: 0, stderr: '', file: 'finished', stdout: expect.stringMatching(/^.+\n$/) })
})

test.runIf(existsSync('/dev/full')).each([
  ['{}', 'app > /dev/full', 1],
  ["{ file: '/dev/full', buffer: 512 }", 'app', 1],
  ["{ stream: fs.createWriteStream('/dev/full') }", 'app', 1],
  ['{ stream: process.stderr }', 'app 2> /dev/full', 0],
])('a full disk behind %s is reported at most once, and the program goes on', async (options, line, reports) => {
  const { code, stderr, file } = await run(
    `const log = createLogger('', { sink: jsonSink(${options}) })
     for (const turn of [1, 2]) { many(log, 50); await flush(); await new Promise(setImmediate) }
     fs.writeFileSync(file, 'finished')`,
    line,
  )
  expect([code, file]).toEqual([0, 'finished'])
  const report = expect.stringMatching(/^logshake: cannot write to (stdout|\/dev\/full) \(ENOSPC/)
  expect(stderr.split('\n').filter(Boolean)).toEqual(upTo(reports).map(() => report))
})

test('after a write that broke off, the next line starts on a line of its own', async () => {
  const { file } = await run(
    `process.on('SIGXFSZ', () => {})
     const log = createLogger('', { sink: jsonSink({ file }) })
     log.info('x'.repeat(5000))
     fs.truncateSync(file, 10)
     log.info({ n: 0 })`,
    'ulimit -f 1; app',
  )
  expect(JSON.parse(file.split('\n')[1]!).n).toBe(0)
})

test('three cluster workers with a buffer write whole lines to one slow pipe', async () => {
  const dir = createProject({
    'worker.js': `${PRELUDE}
      many(createLogger('', { sink: jsonSink({ buffer: 4096, pid: true }) }), 1500)
      process.exit()`,
  })
  const { stdout } = await run(
    `import cluster from 'node:cluster'
     cluster.setupPrimary({ exec: ${JSON.stringify(join(dir, 'worker.js'))}, execArgv: [] })
     for (let count = 0; count < 3; count++) cluster.fork()`,
    'app | while IFS= read -r line; do echo "$line"; done',
  )
  const byWorker = new Map<number, number[]>()
  for (const line of stdout.trimEnd().split('\n')) {
    const { pid, n } = JSON.parse(line)
    byWorker
      .set(pid, byWorker.get(pid) ?? [])
      .get(pid)!
      .push(n)
  }
  expect([...byWorker.values()]).toEqual([upTo(1500), upTo(1500), upTo(1500)])
})
