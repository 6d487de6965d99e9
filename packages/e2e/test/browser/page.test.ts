import { originalPositionFor, TraceMap } from '@jridgewell/trace-mapping'
import vue from '@vitejs/plugin-vue'
import logshake from 'logshake/vite'
import type { Browser, ConsoleMessage } from 'playwright-core'
import { preview } from 'vite'
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest'
import { loggerModule, patiently } from '../rollup/family.js'
import { createProject, writeFiles } from '../support/index.js'
import { viteBuild, viteServer } from '../vite/versions.js'
import { findChromium, launchChromium } from './chromium.js'

const executable = findChromium()

const html = '<link rel="icon" href="data:,"><div id="app"></div><script type="module" src="/main.ts"></script>'
const shop = {
  'index.html': html,
  'log.ts': `import { createLogger, defineLabels } from 'logshake'
export const L = defineLabels(['net'])
export const log = createLogger('shop', { labels: L })`,
  'main.ts': `import { L, log } from './log'
type Cart = { items: number }
const cart: Cart = { items: 2 }
log.debug('DETAIL', () => cart.items)
log.at(L.net, 'request')
log.info('opened')
if (cart.items) log.warn(
  'low stock',
)
document.title = 'done'`,
}

describe.skipIf(!executable)('in Chromium', () => {
  let browser: Browser
  beforeAll(async () => void (browser = await launchChromium(executable!)))
  afterAll(() => browser?.close())

  async function openPage(url: string) {
    const page = await browser.newPage()
    onTestFinished(() => page.close())
    const messages: ConsoleMessage[] = []
    page.on('console', message => message.text().startsWith('[vite]') || messages.push(message))
    const errors: Error[] = []
    page.on('pageerror', error => errors.push(error))
    onTestFinished(() => expect(errors).toEqual([]))
    await page.goto(url)
    // Playwright does not fill in formats.
    const texts = () => messages.map(message => message.text().replace(/^\[%s\] (.*) (shop|app)\b/, '$1'))
    const reloadWith = async (filter: string) => {
      await page.evaluate(text => (localStorage.LOGSHAKE = text), filter)
      messages.length = 0
      await page.reload()
    }
    return { page, messages, texts, reloadWith }
  }

  /** The place that the developer tools show beside a message: its top frame, through the source map. */
  async function shownPlace(message: ConsoleMessage) {
    const { url, lineNumber, columnNumber } = message.location()
    const mapUrl = /\/\/# sourceMappingURL=(\S+)\s*$/.exec(await (await fetch(url)).text())![1]!
    const map = new TraceMap(await (await fetch(new URL(mapUrl, url))).text())
    const { source, line } = originalPositionFor(map, { line: lineNumber + 1, column: columnNumber })
    return `${source?.split('/').at(-1)}:${line}`
  }

  async function serveBuild(options: object, build: object) {
    const root = createProject(shop)
    const { outDir, code } = await viteBuild('vite', root, { plugins: [logshake(options)], build })
    const address = { host: '127.0.0.1', port: 0 }
    const server = await preview({ root, configFile: false, logLevel: 'silent', build: { outDir }, preview: address })
    onTestFinished(() => server.close())
    return { code, url: server.resolvedUrls!.local[0]! }
  }

  test.each(['vite', 'vite7'] as const)(
    "the console shows the caller's line under the %s dev server",
    async version => {
      const { origin } = await viteServer(version, createProject(shop))
      const { messages, texts, reloadWith } = await openPage(origin())
      await expect.poll(texts, patiently).toEqual(['opened', 'low stock'])
      expect(messages.map(message => message.type())).toEqual(['info', 'warning'])
      expect(await Promise.all(messages.map(shownPlace))).toEqual(['main.ts:6', 'main.ts:7'])

      await reloadWith('debug,+net')
      await expect.poll(texts, patiently).toEqual(['DETAIL 2', 'request', 'opened', 'low stock'])
      expect(await shownPlace(messages[1]!)).toBe('main.ts:5')
    },
  )

  test("the console shows the caller's line in a minified build with sites", async () => {
    const { url } = await serveBuild({ sites: true }, { minify: true, sourcemap: true })
    const { messages, texts } = await openPage(url)
    await expect.poll(texts, patiently).toEqual(['opened', 'low stock'])
    expect(await Promise.all(messages.map(shownPlace))).toEqual(['main.ts:6', 'main.ts:7'])
  })

  test('a production page lacks the removed logs, and localStorage switches the others', async () => {
    const { code, url } = await serveBuild({}, { minify: true })
    expect(code).not.toMatch(/DETAIL|main\.ts/)
    const { page, texts, reloadWith } = await openPage(url)
    await expect.poll(texts, patiently).toEqual(['opened', 'low stock'])
    expect(await page.title()).toBe('done')

    await reloadWith('warn,+net')
    await expect.poll(texts, patiently).toEqual(['request', 'low stock'])
    await reloadWith('debug')
    await expect.poll(texts, patiently).toEqual([expect.stringContaining('stripBelow'), 'opened', 'low stock'])
  })

  test('records carry their site, also in a worker', async () => {
    const dir = createProject({
      'index.html': html,
      'log.ts': `import { createLogger } from 'logshake'
        export const log = createLogger('app', { sink: ({ site }) => console.log(Object.values(site!).join(':')) })`,
      'main.ts': `import { log } from './log'\n\n  log.info('page')
        new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' })`,
      'worker.ts': `import { log } from './log'\nlog.info('worker')`,
    })
    const { texts } = await openPage((await viteServer('vite', dir)).origin())
    await expect.poll(texts, patiently).toEqual(['main.ts:3:3', 'worker.ts:2:1'])
  })

  test('a Vue component that logs is updated in place, and keeps its state when only its template changes', async () => {
    const component = (label: string, message: string) => `<script setup>
import { ref } from 'vue'
import { log } from './log.js'
const count = ref(0)
const add = () => log.info('${message}', () => count.value)
</script>
<template><button @click="count++, add(), log.warn('markup')">${label} {{ count }}</button></template>`
    const dir = createProject({
      'index.html': html,
      'log.js': loggerModule(),
      'App.vue': component('old', 'first'),
      'main.ts': `import { createApp } from 'vue'\nimport App from './App.vue'\ncreateApp(App).mount('#app')`,
    })
    const { origin } = await viteServer('vite', dir, { plugins: [vue(), logshake({ strict: true })] })
    const { page, texts } = await openPage(origin())
    await page.click('text=old 0')
    await page.evaluate('globalThis.sameVisit = true')

    writeFiles(dir, { 'App.vue': component('new', 'first') })
    await page.click('text=new 1')
    writeFiles(dir, { 'App.vue': component('newest', 'second') })
    await page.click('text=newest 0')
    await expect.poll(texts, patiently).toEqual(['first 1', 'markup', 'first 2', 'markup', 'second 1', 'markup'])
    expect(await page.evaluate('globalThis.sameVisit')).toBe(true)
  })
})
