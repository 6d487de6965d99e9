import { runInNewContext } from 'node:vm'
import { build } from 'esbuild'
import { expect, test } from 'vitest'

async function bundle(contents: string) {
  const stdin = { contents, resolveDir: import.meta.dirname }
  const { outputFiles } = await build({ stdin, bundle: true, minify: true, write: false, platform: 'browser' })
  return outputFiles[0]!.text
}

test('the sinks bundle for a browser, and write to the console where there is no process', async () => {
  const code = await bundle(`
    import { createLogger } from 'logshake'
    import * as sinks from 'logshake/sinks'
    const both = sinks.tee(sinks.textSink({ time: false, pid: true }), sinks.jsonSink({ hostname: true }))
    createLogger('page', { sink: sinks.redact(['token'], both) }).info('%s', [/a/], new Map([['token', 1]]))`)
  const lines: string[] = []
  runInNewContext(code, { console: { log: (_format: string, line: string) => lines.push(line) } })
  const msg = "[ /a/ ] Map(1) { 'token' => '[Redacted]' }"
  expect(lines[0]).toBe('INFO  [page] ' + msg)
  expect(JSON.parse(lines[1]!)).toEqual({ level: 30, time: expect.any(Number), name: 'page', msg })
})

test('an unused import leaves nothing, and a processor brings no writer along', async () => {
  expect(await bundle("import { jsonSink } from 'logshake/sinks'")).toBe(await bundle('export {}'))
  expect(await bundle("import { when } from 'logshake/sinks'; console.log(when)")).not.toContain('writeSync')
})
