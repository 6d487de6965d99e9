import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import logshake from 'logshake/vite'
import { build, type BuildOptions, type Built } from '../support/index.js'
import { viteBuild } from '../vite/versions.js'

/** The bundlers that share Rollup's plugin API. Vite 7 builds with Rollup, Vite 8 with Rolldown. */
export const family = ['rollup', 'rolldown', 'vite', 'vite7'] as const
export type Member = (typeof family)[number]

export async function bundle(bundler: Member, settings: BuildOptions): Promise<Built> {
  if (bundler !== 'vite7') return build(bundler, settings)
  const { dir, entry = 'main.js', options = {}, before = [], after = [], alias, sourcemap, external } = settings
  const extra = {
    plugins: [...before, options && logshake({ report: false, ...options }), ...after],
    resolve: { alias },
    ssr: { noExternal: true },
    build: {
      ssr: true,
      target: 'esnext',
      sourcemap,
      commonjsOptions: { include: [/node_modules/, /\.cjs$/] },
      rollupOptions: { input: { main: join(dir, entry as string) }, external },
    },
  }
  settings.configure?.(extra)
  const { outDir, code, warnings } = await viteBuild('vite7', dir, extra)
  const file = join(outDir, 'main.js')
  const map = existsSync(`${file}.map`) ? JSON.parse(readFileSync(`${file}.map`, 'utf8')) : undefined
  return { outDir, file, code, map, warnings }
}

export const loggerModule = (name = 'app') =>
  `import { createLogger } from 'logshake'\nexport const log = createLogger('${name}')\n`

/** A module that writes `name` at info, and has a debug call with the text `GONE`. */
export const logging = (from: string, name: string) =>
  `import { log } from '${from}'\nlog.debug('GONE ${name}')\nlog.info('${name}')\n`

/** Serves modules from memory, as `virtual:name`. */
export const virtualModules = (modules: Record<string, string>) => ({
  name: 'virtual',
  resolveId: (id: string) => (id in modules ? `\0${id}` : null),
  load: (id: string) => (id.startsWith('\0') ? (modules[id.slice(1)] ?? null) : null),
})

/** For `expect.poll`: file events take a while on a busy machine. */
export const patiently = { timeout: 30_000, interval: 25 }
