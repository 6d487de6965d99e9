import { PassThrough, type Readable } from 'node:stream'
import { toBytes } from './bytes.js'
import { Layers, replaceProperty } from './layers.js'
import {
  type ContextAndOptions,
  isTestContext,
  type Restorable,
  splitArguments,
  startForTest,
  type TestContext,
} from './lifetime.js'

/** Text, bytes, or a stream such as a `failingReader`. */
export type StdinInput = string | Uint8Array | Readable

export interface StdinOptions {
  /** With `false`, stdin stays open after the text, for answers that `write` gives later. */
  end?: boolean
  /** The value of `process.stdin.isTTY`. */
  isTTY?: boolean
}

export interface FedStdin extends Restorable {
  /** Gives the program more input. */
  write(input: string | Uint8Array): void
  end(): void
}

const inputs: Layers<Readable> = /* @__PURE__ */ new Layers(() => {
  const restore = replaceProperty(process, 'stdin', undefined)
  Object.defineProperty(process, 'stdin', { get: () => inputs.newest })
  return restore
})

const isStream = (input: unknown): input is Readable => typeof (input as Partial<Readable> | null)?.pipe === 'function'

/** Makes `process.stdin` give this input until the test ends. Descriptor 0 stays what it is. */
export function feedStdin(input: StdinInput, options?: StdinOptions): FedStdin
export function feedStdin(test: TestContext, input: StdinInput, options?: StdinOptions): FedStdin
export function feedStdin(...args: unknown[]): FedStdin {
  const [input] = args.splice(isTestContext(args[0]) ? 1 : 0, 1) as [StdinInput]
  const [test, { end = true, isTTY }] = splitArguments(args as ContextAndOptions<StdinOptions>, 'feedStdin', [
    'end',
    'isTTY',
  ])
  const stream = isStream(input) ? input : new PassThrough()
  const open = (): PassThrough => {
    if ((stream as Partial<PassThrough>).writable) return stream as PassThrough
    throw new Error("logshake: stdin takes no more input. Start with feedStdin('', { end: false }).")
  }
  const write = (more: string | Uint8Array): void => void open().write(toBytes(more, 'feedStdin'))
  if (!isStream(input)) {
    write(input)
    if (end) open().end()
  }
  if (isTTY) Object.assign(stream, { isTTY, setRawMode: (isRaw: boolean) => Object.assign(stream, { isRaw }) })
  return { ...startForTest(test, () => inputs.add(stream)), write, end: () => void open().end() }
}
