// A log's read can be an effect's only subscription. Each case must print and show the same without its logs.
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { svelte } from '@sveltejs/vite-plugin-svelte'
import vue from '@vitejs/plugin-vue'
import solid from 'vite-plugin-solid'
import { describe, expect, test } from 'vitest'
import { cut } from '../../../e2e/test/call-sites/cases.js'
import { build, createProject, run } from '../support/index.js'

const frameworks = {
  vue: {
    file: 'App.vue',
    plugins: () => [vue()],
    mount: `import { createApp } from 'vue'\ncreateApp(App).mount(document.body)`,
  },
  svelte: {
    file: 'App.svelte',
    plugins: () => [svelte({ configFile: false })],
    mount: `import { mount } from 'svelte'\nmount(App, { target: document.body })`,
  },
  solid: {
    file: 'App.jsx',
    plugins: () => [solid()],
    mount: `import { render } from 'solid-js/web'\nrender(App, document.body)`,
  },
  signals: {
    file: 'App.js',
    plugins: () => [],
    mount: `await App(document.body.appendChild(document.createElement('button')))`,
  },
}

const logModule = `import { createLogger, defineLabels } from 'logshake'
export const L = defineLabels(['net', 'db'])
export const log = createLogger('app', { labels: L, sink: ({ args }) => out(...args) })`

const options = { labels: { net: false, db: 'runtime' }, adopt: ['console'] }
const external = ['@angular/compiler', '@angular/core', '@angular/platform-browser']

describe.each(Object.entries(frameworks))('%s', (name, { file, plugins, mount }) => {
  const [, cases] = cut(readFileSync(new URL(`fixtures/${name}.txt`, import.meta.url), 'utf8'), '===')

  test.each(cases)('%s', async (_, text) => {
    const [app, others] = cut(text, '---')
    const main = `import './log.js'\nimport App from './${file}'\n${mount}`
    const dir = createProject({ 'log.js': logModule, 'main.js': main, [file]: app, ...Object.fromEntries(others) })
    const settings = { dir, platform: 'browser', minify: true, external } as const
    const plain = await build('vite', { ...settings, before: plugins(), options: false })
    const built = await build('vite', { ...settings, before: plugins(), options })
    const click = async (bundle: string) => (await run(join(import.meta.dirname, 'click.js'), { args: [bundle] })).lines

    const expected = (await click(plain.file)).filter(line => !line.startsWith('GONE'))
    expect(expected.filter(line => line.includes('<button')).length).toBeGreaterThan(2)
    expect(await click(built.file)).toEqual(expected)
    expect(built.code.match(/.{0,80}GONE.{0,80}/g)).toBeNull()
    expect(built.warnings).toEqual(plain.warnings)
  })
})
