import { Console } from 'node:console'
import { Writable } from 'node:stream'
import { StringDecoder } from 'node:string_decoder'
import { Layers, replaceProperty } from './layers.js'

type StreamName = 'stdout' | 'stderr'
type Receiver = (stream: StreamName, text: string) => void

/** Gives `receive` what the program writes to stdout and stderr, until the returned function is called. */
export const interceptOutput = (receive: Receiver): (() => void) => receivers.add(receive)

const receivers: Layers<Receiver> = /* @__PURE__ */ new Layers(() => {
  const undo = [interceptStream('stdout'), interceptStream('stderr'), ...interceptConsole()]
  return () => undo.forEach(restore => restore())
})

/**
 * `node:test` pipes its own report to stdout while tests run, and that must get through. Nothing marks
 * those writes but their caller: the pipe of a composed stream.
 */
function comesFromReporter(write: (...args: never[]) => unknown): boolean {
  const trace: { stack?: string } = {}
  const limit = Error.stackTraceLimit
  Error.stackTraceLimit = 1
  Error.captureStackTrace(trace, write)
  Error.stackTraceLimit = limit
  return /at Duplex(ify)?\.ondata/.test(String(trace.stack))
}

function interceptStream(name: StreamName): () => void {
  const stream = process[name]
  const original = stream.write
  // A character can be split between two writes.
  const decoder = new StringDecoder()
  const write = (...args: [chunk: string | Uint8Array, ...rest: unknown[]]): boolean => {
    const receive = receivers.newest
    if (!receive || comesFromReporter(write)) return Reflect.apply(original, stream, args)
    const [chunk, encoding] = args
    const isEncoded = typeof chunk === 'string' && typeof encoding === 'string'
    receive(name, decoder.write(isEncoded ? Buffer.from(chunk, encoding as BufferEncoding) : Buffer.from(chunk)))
    const done = args.at(-1)
    if (typeof done === 'function') process.nextTick(done)
    return true
  }
  return replaceProperty(stream, 'write', write)
}

/** Runners replace the console by one that bypasses the streams, so its methods are led back to them. */
function interceptConsole(): (() => void)[] {
  const forwardTo = (name: StreamName): Writable =>
    new Writable({
      write(chunk: Buffer, _encoding, done): void {
        process[name].write(chunk)
        done()
      },
    })
  const own = new Console({ stdout: forwardTo('stdout'), stderr: forwardTo('stderr'), colorMode: false })
  return Object.entries(own)
    .filter(([, method]) => typeof method === 'function')
    .map(([key, method]) => replaceProperty(console, key, method))
}
