// Node's parts are looked up when they are needed, so that a bundle for the browser has nothing to resolve.

/** `process`, where there is one. A bundler's stand-in may have no more than `env`. */
export const hostProcess = (): Partial<NodeJS.Process> | undefined => globalThis.process

interface Builtins {
  fs: typeof import('node:fs')
  os: typeof import('node:os')
  path: typeof import('node:path')
  util: typeof import('node:util')
}

export const builtin = <Name extends keyof Builtins>(name: Name): Builtins[Name] | undefined =>
  hostProcess()?.getBuiltinModule?.(name) as Builtins[Name] | undefined
