// The part of Rollup's plugin API that is used here. Rolldown and Vite have it too, and none need be installed.
import type { SourceMap } from '@logshake/compiler'

/** Goes into the bundler's `plugins`. */
export interface Plugin {
  name: string
}

export type Meta = Record<string, unknown>

export interface ResolvedId {
  id: string
  external?: boolean | string
  moduleSideEffects?: boolean | string | null
}

export interface ResolveOptions {
  skipSelf?: boolean
  kind?: string
  custom?: Record<string, unknown>
}

export interface ModuleInfo {
  importers?: readonly string[]
  code: string | null
  moduleSideEffects: boolean | string | null
}

export interface Log {
  message: string
  code?: string
}

export interface Context {
  meta: { watchMode: boolean; rolldownVersion?: string }
  resolve(specifier: string, importer: string | undefined, options: ResolveOptions): Promise<ResolvedId | null>
  load(module: { id: string }): Promise<ModuleInfo | null>
  getModuleInfo(id: string): ModuleInfo | null
  addWatchFile(file: string): void
  info(message: string): void
  warn(log: Log): void
  error(error: Error): never
}

export interface TransformContext extends Context {
  getCombinedSourcemap(): object
}

export interface TransformOptions {
  /** Rolldown's word for how it will read the module. */
  moduleType?: string
}

export interface TransformResult {
  code?: string
  map?: SourceMap | null
  meta?: Meta
}

export interface InputOptions {
  plugins?: unknown
  /** Rolldown only. */
  cwd?: string
  /** Rolldown only. */
  platform?: string
  /** Present if the options come from a config file. */
  output?: OutputOptions | OutputOptions[]
}

export interface OutputOptions {
  format?: string
  sourcemap?: boolean | string
}

/** A plugin with its hooks, which stay out of the public types because each bundler declares them differently. */
export type Hooks = Plugin & Record<string, unknown>
