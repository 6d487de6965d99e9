import { directWriter, hasDescriptor } from './direct-writer.js'
import type { Writer, Stream } from './writer.js'
import { streamWriter } from './stream-writer.js'

const writers = /* @__PURE__ */ new WeakMap<Stream, Writer>()

/**
 * A stream's writer, shared by all who write to that stream. It never throws and reports a failure once.
 * Text for stdout, stderr or a file stream survives `process.exit()`.
 */
export function safeWriter(stream: Stream): Writer {
  let writer = writers.get(stream)
  if (!writer) writers.set(stream, (writer = hasDescriptor(stream) ? directWriter(stream) : streamWriter(stream)))
  return writer
}
