import { directOutlet, hasDescriptor } from './direct-outlet.js'
import type { Outlet, Stream } from './outlet.js'
import { streamOutlet } from './stream-outlet.js'

const outlets = /* @__PURE__ */ new WeakMap<Stream, Outlet>()

/**
 * The one safe way to a stream, shared by all who write to it. It never throws and reports a failure once.
 * Text for stdout, stderr or a file stream survives `process.exit()`.
 */
export function safeWriter(stream: Stream): Outlet {
  let outlet = outlets.get(stream)
  if (!outlet) outlets.set(stream, (outlet = hasDescriptor(stream) ? directOutlet(stream) : streamOutlet(stream)))
  return outlet
}
