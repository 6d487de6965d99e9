import { spawnSync } from 'node:child_process'
import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { stripVTControlCharacters } from 'node:util'
import { expect, test } from 'vitest'
import { findChromium, launchChromium } from '../browser/chromium.js'
import { e2eRoot } from '../support/index.js'

const chromium = findChromium()
const folderOf = (example: string) => join(e2eRoot, '../../examples', example)

/** Runs one of an example's own scripts, and gives what it printed on both streams. */
function npmRun(example: string, script: string, LOGSHAKE = '') {
  const { NODE_ENV: _mode, ...env } = process.env
  const options = { cwd: folderOf(example), env: { ...env, LOGSHAKE }, shell: true, encoding: 'utf8' } as const
  const { status, stdout } = spawnSync(`npm run --silent ${script} 2>&1`, options)
  expect(status, stdout).toBe(0)
  return stripVTControlCharacters(stdout)
}

/** Builds an example, and holds its bundle and its summary to what the comments in its source say. */
function buildExample(example: string, removedTexts: string[]) {
  const output = npmRun(example, 'build')
  const read = (folder: string, name: RegExp) =>
    readdirSync(join(folderOf(example), folder), { recursive: true, encoding: 'utf8' })
      .filter(file => name.test(file))
      .map(file => readFileSync(join(folderOf(example), folder, file), 'utf8'))
      .join('\n')
  const [source, bundle] = [read('src', /./), read('dist', /\.js$/)]
  const count = (verdict: string) => source.split(`// ${verdict}\n`).length - 1
  expect(output).toContain(`${count('removed')} removed, ${count('guarded')} guarded, 0 inlined`)
  expect(output).not.toMatch(/\d (?:kept|undecided)/)
  expect(output).not.toMatch(/warning/i)
  expect(removedTexts.filter(text => source.includes(text) && !bundle.includes(text))).toEqual(removedTexts)
}

test.each([
  {
    example: 'rollup',
    removed: ['making a slug', 'split into'],
    prints: 'ship-only-the-logs-you-choose\n',
    label: '+timing',
    adds: '[slug] done after',
  },
  {
    example: 'esbuild',
    removed: ['computing term', 'empty cache'],
    prints: '[fibonacci] term 30 is 832040\n',
    label: '+cache',
    adds: '[fibonacci] terms kept: 31',
  },
  {
    example: 'webpack',
    removed: ['starting with', 'waiting:'],
    prints: '[mailer] sent Welcome\n[mailer] sent Invoice\n',
    label: '+retry',
    adds: '[mailer] trying again: Invoice',
  },
])('the $example example builds, loses its removed logs and runs', ({ example, removed, prints, label, adds }) => {
  buildExample(example, removed)
  const output = npmRun(example, 'start')
  expect(output).toContain(prints)
  expect(output).not.toContain(adds)
  expect(npmRun(example, 'start', label)).toContain(adds)
})

test('the vite example builds, loses its removed logs and runs in a browser', async ({ skip }) => {
  buildExample('vite', ['repainted', 'listening on'])
  skip(!chromium, 'There is no browser')
  const { preview } = await import('vite')
  const server = await preview({ root: folderOf('vite'), configFile: false, preview: { host: '127.0.0.1', port: 0 } })
  const browser = await launchChromium(chromium!)
  try {
    const page = await browser.newPage()
    const lines: string[] = []
    page.on('console', message => message.type() !== 'error' && lines.push(message.text()))
    await page.goto(server.resolvedUrls!.local[0]!)
    await page.click('button')
    await page.evaluate("localStorage.LOGSHAKE = '+clicks'")
    await page.reload()
    await page.click('button')
    expect(await page.textContent('button')).toBe('1')
    expect(lines.map(line => /ready|clicked with/.exec(line)?.[0])).toEqual(['ready', 'ready', 'clicked with'])
  } finally {
    await Promise.all([browser.close(), server.close()])
  }
})

test('the demo shows a call site, and smaller bundles that print the same in four bundlers', () => {
  const output = npmRun('shop', 'demo')
  expect(output.match(/checking out the/g)).toHaveLength(1)
  const rows = output.match(/^ {2}\w+ +[\d, ]+ same$/gm)!.map(row => row.replaceAll(',', '').trim().split(/ +/))
  expect(rows.map(([bundler]) => bundler)).toEqual(['vite', 'rollup', 'esbuild', 'webpack'])
  for (const [, plain, shaken, silent, ...verdicts] of rows.map(row => row.slice(0, -1).map(Number))) {
    expect([shaken! < plain!, silent! < shaken!, verdicts.at(-1)]).toEqual([true, true, 0])
  }
})
