import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { build, createServer, preview } from 'vite'
import { expect, onTestFinished, test, vi } from 'vitest'
import { findChromium, launchChromium } from '../browser/chromium.js'
import { patiently } from '../rollup/family.js'
import { createProject, run } from '../support/index.js'
import { readOutput } from '../vite/versions.js'
import { root, snippets } from './pages.js'

const named = (comment: string) =>
  snippets.find(({ place, code }) => place.startsWith('README') && code.startsWith(comment))!.code

const chromium = findChromium()

test.skipIf(!chromium)('the first example shows its debug log under the dev server, and not in the build', async () => {
  const dir = createProject({
    'index.html': '<link rel="icon" href="data:,"><script type="module" src="/src/main.js"></script>',
    'vite.config.js': named('// vite.config.js'),
    'src/main.js': named('// src/main.js'),
  })
  const address = { host: '127.0.0.1', port: 0 }
  const config = { root: dir, logLevel: 'silent', server: address, preview: address } as const
  const browser = await launchChromium(chromium!)
  onTestFinished(() => browser.close())
  onTestFinished(() => void vi.unstubAllEnvs())

  async function consoleAt(url: string) {
    const page = await browser.newPage()
    const texts: string[] = []
    page.on('console', message => message.text().startsWith('[vite]') || texts.push(message.text()))
    await page.goto(url)
    await expect.poll(() => texts.at(-1), patiently).toContain('ready')
    await page.close()
    return texts
  }

  vi.stubEnv('NODE_ENV', 'development')
  const dev = await createServer({ ...config, cacheDir: join(dir, 'node_modules/.vite') })
  onTestFinished(() => dev.close())
  await dev.listen()
  expect(await consoleAt(dev.resolvedUrls!.local[0]!)).toEqual([
    expect.stringMatching(/cart.*\{"pens":2\}/),
    expect.stringContaining('ready'),
  ])

  vi.stubEnv('NODE_ENV', 'production')
  await build(config)
  expect(readOutput(join(dir, 'dist'))).not.toMatch(/\bcart\b|\bpens\b/)
  const built = await preview(config)
  onTestFinished(() => built.close())
  expect(await consoleAt(built.resolvedUrls!.local[0]!)).toEqual([expect.stringContaining('ready')])
})

test('the call sites become what the README shows', async () => {
  const command = join(root, JSON.parse(readFileSync(join(root, 'package.json'), 'utf8')).bin.logshake)
  const body = (code: string) =>
    code
      .split('\n')
      .slice(1)
      .filter(line => line.length > 1)
  const dir = createProject({
    'logshake.config.ts': named('// logshake.config.ts'),
    'log.js': `import { createLogger, defineLabels } from 'logshake'
      export const L = defineLabels(['db', 'audit'])
      export const log = createLogger('shop', { labels: L })`,
    'main.js': `import { log, L } from './log.js';${named('// What you write')}`,
  })
  const { stdout } = await run(command, { cwd: dir, args: ['explain', 'main.js'] })
  expect(body(stdout)).toEqual(body(named('// What ships')))
})
