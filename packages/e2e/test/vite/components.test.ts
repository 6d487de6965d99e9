import { svelte } from '@sveltejs/vite-plugin-svelte'
import vue from '@vitejs/plugin-vue'
import logshake from 'logshake/vite'
import { describe, expect, test } from 'vitest'
import { loggerModule } from '../rollup/family.js'
import { reportedSites } from '../support/apps.js'
import { createProject } from '../support/index.js'
import { viteBuild } from './versions.js'

function failOnWarning({ message }: { message: string }): never {
  throw new Error(message)
}

const frameworks = {
  vue: {
    plugin: () => vue(),
    source: (script: string, call: string) =>
      `<script setup lang="ts">\n${script}\n</script><template><b @click="${call}" /></template>`,
  },
  svelte: {
    plugin: () => svelte({ configFile: false, onwarn: failOnWarning }),
    source: (script: string, call: string) =>
      `<script lang="ts">\n${script}\n</script><button onclick={() => ${call}}>go</button>`,
  },
}

/** Builds a component of one script and one event handler. */
function buildComponent(name: keyof typeof frameworks, script: string, call: string, options: object = {}) {
  const { plugin, source } = frameworks[name]
  const dir = createProject({ 'log.js': loggerModule(), [`App.${name}`]: source(script, call) })
  const build = { lib: { entry: `App.${name}`, formats: ['es'] }, rollupOptions: { external: [/^(vue|svelte)(\/|$)/] } }
  return viteBuild('vite', dir, { plugins: [plugin(), logshake(options)], build })
}

const imported = `import { log } from './log.js'\n`

describe.each(['vue', 'svelte'] as const)('in a %s component', name => {
  test('logshake-keep holds through both passes', async () => {
    const kept = `// logshake-keep\nconsole.debug('KEPT')`
    const { code } = await buildComponent(name, kept, `console.debug('GONE')`, { adopt: ['console'] })
    expect(code).toContain('KEPT')
    expect(code).not.toContain('GONE')
  })

  test('a logger that only the markup still uses stays, and is bound once', async () => {
    const own = `import { createLogger } from 'logshake'\nconst log = createLogger('OWN')\nlog.debug('GONE')`
    const { code, summaries } = await buildComponent(name, own, `log.warn('KEPT')`, { strict: true })
    expect(code).toMatch(/OWN.*KEPT/s)
    expect(code).not.toContain('GONE')
    expect(code.match(/the filter asks/g)).toHaveLength(1)
    expect(summaries).toEqual([expect.stringMatching(/1 removed, 1 guarded, 0 inlined \(/)])
  })

  test('an import that only the markup still uses stays, and is no escape', async () => {
    const { code } = await buildComponent(name, `${imported}log.debug('GONE')`, `log.warn('KEPT')`, { strict: true })
    expect(code).toMatch(/\("app".*KEPT/s)
  })

  test('look-alikes in the script and in the markup count once each', async () => {
    const script = `const shelf = globalThis.shelf\nshelf.log('in the script')`
    const { summaries } = await buildComponent(name, script, `shelf.log('in the markup')`, { adopt: 'auto' })
    expect(summaries).toEqual([expect.stringContaining('0 inlined, 2 look-alikes (')])
  })

  test('a guarded site in the script does not hide one in the markup', async () => {
    const { summaries } = await buildComponent(name, `${imported}log.warn(1)`, `log.warn(2)`)
    expect(summaries).toEqual([expect.stringMatching(/0 removed, 2 guarded, 0 inlined \(/)])
  })
})

test.each([
  ['let n = $state(0)', 'n++', /\$\.update\(n\)/],
  ['let n = $state(0)', 'n = 7', /\$\.set\(n, 7\)/],
  ['let { n = $bindable() } = $props()', 'n = 7', /\bn\(7\)/],
])('after %s, Svelte markup keeps the effect of log.debug(%s)', async (declaration, effect, lowered) => {
  const { code, warnings } = await buildComponent('svelte', imported + declaration, `log.debug(${effect})`)
  expect(code).toMatch(lowered)
  expect(warnings).toEqual([expect.stringContaining('kept-argument')])
})

test('a thunk that reads state gives Svelte nothing to warn of', async () => {
  const { summaries } = await buildComponent('svelte', `${imported}let n = $state(0)\nlog.info(() => n)`, 'n++')
  expect(summaries).toEqual([expect.stringContaining('1 guarded')])
})

async function buildFile(name: keyof typeof frameworks, source: string, options: object) {
  const dir = createProject({
    'log.js': `import { createLogger, defineLabels } from 'logshake'
export const L = defineLabels(['net', 'db'])
export const log = createLogger('app', { labels: L })`,
    [`App.${name}`]: source,
  })
  const build = { lib: { entry: `App.${name}`, formats: ['es'] }, rollupOptions: { external: [/^(vue|svelte)(\/|$)/] } }
  const plugins = [frameworks[name].plugin(), logshake({ report: 'report.json', ...options })]
  return { ...(await viteBuild('vite', dir, { plugins, build })), sites: reportedSites(dir) }
}

test.each([false, true])('labels in a Vue template are decided, with keepCalls: %s', async keepCalls => {
  const source = `<script setup>\nimport { log, L } from './log.js'\n</script>
<template>
  <b @click="log.at(L.net, 'GONE')" />
  <i @click="log.at(L.net | L.db, 'KEPT')" />
</template>`
  const { code, sites, warnings } = await buildFile('vue', source, { labels: { net: false, db: true }, keepCalls })
  expect(code).not.toContain('GONE')
  expect(warnings).toEqual([])
  expect(sites).toEqual(['App.vue:5:14 removed', 'App.vue:6:14 inlined'])
})

test('a Vue script that held only a log is still a script', async () => {
  const source = `<script>\nconst shown = 'FROM_SCRIPT'\n</script>
<script setup>\nconsole.debug('GONE')\n</script><template>{{ shown }}</template>`
  const { code } = await buildFile('vue', source, { adopt: ['console'] })
  expect(code).toContain('FROM_SCRIPT')
  expect(code).not.toContain('GONE')
})

test("Svelte's lists of dependencies are no escapes", async () => {
  const source = `<script>\n${imported}export let n\n$: if (n > 1) { log.warn('big', n) }\n$: log.warn('once')\n</script>
{#if log.enabled('warn')}{n}{/if}`
  const { sites } = await buildFile('svelte', source, { strict: true })
  expect(sites.slice(0, 2)).toEqual(['App.svelte:4:17 guarded', 'App.svelte:5:4 guarded'])
})

test.each([
  ['vue', `<script setup>\n${imported}</script>\n<template><b @click="use(log)" /></template>`, '4'],
  ['svelte', `<script>\n${imported}import Row from './App.svelte'\n</script>\n<Row {log} />`, '5'],
] as const)('an escape in %s markup is reported on its line', async (name, source, line) => {
  await expect(buildFile(name, source, { strict: true })).rejects.toThrow(`App.${name}:${line}:`)
})
