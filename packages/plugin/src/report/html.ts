import { createHash } from 'node:crypto'
import { readFile } from 'node:fs/promises'
import { reasons } from '../../../compiler/dist/reasons.js'
import type { Report } from './format.js'

const read = async (path: string): Promise<string> =>
  // A browser hashes inline text with its line ends normalised.
  (await readFile(new URL(path, import.meta.url), 'utf8')).replaceAll('\r\n', '\n')

const hashOf = (text: string): string => `'sha256-${createHash('sha256').update(text).digest('base64')}'`

/** One page that needs nothing else. The report goes in as data, and the page's script shows it as text. */
export async function toHtml(report: Report): Promise<string> {
  const [page, style, script] = await Promise.all([
    read('../../page/page.html'),
    read('../../page/page.css'),
    read('../../page/dist/page.js'),
  ])
  const data = JSON.stringify({ report, reasons }).replaceAll('<', '\\u003c')
  const policy = `default-src 'none'; style-src ${hashOf(style)}; script-src ${hashOf(script)}`
  const head = [
    `<meta http-equiv="Content-Security-Policy" content="${policy}" />`,
    `<style>${style}</style>`,
    `<script id="data" type="application/json">${data}</script>`,
    `<script type="module">${script}</script>`,
  ]
  return page.replace('<!-- policy, style, data and script -->', () => head.join('\n'))
}
