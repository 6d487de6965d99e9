import { spawnSync } from 'node:child_process'
import { readFileSync, rmSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import { styleText } from 'node:util'

process.chdir(fileURLToPath(new URL('..', import.meta.url)))
rmSync('dist', { recursive: true, force: true })
const { bundlers } = await import('./bundlers.js')
const { measure, run } = await import('./measure.js')

/** @type {(title: string, text?: string) => void} */
function section(title, text = '') {
  console.log(`\n${process.stdout.isTTY ? styleText('bold', title) : title}\n`)
  if (text) console.log(text.trimEnd().replace(/^(?=.)/gm, '  '))
}

/** @type {(...args: string[]) => string} */
function logshake(...args) {
  const command = ['node_modules/logshake/bin.js', ...args, '--mode', 'production']
  const { status, stdout, stderr } = spawnSync(process.execPath, command, { encoding: 'utf8' })
  if (status !== 0) throw new Error(stderr)
  return stdout
}

/** @type {(rows: (string | number)[][]) => string} */
function table(rows) {
  const cells = rows.map(row => row.map(cell => cell.toLocaleString('en')))
  const widths = cells[0].map((_, at) => Math.max(...cells.map(row => row[at].length)))
  return cells.map(row => row.map((cell, at) => cell[at ? 'padStart' : 'padEnd'](widths[at])).join('  ')).join('\n')
}

/** @type {(text: string) => string} */
const fromExport = text => text.slice(text.indexOf('export '))

section('The toggles, in examples/shop/logshake.config.ts', fromExport(readFileSync('logshake.config.ts', 'utf8')))
section('src/checkout.js before', fromExport(readFileSync('src/checkout.js', 'utf8')))
section('src/checkout.js after', fromExport(logshake('explain', 'src/checkout.js')))

section('Building and running, with and without the plugin')
const rows = [['bundler', 'no plugin', 'logshake', 'all off', 'removed', 'guarded', 'inlined', 'left', 'output']]
for (const name of Object.keys(bundlers)) {
  console.log(`  ${name}`)
  const { bytes, totals, isSame } = await measure(name)
  const { removed, guarded, inlined, left } = totals
  rows.push([name, ...bytes, removed, guarded, inlined, left, isSame ? 'same' : 'DIFFERS'])
  if (!isSame) process.exitCode = 1
}

section('The Vite bundle prints', run('dist/vite/shaken.js', ''))
section('Minified bytes, and verdicts', table(rows))
logshake('check', 'src', '--report', 'dist/report.html')
console.log(`
  "all off" has every toggle false. "same": each bundle printed what the one
  without the plugin prints under the matching filter.

Next:
  LOGSHAKE=+db node examples/shop/dist/vite/shaken.js   switches the guarded label on
  examples/shop/dist/report.html                        lists every site`)
