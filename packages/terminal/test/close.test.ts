import { createSocket } from 'node:dgram'
import { once } from 'node:events'
import {
  createReadStream,
  createWriteStream,
  fstatSync,
  mkdtempSync,
  opendirSync,
  openSync,
  readFileSync,
  rmSync,
} from 'node:fs'
import { open } from 'node:fs/promises'
import { createServer, Socket } from 'node:net'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { failingStream } from '@logshake/testing'
import { afterAll, expect, test } from 'vitest'
import { openTerminal } from './open-terminal.js'

const folder = mkdtempSync(join(tmpdir(), 'logshake-close-'))
afterAll(() => rmSync(folder, { recursive: true }))

const fail = () => {
  throw new Error('busy')
}

test.each([
  ['close', { close: fail }],
  ['end', { end: fail }],
  ['destroy', { destroy: fail }],
  ['dispose', { [Symbol.dispose]: fail }],
  ['a function', fail],
])('a failure in %s is a warning at once', (_, resource) => {
  const { closeQuietly, logs } = openTerminal()
  void closeQuietly(resource, '100%d')
  expect(logs()).toEqual(['W: could not close 100%d: busy'])
})

test.each([
  ['a close that rejects', () => ({ close: async () => fail() }), 'busy'],
  ['asyncDispose', () => ({ [Symbol.asyncDispose]: async () => fail() }), 'busy'],
  ['a rejection with null', () => () => Promise.reject(null), 'null'],
  ['a stream that fails to end', () => failingStream({ onClose: true }), 'ENOSPC'],
  ['a file that cannot be opened', () => createWriteStream(join(folder, 'no/such')), 'ENOENT'],
  ['a thing that cannot be closed', () => ({}), 'it has no close, end, destroy or dispose method'],
])('%s gives a warning and no rejection', async (_, make, cause) => {
  const { closeQuietly, logs } = openTerminal()
  await closeQuietly(make() as any)
  expect(logs()).toEqual([expect.stringContaining('W: could not close a resource: ' + cause)])
})

test('files, streams and servers are closed when the promise resolves, and may be closed again', async () => {
  const { closeQuietly, logs } = openTerminal()
  const handle = await open(join(folder, 'handle'), 'w')
  const stream = createWriteStream(join(folder, 'stream'))
  const server = createServer().listen(0, '127.0.0.1')
  await once(server, 'listening')
  stream.write('x'.repeat(100_000))
  for (const resource of [handle, stream, server, null, undefined, handle, stream]) await closeQuietly(resource)
  expect([handle.fd, stream.closed, server.listening]).toEqual([-1, true, false])
  expect(readFileSync(stream.path, 'utf8')).toHaveLength(100_000)
  expect(logs()).toEqual([])
})

test.each([
  ['a Dir', () => opendirSync(folder)],
  ['a descriptor', () => openSync(join(folder, 'descriptor'), 'w')],
  ['a file handle', () => open(join(folder, 'handle'), 'w')],
  ['a file stream', () => createWriteStream(join(folder, 'stream'))],
  ['a readable file stream', () => createReadStream(import.meta.filename)],
  ['a socket that never connected', () => new Socket()],
  ['a server that never listened', () => createServer()],
  ['a UDP socket', () => createSocket('udp4')],
  ['a web stream', () => new WritableStream()],
])('closing %s twice is silent', async (_, make) => {
  const { closeQuietly, logs } = openTerminal()
  const resource = await make()
  await closeQuietly(resource)
  await closeQuietly(resource)
  expect(logs()).toEqual([])
})

test('a descriptor is really closed, and a stream that lost data to a closed one is reported', async () => {
  const { closeQuietly, logs } = openTerminal()
  const fd = openSync(join(folder, 'lost'), 'w')
  await closeQuietly(fd)
  expect(() => fstatSync(fd)).toThrow('EBADF')
  const stream = createWriteStream('', { fd, autoClose: false })
  stream.write('lost')
  await closeQuietly(stream)
  expect(logs()).toEqual([expect.stringContaining('EBADF')])
})
