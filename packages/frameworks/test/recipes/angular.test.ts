import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { expect, onTestFinished } from 'vitest'
import { findChromium, launchChromium } from '../../../e2e/test/browser/chromium.js'
import { createProject, type Files, frameworksRoot } from '../support/index.js'
import { marksIn } from '../support/marks.js'
import { runOnNode24, testOnNode24 } from '../support/node24.js'
import { calls, commandsOf, filesOf, logger, sectionOf } from './page.js'

const angularRoot = join(frameworksRoot, 'angular')
const chromium = findChromium()

const main = `import { Component, provideZonelessChangeDetection } from '@angular/core'
import { bootstrapApplication } from '@angular/platform-browser'
import { log } from './log'
// With noUnusedLocals, the build would fail if Angular were given this file without its calls.
const detail = (): string => 'GONE_helper'
@Component({ selector: 'app-root', template: '<p>shop</p>' })
export class App {
  readonly #log = log.child('cart')
  async ngOnInit(): Promise<void> {
    this.#log.debug('GONE_field', await 1, detail())
    ${calls('component')}
  }
}
void bootstrapApplication(App, { providers: [provideZonelessChangeDetection()] })
`

function project({ builder, options }: { builder: string; options: object }, files: Files = {}): string {
  const common = { index: 'index.html', tsConfig: 'tsconfig.json', outputPath: 'dist', progress: false }
  const build = { builder, options: { ...common, outputHashing: 'all', subresourceIntegrity: true, ...options } }
  const compilerOptions = { target: 'es2022', module: 'preserve', experimentalDecorators: true, types: [] }
  return createProject(
    {
      'angular.json': {
        version: 1,
        cli: { analytics: false, cache: { enabled: false } },
        projects: { shop: { root: '', projectType: 'application', architect: { build } } },
      },
      'tsconfig.json': {
        compilerOptions: { ...compilerOptions, noUnusedLocals: true, skipLibCheck: true },
        files: ['main.ts'],
      },
      'index.html': '<html><head><link rel="icon" href="data:,"></head><body><app-root></app-root></body></html>',
      'log.ts': logger,
      'main.ts': main,
      ...files,
    },
    angularRoot,
  )
}

const [, ...recipe] = commandsOf('Angular')[0]!
const ng = recipe.find(word => word.endsWith('ng.js'))!
const preload = recipe.slice(0, recipe.indexOf(ng))

async function ngBuild(dir: string, flags: string[], ...args: string[]): Promise<string> {
  const env = { NG_CLI_ANALYTICS: 'false', NG_BUILD_MAX_WORKERS: '1', NG_BUILD_PARALLEL_TS: '0' }
  const { stdout, stderr } = await runOnNode24(join(angularRoot, ng), {
    cwd: dir,
    flags,
    args: ['build', ...args],
    env,
  })
  return stdout + stderr
}

/** The browser refuses a script that does not fit its integrity hash, and would print a debug call that survived. */
async function expectPrinted(folder: string, marks: string[]): Promise<void> {
  if (!chromium) return
  const browser = await launchChromium(chromium)
  onTestFinished(() => browser.close())
  const page = await browser.newPage()
  await page.context().route('**', route => {
    const path = join(folder, new URL(route.request().url()).pathname)
    return existsSync(path) ? route.fulfill({ path }) : route.abort()
  })
  await page.addInitScript(`localStorage.LOGSHAKE = 'debug'`)
  const printed: string[] = []
  page.on('console', message => message.type() === 'log' && printed.push(message.text()))
  await page.goto('http://127.0.0.1/index.html')
  await expect.poll(() => printed.toSorted(), { timeout: 30_000 }).toEqual(marks)
  expect(await page.textContent('app-root')).toBe('shop')
  expect(await page.getAttribute('script[src^=main]', 'integrity')).toMatch(/^sha384-/)
}

const application = { builder: '@angular/build:application', options: { browser: 'main.ts' } }

testOnNode24('Angular', async () => {
  const dir = project(application, {
    'logshake.config.json': { strict: true },
    'main.ts': `${main}new Worker(new URL('./work.worker', import.meta.url), { type: 'module' })`,
    'work.worker.ts': `import { log } from './log'\n${calls('worker')}`,
  })
  expect((await ngBuild(dir, preload)).match(/logshake: .*?,/g)).toEqual(['logshake: 3 removed,'])
  expect(marksIn(join(dir, 'dist'))).toEqual(['KEPT_component', 'KEPT_worker'])
  await expectPrinted(join(dir, 'dist/browser'), ['KEPT_component', 'KEPT_worker'])
})

testOnNode24('Angular: a build that is not optimized keeps its logs', async () => {
  const dir = project(application)
  await ngBuild(dir, preload, '--optimization=false')
  expect(marksIn(join(dir, 'dist'))).toContain('GONE_component')
})

testOnNode24("Angular: the esbuild plugin, which stands behind Angular's, names the recipe", async () => {
  const dir = project(
    {
      builder: '@angular-builders/custom-esbuild:application',
      options: { browser: 'main.ts', plugins: ['plugins.mjs'] },
    },
    { 'plugins.mjs': `import logshake from 'logshake/esbuild'\nexport default [logshake()]` },
  )
  expect(await ngBuild(dir, [], '--optimization=false')).toContain(`build with: node ${recipe.join(' ')}`)
})

testOnNode24('Angular with webpack', async () => {
  const { builder, options } = JSON.parse(/```json\n([^]*?)```/.exec(sectionOf('Angular with webpack'))![1]!)
  const dir = project({ builder, options: { ...options, main: 'main.ts' } }, filesOf('Angular with webpack'))
  expect(await ngBuild(dir, [])).toContain('logshake: 2 removed')
  expect(marksIn(join(dir, 'dist'))).toEqual(['KEPT_component'])
  await expectPrinted(join(dir, 'dist'), ['KEPT_component'])
})
