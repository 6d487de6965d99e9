import Module, { type LoadFnOutput } from 'node:module'
import { isAbsolute } from 'node:path'
import { isMainThread, parentPort, Worker, workerData } from 'node:worker_threads'
import { ask, type ChannelEnd, createChannel } from './channel.js'
import { compileLoaded } from './loaded.js'

type Load = (url: string, context: object) => LoadFnOutput

/** What Node has beyond the types of its oldest supported version. */
interface Internals {
  registerHooks?(hooks: { load(url: string, context: object, next: Load): LoadFnOutput }): void
  prototype: { _compile(code: string, file: string, ...rest: unknown[]): unknown }
}

const internals = Module as unknown as Internals

/** Every tool that extends `require`, as tsx does, ends in `_compile`. */
function hookRequire(channel: ChannelEnd): void {
  const compile = internals.prototype._compile
  internals.prototype._compile = function (code, file, ...rest) {
    const compiled = isAbsolute(file) ? ask(channel, { file, code }).code : undefined
    return compile.call(this, compiled ?? code, file, ...rest)
  }
}

/** Applies the config to every module that loads from now on. Ends the process if the config is bad. */
export function registerHooks(): void {
  // NODE_OPTIONS reaches the compiler's own thread too.
  if (workerData?.logshakeChannels) return
  // So does `--require` with Node's thread for hooks, which unlike a worker has no port.
  if (!isMainThread && !parentPort) return
  const [own, forOwn] = createChannel()
  const [hooks, forHooks] = createChannel()
  new Worker(new URL('register-thread.js', import.meta.url), {
    execArgv: [],
    workerData: { logshakeChannels: [forOwn, forHooks] },
    transferList: [forOwn.port, forHooks.port],
  }).unref()
  if (ask(own).hasFailed) process.exit(2)

  process.setSourceMapsEnabled(true)
  hookRequire(own)
  if (internals.registerHooks && hasSoundHooks()) {
    internals.registerHooks({ load: (url, context, next) => compileLoaded(own, url, next(url, context)) })
  } else {
    Module.register(new URL('register-hooks.js', import.meta.url), { data: hooks, transferList: [hooks.port] })
  }
}

/** The first versions of `registerHooks` do not mix well with tools that use `register`, as tsx does there. */
function hasSoundHooks(): boolean {
  const [major = 0, minor = 0] = process.versions.node.split('.').map(Number)
  return major > 25 || (major === 25 && minor >= 1) || (major === 24 && minor >= 12)
}
