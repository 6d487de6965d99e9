export type BundlerName = 'vite' | 'esbuild' | 'rollup' | 'webpack'

/** A production build for Node, with source maps, of `dir/main.js` into `outDir/main.js`. */
export interface Build {
  dir: string
  outDir: string
  plugins: unknown[]
}

export interface Driver {
  build(build: Build): Promise<void>
  /** Builds, calls `edit`, and builds again as the bundler's watch mode does. Gives the second build's milliseconds. */
  rebuild(build: Build, edit: () => void): Promise<number>
  /** Starts a dev server with an empty cache, and gives the milliseconds until it has served all of the page. */
  serve?(build: Build): Promise<number>
}

export async function millisecondsOf(work: () => Promise<unknown>): Promise<number> {
  const start = performance.now()
  await work()
  return performance.now() - start
}
