import { svelte } from '@sveltejs/vite-plugin-svelte'
import vue from '@vitejs/plugin-vue'
import logshake from 'logshake/vite'
import { describe, expect, test } from 'vitest'
import { loggerModule } from '../rollup/family.js'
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
    expect(summaries).toEqual([expect.stringMatching(/1 removed, 1 guarded, 0 inlined, 0 left/)])
  })

  test('an import that only the markup still uses stays, and is no escape', async () => {
    const { code } = await buildComponent(name, `${imported}log.debug('GONE')`, `log.warn('KEPT')`, { strict: true })
    expect(code).toMatch(/createLogger\("app".*KEPT/s)
  })

  test('a guarded site in the script does not hide one in the markup', async () => {
    const { summaries } = await buildComponent(name, `${imported}log.warn(1)`, `log.warn(2)`)
    expect(summaries).toEqual([expect.stringMatching(/0 removed, 2 guarded, 0 inlined, 0 left/)])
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
