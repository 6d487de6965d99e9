// What users' type checkers see. It imports from no bundler: each shape fits the plugin list of every supported version,
// also where a framework brings its own copy of the bundler. unplugin's types would need all bundlers installed.
import type { Options } from './config/options.js'

/** For the `plugins` of Vite, Rollup or Rolldown. */
export interface NamedPlugin {
  name: string
}

/** For the `plugins` of esbuild, Bun or Rsbuild. */
export interface SetupPlugin extends NamedPlugin {
  setup(build: object): void | Promise<void>
}

/** For the `plugins` of webpack or Rspack. */
export interface ApplyPlugin {
  apply(compiler: object): void
}

/** logshake for each bundler. The options win over `logshake.config.*`. */
export interface Unplugin {
  vite: (options?: Options) => NamedPlugin[]
  rollup: (options?: Options) => NamedPlugin
  rolldown: (options?: Options) => NamedPlugin
  esbuild: (options?: Options) => SetupPlugin
  bun: (options?: Options) => SetupPlugin
  webpack: (options?: Options) => ApplyPlugin
  rspack: (options?: Options) => ApplyPlugin
  rsbuild: (options?: Options) => SetupPlugin
  /** The factory, for use inside another unplugin. `meta` is what unplugin gave to that one. */
  raw: (options: Options | undefined, meta: object) => NamedPlugin | NamedPlugin[]
}

/** A loader for webpack, Rspack and Turbopack. */
export interface Loader {
  (this: unknown, content: Uint8Array | string, map?: object | string, meta?: unknown): void
  raw: true
}
