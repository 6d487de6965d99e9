import vue from '@vitejs/plugin-vue'
import logshake from 'logshake/vite'
import viteAutoImport from 'unplugin-auto-import/vite'
import { describe, expect, test } from 'vitest'
import { reportedSites } from '../support/apps.js'
import { allBundlers, build, createProject, run } from '../support/index.js'
import { viteBuild } from '../vite/versions.js'

const files = {
  'auto/log.js': `import { createLogger } from 'logshake'
console.log('loaded')
export const log = createLogger('app', { sink: ({ args }) => console.log(...args) })`,
  'auto/database.js': `export default log.child('db')`,
  'auto/tool.js': `export const tool = { debug: text => console.log(text) }`,
  'main.js': `log.debug('GONE_main')\ndatabase.debug('GONE_child')\nlog.warn('kept')\ntool.debug('no log')`,
  'quiet.ts': `log.debug('GONE_quiet' as string)`,
}

async function buildWith(bundler, dir, settings = {}, entry = 'main.js') {
  const autoImport = (await import(/* @vite-ignore */ `unplugin-auto-import/${bundler}`)).default
  const plugin = autoImport({ dirs: [`${dir}/auto`], dts: false, ...settings })
  return build(bundler, { dir, entry, after: [plugin], options: { report: 'report.json' } })
}

test.each(allBundlers)('%s: an auto-imported logger is followed, and nothing else is taken for one', async bundler => {
  // Under esbuild the compiler sees the added imports of the file at hand, but not those of other files.
  const written = { 'auto/database.js': `import { log } from './log.js'\n${files['auto/database.js']}` }
  const dir = createProject({ ...files, ...(bundler === 'esbuild' && written) })
  const { code, file } = await buildWith(bundler, dir)
  expect(code).not.toContain('GONE')
  expect((await run(file)).lines).toEqual(['loaded', 'kept', 'no log'])
  expect(reportedSites(dir)).toEqual(['main.js:1:1 removed', 'main.js:2:1 removed', 'main.js:3:1 guarded'])
})

test.each(allBundlers)('%s: a module that only a removed call brought in still runs', async bundler => {
  const { code, file } = await buildWith(bundler, createProject(files), {}, 'quiet.ts')
  expect(code).not.toContain('GONE')
  expect((await run(file)).lines).toEqual(['loaded'])
})

test.each(allBundlers)('%s: in a file that gets no auto-imports, the name is a global', async bundler => {
  const dir = createProject({
    ...files,
    'main.js': `import './legacy.js'\nlog.warn('kept')`,
    'legacy.js': `globalThis.database = { debug: console.log }\ndatabase.debug(1)`,
  })
  const { file } = await buildWith(bundler, dir, { exclude: [/legacy/, /node_modules/] })
  expect((await run(file)).lines).toContain('1')
})

describe.each(['before', 'after'])('in a Vue template, with the tool %s the plugin', place => {
  async function buildTemplate(script, template) {
    const dir = createProject({ ...files, 'App.vue': `${script}<template>${template}</template>` })
    const tool = viteAutoImport({ dirs: [`${dir}/auto`], dts: false, vueTemplate: true })
    const plugins = place === 'before' ? [vue(), tool, logshake()] : [vue(), logshake(), tool]
    const lib = { entry: 'App.vue', formats: ['es'] }
    return (await viteBuild('vite', dir, { plugins, build: { lib, rollupOptions: { external: ['vue'] } } })).code
  }

  test.each(['', '<script setup lang="ts">const a: number = 1</script>'])('a logger is followed: %s', async script => {
    const code = await buildTemplate(script, `<b @click="log.debug('GONE')">{{ database.debug('GONE') }}</b>`)
    expect(code).not.toContain('GONE')
    expect(code).toContain('loaded')
  })

  test.each(['data: () => ({ log: globalThis.own })', 'mixins: [globalThis.own]'])(
    "a name that may be the component's own is left: %s",
    async options => {
      const code = await buildTemplate(`<script>export default { ${options} }</script>`, `{{ log.debug('KEPT') }}`)
      expect(code).toContain('KEPT')
    },
  )
})
