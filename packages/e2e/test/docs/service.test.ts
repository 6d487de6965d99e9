import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { existsSync, readFileSync, renameSync } from 'node:fs'
import { join } from 'node:path'
import { expect, onTestFinished, test, vi } from 'vitest'
import { createProject, run } from '../support/index.js'
import { snippets } from './pages.js'

const linesIn = (file: string) =>
  readFileSync(file, 'utf8')
    .trimEnd()
    .split('\n')
    .map(line => JSON.parse(line))

test("the manual's service hides secrets, follows a rotation and stops without losing a line", async () => {
  const { code } = snippets.find(each => each.place.startsWith('docs/service') && each.code.startsWith('// server.js'))!
  const dir = createProject({ 'server.js': code })
  const file = join(dir, 'app.log')
  const child = spawn(process.execPath, ['server.js'], { cwd: dir, env: { LOG_FILE: file, PORT: '0' } })
  onTestFinished(() => void child.kill('SIGKILL'))
  const patience = { timeout: 60_000 }
  const { port } = await vi.waitFor(() => linesIn(file)[0], patience)
  const get = async (path: string) =>
    (await fetch(`http://127.0.0.1:${port}${path}`, { headers: { authorization: 'SECRET' } })).text()

  await get('/before')
  renameSync(file, file + '.1')
  child.kill('SIGHUP')
  await vi.waitUntil(() => existsSync(file), patience)
  await get('/after')
  child.kill('SIGTERM')
  expect(await once(child, 'exit')).toEqual([0, null])

  const answered = (url: string) => ({
    requestId: expect.any(String),
    req: { url, headers: { authorization: '[Redacted]' } },
    res: { statusCode: 200 },
  })
  expect(linesIn(file + '.1')).toMatchObject([{ msg: 'listening' }, answered('/before')])
  expect(linesIn(file)).toMatchObject([answered('/after'), { msg: 'stopped' }])
})

test("the manual's Fastify app writes short lines, with its error as err", async () => {
  const { code } = snippets.find(each => each.place.startsWith('docs/service') && each.code.includes('Fastify('))!
  const { lines } = await run(join(createProject({ 'main.js': code }), 'main.js'))
  expect(lines.map(line => JSON.parse(line))).toMatchObject([
    { reqId: 'req-1', req: { method: 'GET', url: '/' } },
    { user: { password: '[Redacted]' }, msg: 'signed in' },
    { err: { type: 'Error', message: 'out of stock' } },
    { res: { statusCode: 500 } },
  ])
})
