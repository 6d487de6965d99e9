import { nodeProcess, type OutputStream } from './node.js'

const ignore = (): void => {}

function drain(stream: OutputStream | undefined): Promise<void> | undefined {
  if (!stream?.writableLength || stream.writableCorked) return
  return new Promise(resolve => {
    // If the reader goes away, the error comes as an event after the callback, and must not end the process.
    stream.once('error', ignore)
    // Writes finish in order, so an empty one tells when all before it have.
    stream.write('', error => {
      if (!error) stream.off('error', ignore)
      resolve()
    })
  })
}

/** Waits for what Node's console has queued because a pipe was full. `process.exit()` would drop it. */
export const drainConsole = (): Promise<unknown> =>
  Promise.all([drain(nodeProcess()?.stdout), drain(nodeProcess()?.stderr)])
