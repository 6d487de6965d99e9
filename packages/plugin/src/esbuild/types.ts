// The part of esbuild's plugin API that is used here, which Bun has too. Neither has to be installed for the types.

/** A plugin for esbuild or for Bun. */
export interface Plugin {
  name: string
  setup(build: object): void | Promise<void>
}

export interface Message {
  pluginName?: string
  text: string
  location?: { file: string; line?: number; column?: number; lineText?: string }
  notes?: { text: string }[]
}

export interface Messages {
  errors?: Message[]
  warnings?: Message[]
}

/** A module's identity. */
export interface Target {
  path: string
  namespace: string
  suffix?: string | undefined
  pluginData?: unknown
}

export interface LoadArguments extends Target {
  with?: Record<string, string>
  /** Bun only. */
  loader?: string
}

export interface Loaded extends Messages {
  contents?: string | Uint8Array
  loader?: string
  resolveDir?: string
  watchFiles?: string[]
}

export type OnLoad = (target: LoadArguments) => Loaded | null | undefined | Promise<Loaded | null | undefined>

export interface Filter {
  filter: RegExp
  namespace?: string
}

export interface ResolveOptions {
  kind: string
  importer: string
  namespace: string
  resolveDir: string
  pluginData?: unknown
}

export interface Resolved extends Target, Messages {
  external?: boolean
}

export interface BuildOptions {
  absWorkingDir?: string
  alias?: Record<string, string>
  define?: Record<string, string>
  external?: string[]
  loader?: Record<string, string>
  logLevel?: string
  metafile?: boolean
  platform?: string
  plugins?: Plugin[]
  preserveSymlinks?: boolean
  resolveExtensions?: string[]
  sourcemap?: boolean | string
  stdin?: { contents: string | Uint8Array; loader?: string; resolveDir?: string; sourcefile?: string }
}

export interface Metafile {
  inputs: Record<string, { imports: { path: string; original?: string; external?: boolean }[] }>
}

export interface BuildResult {
  errors: Message[]
  metafile?: Metafile
}

export interface Build {
  initialOptions: BuildOptions
  resolve(specifier: string, options: ResolveOptions): Promise<Resolved>
  onStart(callback: () => Promise<Messages | undefined>): void
  onResolve(filter: Filter, callback: (request: ResolveOptions & { path: string }) => Promise<object | undefined>): void
  onLoad(filter: Filter, callback: OnLoad): void
  onEnd(callback: (result: BuildResult) => Promise<Messages | undefined>): void
}
