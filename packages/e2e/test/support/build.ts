import { existsSync, mkdtempSync, readFileSync, writeFileSync } from 'node:fs'
import { dirname, join, resolve } from 'node:path'
import { stripVTControlCharacters } from 'node:util'
import type { Job } from './bundlers/job.js'

export const mainBundlers = ['vite', 'rollup', 'esbuild', 'webpack'] as const
export const allBundlers = [...mainBundlers, 'rolldown', 'rspack'] as const
export type Bundler = (typeof allBundlers)[number]

export interface BuildOptions extends Partial<Omit<Job, 'entries' | 'plugins' | 'outDir'>> {
  dir: string
  /** From `dir`: one file, or output names with their files. Default: `main.js`. */
  entry?: string | Record<string, string>
  /** The plugin's options, or `false` for a build without it. The summary line is off unless `report` is given. */
  options?: Record<string, unknown> | false
  /** The bundler's own plugins, to stand before and after logshake. */
  before?: unknown[]
  after?: unknown[]
}

export interface Built {
  outDir: string
  /** The first entry's bundle, an ES module. With several entries, some bundlers put shared chunks beside it. */
  file: string
  code: string
  map: any
  warnings: string[]
}

const drivers = {
  vite: async () => (await import('./bundlers/vite.js')).buildWithVite,
  rollup: async () => (await import('./bundlers/rollup.js')).buildWithRollup,
  rolldown: async () => (await import('./bundlers/rolldown.js')).buildWithRolldown,
  esbuild: async () => (await import('./bundlers/esbuild.js')).buildWithEsbuild,
  webpack: async () => (await import('./bundlers/webpack.js')).buildWithWebpack,
  rspack: async () => (await import('./bundlers/webpack.js')).buildWithRspack,
}

/** Rollup and Rolldown take the working folder for the project's root, so builds must not overlap. */
let previousBuild: Promise<unknown> = Promise.resolve()

/** Bundles a project as its user would, with TypeScript, JSX, JSON and CommonJS. Rejects if the build has errors. */
export function build(bundler: Bundler, options: BuildOptions): Promise<Built> {
  const built = previousBuild.then(async () => {
    const { NODE_ENV } = process.env
    const cwd = process.cwd()
    process.chdir(options.dir)
    process.env.NODE_ENV = options.mode ?? 'production'
    try {
      return await buildHere(bundler, options)
    } finally {
      process.chdir(cwd)
      process.env.NODE_ENV = NODE_ENV
    }
  })
  previousBuild = built.catch(() => {})
  return built
}

async function buildHere(bundler: Bundler, settings: BuildOptions): Promise<Built> {
  const { dir, entry = 'main.js', options = {}, before = [], after = [], ...rest } = settings
  const named = Object.entries(typeof entry === 'string' ? { main: entry } : entry)
  const plugin = options && (await import(/* @vite-ignore */ `logshake/${bundler}`)).default
  // Beside the project, where no watcher or cache sees it.
  const outDir = mkdtempSync(join(dirname(dir), 'out-'))
  const drive = await drivers[bundler]()
  const warnings = await drive({
    mode: 'production',
    platform: 'node',
    minify: false,
    sourcemap: false,
    external: [],
    alias: {},
    configure: () => {},
    ...rest,
    dir,
    outDir,
    entries: Object.fromEntries(named.map(([name, path]) => [name, resolve(dir, path)])),
    plugins: [...before, ...(plugin ? [plugin({ report: false, ...options })] : []), ...after],
  })
  writeFileSync(join(outDir, 'package.json'), '{ "type": "module" }')
  const file = join(outDir, `${named[0]![0]}.js`)
  return {
    outDir,
    file,
    code: readFileSync(file, 'utf8'),
    map: existsSync(`${file}.map`) ? JSON.parse(readFileSync(`${file}.map`, 'utf8')) : undefined,
    warnings: warnings.map(warning => stripVTControlCharacters(warning)),
  }
}
