import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { svelte } from '@sveltejs/vite-plugin-svelte'
import react from '@vitejs/plugin-react'
import vue from '@vitejs/plugin-vue'
import logshake from 'logshake/vite'
import { describe, expect, test } from 'vitest'
import { loggerModule } from '../rollup/family.js'
import { createProject, run } from '../support/index.js'
import { readOutput, type Version, viteBuild, viteServer } from './versions.js'

const style = `<style>p::after { content: "log.debug('style')" }</style>`
const text = `<p>log.debug('text')</p>`
// Each component has two sites to remove, one of them in its markup, one to guard, and one that must be left.
const script = (type = '') => `import { log } from './log.js'
const name${type} = 'script'
log.debug('GONE script')
log.info(name)
if (globalThis.level) log[globalThis.level]('left')`

const vueApp = (attributes: string, type?: string) => ({
  component: '/App.vue',
  plugin: () => vue(),
  files: {
    'App.vue': `<script ${attributes}>\n${script(type)}\n</script>
<template><div @click="log.debug('GONE markup')">${text}</div></template>\n${style}`,
    'main.js': `import { createApp } from 'vue'\nimport App from './App.vue'\ncreateApp(App).mount('body')`,
    'server.js': `import { createSSRApp } from 'vue'
      import { renderToString } from 'vue/server-renderer'
      import App from './App.vue'
      renderToString(createSSRApp(App)).then(console.log)`,
  },
})

const apps = {
  vue: vueApp('setup'),
  'vue with TypeScript': vueApp('setup lang="ts"', ': string'),
  svelte: {
    component: '/App.svelte',
    plugin: () => svelte({ configFile: false, compilerOptions: { runes: true }, onwarn() {} }),
    files: {
      'App.svelte': `<script lang="ts">\n${script(': string')}\n</script>
<div onclick={() => log.debug('GONE markup')}>${text}</div>\n${style}`,
      'main.js': `import { mount } from 'svelte'\nimport App from './App.svelte'\nmount(App, { target: document.body })`,
      'server.js': `import { render } from 'svelte/server'\nimport App from './App.svelte'\nconsole.log(render(App).body)`,
    },
  },
  react: {
    component: '/App.tsx',
    plugin: () => react(),
    files: {
      'App.tsx': `import './style.css'\n${script(': string')}
export default function App() { return <div onClick={() => log.debug('GONE markup')}>${text}</div> }`,
      'style.css': style.replace(/<\/?style>/g, ''),
      'main.js': `import App from './App.tsx'\nglobalThis.App = App`,
      'server.js': `import { renderToString } from 'react-dom/server'
        import App from './App.tsx'
        console.log(renderToString(App()))`,
    },
  },
}

const page = { 'index.html': '<script type="module" src="/main.js"></script>', 'log.js': loggerModule() }
const library = { rollupOptions: { external: [/^(vue|svelte|react)(\/|$)/] } }

// The current plugins for React and Svelte need Vite 8.
const cases: [keyof typeof apps, Version][] = [
  ['vue', 'vite'],
  ['vue with TypeScript', 'vite'],
  ['vue with TypeScript', 'vite7'],
  ['svelte', 'vite'],
  ['react', 'vite'],
]

describe.each(cases)('%s in %s', (name, version) => {
  const { component, plugin, files } = apps[name]

  test.each(['before', 'after'])('listed %s it, logshake strips script and markup and counts once', async place => {
    const plugins = place === 'before' ? [logshake(), plugin()] : [plugin(), logshake()]
    const built = await viteBuild(version, createProject({ ...page, ...files }), { plugins, build: library })
    expect(built.code).not.toContain('GONE')
    expect(built.code).toContain("log.debug('text')")
    expect(readOutput(built.outDir, '.css')).toContain("log.debug('style')")
    expect(built.summaries).toEqual([expect.stringMatching(/2 removed, 1 guarded, 0 inlined, 1 undecided/)])
    expect(built.warnings).toEqual([])
  })

  test('it renders on the server', async () => {
    const extra = { plugins: [plugin(), logshake()], build: { ssr: 'server.js' } }
    const { outDir, code } = await viteBuild(version, createProject({ ...page, ...files }), extra)
    expect(code).not.toContain('GONE')
    const { lines } = await run(join(outDir, 'server.js'))
    expect(lines).toEqual(['[app] script', expect.stringMatching(/<p[^>]*>log\.debug\(.+text.+\)<\/p>/)])
  })

  test('the report has the line of a site in the markup', async () => {
    const dir = createProject({ ...page, ...files })
    const plugins = [plugin(), logshake({ report: 'report.json' })]
    await viteBuild(version, dir, { plugins, build: { ...library, sourcemap: true } })
    const { sites } = JSON.parse(readFileSync(join(dir, 'report.json'), 'utf8'))
    const lines = readFileSync(dir + component, 'utf8').split('\n')
    expect(sites.find((site: any) => site.text.includes('GONE markup'))).toMatchObject({
      file: component.slice(1),
      line: lines.findIndex(line => line.includes('GONE markup')) + 1,
    })
  })

  test('the dev server strips its script', async () => {
    const extra = { plugins: [plugin(), logshake({ stripBelow: 'info' })], optimizeDeps: { noDiscovery: true } }
    const { server, warnings } = await viteServer(version, createProject({ ...page, ...files }), extra)
    const { code } = await server.environments.client.transformRequest(component)
    expect(code).not.toContain('GONE script')
    expect(code).toContain("log.debug('text')")
    expect(warnings).toEqual([])
  })
})
