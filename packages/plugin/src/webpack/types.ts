// The part of webpack's and Rspack's API that is used here, so that neither has to be installed for the types.
import type { Findings } from '@logshake/compiler'
import type { InputMap } from '../core/maps.js'

/** A plugin for webpack and for Rspack. */
export interface Plugin {
  apply(compiler: object): void
}

interface Hook<Argument> {
  tap(name: string, callback: (argument: Argument) => void): void
  tapPromise(name: string, callback: (argument: Argument) => Promise<void>): void
}

export interface Module {
  type: string
  layer?: string | null
  resolveOptions?: object
  identifier(): string
  /** Goes into the persistent cache with the module. */
  buildInfo?: { logshake?: Findings; valueDependencies?: Map<string, string> }
}

export interface NativeResolver {
  withOptions(options: object): NativeResolver
  resolve(
    context: object,
    folder: string,
    specifier: string,
    dependencies: object,
    callback: (error: unknown, found: string | false | undefined) => void,
  ): void
}

export interface Compilation {
  resolverFactory?: { get(type: 'normal', options: object | undefined): NativeResolver }
  compiler: Compiler
  hooks: { finishModules: Hook<Iterable<Module>> }
  errors: Error[]
  warnings: Error[]
  /** webpack only. */
  valueCacheVersions?: Map<string, string>
}

interface CacheOptions {
  type?: string
  version?: string
}

export interface Compiler {
  name?: string | undefined
  context: string
  root: Compiler
  options: {
    mode?: string
    plugins?: (object | undefined)[]
    externals?: unknown
    externalsPresets?: { web?: boolean; node?: boolean }
    resolve?: { conditionNames?: string[] }
    module: { rules: unknown[] }
    cache?: boolean | CacheOptions
    /** Where Rspack 1 has its persistent cache. */
    experiments?: { cache?: boolean | CacheOptions }
  }
  rspack?: object
  /** From webpack 5.1 on. */
  webpack?: { version: string; WebpackError?: new (message: string) => Error }
  modifiedFiles?: ReadonlySet<string> | undefined
  removedFiles?: ReadonlySet<string> | undefined
  hooks: Record<'beforeRun' | 'watchRun' | 'failed', Hook<unknown>> & {
    /** From webpack 5.17 on. */
    shutdown?: Hook<unknown>
    compilation: Hook<Compilation>
  }
  getInfrastructureLogger(name: string): { info(message: string): void }
}

type Resolve = (folder: string, specifier: string) => Promise<string | false | undefined>

export interface LoaderContext {
  resourcePath: string
  resourceQuery: string
  rootContext: string
  context: string | null
  mode?: string
  sourceMap?: boolean
  loaders: { path: string; options?: unknown }[]
  loaderIndex: number
  fs?: { readFile(path: string, callback: (error: unknown, content?: Buffer | string) => void): void }
  getOptions(): object
  getResolve(options: object): Resolve
  addDependency(file: string): void
  addMissingDependency(file: string): void
  emitWarning(warning: Error): void
  emitError(error: Error): void
  async(): (error: Error | null, content?: Buffer | string, map?: InputMap, meta?: unknown) => void
  // Turbopack has none of these, and thread-loader only copies of a few fields.
  _compiler?: Compiler
  _compilation?: Compilation
  _module?: Module
}

/** A loader for webpack, Rspack and Turbopack. */
export interface Loader {
  (this: unknown, content: Uint8Array | string, map?: object | string, meta?: unknown): void
  raw: true
}
