import assert from 'node:assert/strict'
import { join } from 'node:path'
import { build, createServer, type DevEnvironment, type InlineConfig, type PluginOption, type Rolldown } from 'vite'
import type { Build, Driver } from './driver.js'
import { timeSecondBuild } from './watcher.js'

const configOf = ({ dir, outDir, plugins }: Build, isWatching: boolean): InlineConfig => ({
  root: dir,
  configFile: false,
  logLevel: 'error',
  plugins: plugins as PluginOption[],
  build: {
    outDir,
    sourcemap: true,
    modulePreload: false,
    reportCompressedSize: false,
    watch: isWatching ? {} : null,
    rolldownOptions: { input: join(dir, 'main.js'), output: { entryFileNames: 'main.js' } },
  },
})

export const driver: Driver = {
  build: async job => void (await build(configOf(job, false))),
  rebuild: async (job, edit) => timeSecondBuild((await build(configOf(job, true))) as Rolldown.RolldownWatcher, edit),
  async serve(job) {
    const start = performance.now()
    const server = await createServer({
      ...configOf(job, false),
      cacheDir: job.outDir,
      optimizeDeps: { entries: 'main.js' },
      server: { middlewareMode: true, ws: false },
    })
    try {
      const served = new Set<string>()
      await request(server.environments.client, '/main.js', served)
      assert.ok(served.size > 2, 'the imports were served')
      return performance.now() - start
    } finally {
      await server.close()
    }
  },
}

/** As a browser asks for a module, and then for all that it imports. */
async function request(client: DevEnvironment, url: string, served: Set<string>): Promise<void> {
  if (served.has(url)) return
  served.add(url)
  assert.ok(await client.transformRequest(url), `${url} was served`)
  const { importedModules } = (await client.moduleGraph.getModuleByUrl(url))!
  await Promise.all(Array.from(importedModules, imported => request(client, imported.url, served)))
}
