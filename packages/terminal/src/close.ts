// oxlint-disable-next-line no-restricted-imports -- only a type
import type { Socket } from 'node:net'
// oxlint-disable-next-line no-restricted-imports -- only a type
import type { Duplex } from 'node:stream'
import type { Logger } from '@logshake/runtime'

/** A file descriptor, a function that closes something, or an object with one of the usual methods. `null` needs no closing. */
export type Closable =
  | number
  | (() => unknown)
  | { close(): unknown }
  | { end(): unknown }
  | { destroy(): unknown }
  | AsyncDisposable
  | Disposable
  | null
  | undefined

function isWritableStream(resource: object): resource is Duplex {
  const { end, on, writableEnded } = resource as Partial<Duplex>
  return typeof end === 'function' && typeof on === 'function' && typeof writableEnded === 'boolean'
}

/** Disposing of a stream would drop what it still buffers, and its failures come as events. */
function endStream(stream: Duplex): Promise<void> | undefined {
  if (stream.destroyed && !stream.errored) return
  const { pending, connecting } = stream as Partial<Socket>
  // A socket that was never connected would never finish.
  if (pending && connecting === false && !stream.destroyed) return void stream.destroy()
  // Not imported, so that a bundle which leaves this function out has no import left either.
  const finished = process.getBuiltinModule('node:stream/promises').finished(stream, { readable: false })
  if (!stream.writableEnded && !stream.destroyed) stream.end()
  return finished
}

/** Starts closing at once. A failure is thrown, or rejects the promise that comes back. */
function close(resource: Closable): unknown {
  if (resource == null) return
  if (typeof resource === 'number') return process.getBuiltinModule('node:fs').closeSync(resource)
  if (isWritableStream(resource)) return endStream(resource)
  // `asyncDispose` goes first because it waits, where the `close` of a server only starts.
  for (const key of [Symbol.asyncDispose, 'close', Symbol.dispose, 'end', 'destroy']) {
    const method = (resource as Record<PropertyKey, unknown>)[key]
    if (typeof method === 'function') return method.call(resource)
  }
  if (typeof resource === 'function') return resource()
  throw new TypeError('it has no close, end, destroy or dispose method. Pass a function that closes it.')
}

/** What Node fails with when a descriptor, folder, server, socket, stream or channel has been closed before. */
const ALREADY_CLOSED =
  /^(?:EBADF|ERR_(?:DIR_CLOSED|SERVER_NOT_RUNNING|SOCKET_DGRAM_NOT_RUNNING|SOCKET_CLOSED|STREAM_ALREADY_FINISHED|STREAM_DESTROYED|IPC_DISCONNECTED|USE_AFTER_CLOSE))$/

function wasClosed(error: unknown, resource: Closable): boolean {
  try {
    const { code, message, syscall } = error as NodeJS.ErrnoException
    // Disposing of a readable stream aborts it, and doing so again fails with that error.
    if (code === 'ABORT_ERR' && !isWritableStream(Object(resource))) return (resource as Duplex).errored === error
    // Web streams and node:sqlite have one code for every wrong state.
    if (code === 'ERR_INVALID_STATE') return /is (?:already )?closed|is not open/.test(message)
    // A stream that failed with such a code while it wrote has lost data.
    if (isWritableStream(Object(resource)) && syscall !== 'close') return false
    return ALREADY_CLOSED.test(code ?? '')
  } catch {
    return false
  }
}

/** Closes a resource and turns a failure into a warning. It never throws and never rejects. */
export async function closeAndWarn(log: Logger, resource: Closable, description: string): Promise<void> {
  try {
    await close(resource)
  } catch (error) {
    if (wasClosed(error, resource)) return
    log.warn('could not close %s: %s', description, () => (error as Partial<Error> | null)?.message ?? error)
  }
}
