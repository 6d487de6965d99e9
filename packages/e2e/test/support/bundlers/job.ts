/** One build, in words that fit every bundler. A driver writes `outDir/NAME.js` for each entry and gives the warnings. */
export interface Job {
  dir: string
  outDir: string
  entries: Record<string, string>
  plugins: any[]
  /** The bundler's mode where it has one, and NODE_ENV. Default: production. */
  mode: 'production' | 'development'
  /** Default: node, which in Vite is an SSR build with every dependency bundled. */
  platform: 'node' | 'browser'
  minify: boolean
  sourcemap: boolean
  external: string[]
  /** From the start of a specifier to an absolute path. */
  alias: Record<string, string>
  /** Changes the bundler's own config in place, just before the build. */
  configure(config: any): void
}
