import { createHash } from 'node:crypto'
import style from 'text:../../page/page.css'
import page from 'text:../../page/page.html'
import script from 'text:../../page/src/page.ts'
import { reasons } from '@logshake/compiler'
import type { Report } from './format.js'

const hashOf = (text: string): string => `'sha256-${createHash('sha256').update(text).digest('base64')}'`

/** One page that needs nothing else. The report goes in as data, and the page's script shows it as text. */
export function toHtml(report: Report): string {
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
