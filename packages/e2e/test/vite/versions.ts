import { mkdtempSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { stripVTControlCharacters } from 'node:util'
import logshake from 'logshake/vite'
import * as vite8 from 'vite'
import * as vite7 from 'vite7'
import { onTestFinished, vi } from 'vitest'

export const versions = ['vite', 'vite7'] as const
export type Version = (typeof versions)[number]

export const vites: Record<Version, any> = { vite: vite8, vite7 }

/** Vite's config for a test project, with logshake unless `extra` has plugins. Collects what Vite would print. */
export function configure(version: Version, dir: string, base: object, extra: any) {
  const printed = { info: [] as string[], warnings: [] as string[], errors: [] as string[] }
  const into = (list: string[]) => (text: string) => void list.push(stripVTControlCharacters(text))
  const customLogger = {
    ...vites[version].createLogger('silent'),
    info: into(printed.info),
    warn: into(printed.warnings),
    warnOnce: into(printed.warnings),
    error: into(printed.errors),
  }
  const defaults = {
    root: dir,
    configFile: false,
    logLevel: 'warn',
    cacheDir: join(dir, 'node_modules/.vite'),
    ...base,
  }
  const config = {
    ...vites[version].mergeConfig(defaults, extra),
    customLogger,
    plugins: extra.plugins ?? [logshake()],
  }
  return { config, printed }
}

export function buildConfig(version: Version, dir: string, extra: any = {}) {
  vi.stubEnv('NODE_ENV', 'production')
  const outDir = mkdtempSync(join(dirname(dir), 'out-'))
  writeFileSync(join(outDir, 'package.json'), '{ "type": "module" }')
  const checks = version === 'vite' ? { checks: { pluginTimings: false } } : {}
  const build = { outDir, emptyOutDir: false, minify: false, reportCompressedSize: false, rollupOptions: checks }
  return { outDir, ...configure(version, dir, { build }, extra) }
}

export function readOutput(outDir: string, ending = '.js'): string {
  const files = readdirSync(outDir, { recursive: true, encoding: 'utf8' }).filter(file => file.endsWith(ending))
  return files.map(file => readFileSync(join(outDir, file), 'utf8')).join('\n')
}

export async function viteBuild(version: Version, dir: string, extra: any = {}) {
  const { config, outDir, printed } = buildConfig(version, dir, extra)
  await vites[version].build(config)
  const summaries = printed.info.filter(line => line.includes('logshake'))
  return { outDir, code: readOutput(outDir), summaries, warnings: printed.warnings }
}

/** A dev server on a free loopback port, until the test ends. */
export async function viteServer(version: Version, dir: string, extra: any = {}) {
  vi.stubEnv('NODE_ENV', 'development')
  const base = { server: { host: '127.0.0.1', port: 0, fs: { strict: false } } }
  const { config, printed } = configure(version, dir, base, extra)
  const server = await vites[version].createServer(config)
  /** Vite 7 never closes or restarts while a request waits for the first pre-bundling. */
  const prebundled = async () => {
    await server.environments.client.waitForRequestsIdle()
    await Promise.all(server.environments.client.depsOptimizer?.metadata.depInfoList.map(dep => dep.processing) ?? [])
  }
  onTestFinished(() => prebundled().then(() => server.close()))
  await server.listen()
  await vi.waitUntil(() => dir in server.watcher.getWatched(), { timeout: 20_000, interval: 20 })
  const origin = () => `http://127.0.0.1:${server.httpServer.address().port}`
  const request = (path: string) => fetch(origin() + path, { headers: { 'sec-fetch-dest': 'script' } })
  /** The code that a browser gets, without its source map, which quotes the source. */
  const get = async (path: string) => (await (await request(path)).text()).replace(/^\/\/# sourceMappingURL=.*/m, '')
  return { server, origin, request, get, prebundled, ...printed }
}
