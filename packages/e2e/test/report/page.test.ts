import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import type { Browser } from 'playwright-core'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { loadConfig } from '@logshake/plugin/internal/config/load'
import { finishReport } from '@logshake/plugin/internal/report/finish'
import { found, sample, site } from '../../../plugin/test/report/findings.js'
import { findChromium, launchChromium } from '../browser/chromium.js'
import { createProject } from '../support/index.js'

const chromium = findChromium()

describe.skipIf(!chromium)('the report page', () => {
  let browser: Browser
  beforeAll(async () => void (browser = await launchChromium(chromium!)))
  afterAll(() => browser?.close())

  async function open(findings = sample, mode = 'production') {
    const root = createProject()
    await finishReport(await loadConfig({ report: 'report.html' }, { root, mode }), findings, root)
    const page = await browser.newPage()
    const [problems, requests]: string[][] = [[], []]
    page.on('pageerror', error => problems!.push(error.message))
    page.on('console', message => problems!.push(message.text()))
    page.on('request', request => requests!.push(request.url()))
    await page.goto(pathToFileURL(join(root, 'report.html')).href)
    const texts = (selector: string) => page.locator(selector).allTextContents()
    return { page, problems, requests, texts, verdicts: () => texts('#sites .badge') }
  }

  test('shows every fact of a site, and needs nothing else', async () => {
    const { texts, verdicts, problems, requests } = await open()
    expect(await verdicts()).toEqual(['inlined', 'guarded', 'left', 'removed'])
    expect(await texts('#sites .removed td')).toEqual([
      'removed',
      'log.debug(explain(query))src/main.ts:10:1Drops calls to explain',
      'shop',
      'debug',
      'stripBelow',
      '25',
    ])
    expect(await texts('.reason')).toEqual([expect.stringContaining('can hold something other than this logger')])
    expect(await texts('details li')).toEqual([
      expect.stringContaining('An effect'),
      expect.stringMatching(/^this\.say\('x'\).*needs .*this\.say.* in calls/),
      expect.stringContaining('use(log)'),
    ])
    expect([problems, requests!.length]).toEqual([[], 1])
  })

  test('searches, filters, sorts and resets', async () => {
    const { page, texts, verdicts } = await open()
    await page.fill('#search', 'MAIN explain')
    expect([await verdicts(), await texts('#count')]).toEqual([['removed'], ['1 of 4 sites']])
    await page.click('#reset')
    await page.click('#verdicts .left')
    await page.click('#verdicts .inlined')
    expect(await verdicts()).toEqual(['inlined', 'left'])
    await page.click('#reset')
    await page.selectOption('#kind', 'db')
    expect(await verdicts()).toEqual(['guarded'])
    await page.click('#reset')
    await page.selectOption('#order', 'bytes')
    expect(await texts('#sites .number')).toEqual(['25', '17', '14', '6'])
  })

  test('shows where the bytes were, and a bar filters', async () => {
    const { page, texts, verdicts } = await open()
    expect(await texts('.bar')).toEqual(['src/main.ts56 B', 'src/cli.ts6 B'])
    const widthOf = async (verdict: string) => (await page.locator(`.track .${verdict}`).boundingBox())!.width
    expect((await widthOf('removed')) / (await widthOf('inlined'))).toBeCloseTo(25 / 6, 1)
    await page.selectOption('#grouping', 'by config key')
    await page.click('.bar:has-text("labels.db")')
    expect(await verdicts()).toEqual(['guarded'])
  })

  test('shows a large report a part at a time, and searches all of it', async () => {
    const sites = Array.from({ length: 20_000 }, (_, line) => site({ line: line + 1 }))
    const { page } = await open([found('big.js', { sites })])
    const rows = () => page.locator('#sites tr').count()
    expect(await rows()).toBe(200)
    await page.click('#more')
    expect(await rows()).toBe(1200)
    await page.fill('#search', 'big.js:19999:')
    expect(await rows()).toBe(1)
  })

  test('shows source text as text', async () => {
    const text = `</script><!--<script><b id=made onclick="x">&amp; $& $' \u2028`
    const facts = site({ text, logger: text, labels: [text], key: text, droppedCalls: [text] })
    const { page, texts, problems } = await open([found(text, { sites: [facts] })], text)
    expect(await texts('#sites code, .bar code')).toEqual([text, text, text])
    expect([await page.locator('#made').count(), problems]).toEqual([0, []])
  })

  test('says so when there is no site', async () => {
    const { texts, problems } = await open([])
    expect([await texts('#count'), problems]).toEqual([['0 sites'], []])
  })
})
