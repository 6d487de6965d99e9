import { createRequire } from 'node:module'
import { describe, expect, test } from 'vitest'
import { expectMarksMapped, loggerModule, reportedSites, svelteApp, svelteComponent } from '../support/apps.js'
import { build, createProject, run } from '../support/index.js'

const require = createRequire(import.meta.url)
const options = { sites: true, report: 'report.json' }

const vueComponent = `<template>
  <button @click="count++">log.debug('text') {{ count }}</button>
</template>

<script setup lang="ts">
import { ref } from 'vue'
import { log } from './log.js'
const count = ref<number>(1)
log.debug(
  'GONE script',
)
// logshake-keep
log.debug('kept')
log.warn('script')
console.log('FIRST_MARK')
const text = '日本🙂'; log.debug('GONE é', text); console.log(text, 'SECOND_MARK')
</script>

<style scoped>
button::after { content: "log.debug('style')" }
</style>
`

const vueApp = {
  'log.js': loggerModule,
  'App.vue': vueComponent,
  'main.js': `import { createSSRApp } from 'vue'
    import { renderToString } from 'vue/server-renderer'
    import App from './App.vue'
    console.log(await renderToString(createSSRApp(App)))`,
}

describe.each(['webpack', 'rspack'] as const)('%s', bundler => {
  test.each([false, true])('vue-loader, with experimentalInlineMatchResource: %s', async inline => {
    const dir = createProject(vueApp)
    const { VueLoaderPlugin } = require('vue-loader')
    const configure = (config: any) => {
      config.experiments = { css: false }
      config.module.rules = []
      config.module.rules.push(
        {
          test: /\.ts$/,
          loader: require.resolve('swc-loader'),
          options: { jsc: { target: 'es2022', parser: { syntax: 'typescript' } } },
        },
        { test: /\.vue$/, loader: require.resolve('vue-loader'), options: { experimentalInlineMatchResource: inline } },
        { test: /\.css$/, type: 'asset/source', sideEffects: true },
      )
      config.optimization.sideEffects = false
    }
    const external = ['vue', 'vue/server-renderer']
    const built = await build(bundler, {
      dir,
      options,
      external,
      sourcemap: true,
      after: [new VueLoaderPlugin()],
      configure,
    })
    const { lines } = await run(built.file)
    expect(lines.slice(0, 2)).toEqual(['kept App.vue:13:1', 'script App.vue:14:1'])
    expect(lines.at(-1)).toMatch(/^<button data-v-\w+>log\.debug\(&#39;text&#39;\) 1<\/button>$/)
    expect(reportedSites(dir)).toEqual(
      ['9:1 removed', '13:1 inlined', '14:1 guarded', '16:22 removed'].map(site => `App.vue:${site}`),
    )
    expectMarksMapped(built, 'App.vue', vueComponent)
  })

  test.each(['server', 'client'])('svelte-loader, for the %s', async generate => {
    const dir = createProject(svelteApp)
    const configure = (config: any) =>
      config.module.rules.push({
        test: /\.svelte$/,
        loader: require.resolve('svelte-loader'),
        options: { compilerOptions: { generate } },
      })
    const external = [
      'svelte/server',
      ...['server', 'client', 'disclose-version'].map(part => `svelte/internal/${part}`),
    ]
    const built = await build(bundler, { dir, options, external, sourcemap: true, configure })
    expectMarksMapped(built, 'App.svelte', svelteComponent)
    if (generate === 'client') return expect(reportedSites(dir)).toContain('App.svelte:14:26 removed')
    const { lines } = await run(built.file)
    expect(lines.slice(0, 2)).toEqual(['kept App.svelte:8:3', 'script App.svelte:9:3'])
    expect(lines.at(-1)).toContain(`<button>log.debug('text') 1</button>`)
  })
})
