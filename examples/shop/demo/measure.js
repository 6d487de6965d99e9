import { spawnSync } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { resolve } from 'node:path'
import { bundlers } from './bundlers.js'

const everythingOff = { levels: { fatal: false, error: false, warn: false }, labels: { db: false, audit: false } }

/**
 * What a bundle prints under a filter.
 * @type {(file: string, filter: string) => string}
 */
export function run(file, filter) {
  const env = { ...process.env, LOGSHAKE: filter, FORCE_COLOR: '0' }
  const { status, stdout, stderr } = spawnSync(process.execPath, [file], { env, encoding: 'utf8' })
  if (status !== 0) throw new Error(`${file} failed:\n${stderr}`)
  return stdout + stderr
}

/**
 * Builds the shop without the plugin, with it, and with every log removed. Runs all three.
 * @type {(name: string) => Promise<{ bytes: number[], totals: Record<string, number>, isSame: boolean }>}
 */
export async function measure(name) {
  const { default: logshake } = await import(`logshake/${name}`)
  const [plain, shaken, silent] = ['plain', 'shaken', 'silent'].map(kind => resolve(`dist/${name}/${kind}.js`))
  const report = `dist/${name}/report.json`
  await bundlers[name](plain, [])
  await bundlers[name](shaken, [logshake({ mode: 'production', report })])
  await bundlers[name](silent, [logshake({ mode: 'production', report: false, ...everythingOff })])
  return {
    bytes: [plain, shaken, silent].map(file => readFileSync(file).length),
    totals: JSON.parse(readFileSync(report, 'utf8')).totals,
    // The plain bundle needs a filter to write what the config decides at build time.
    isSame:
      run(shaken, '') === run(plain, 'warn,+audit') &&
      run(shaken, '+db') === run(plain, 'warn,+audit,+db') &&
      run(silent, '') === run(plain, 'none'),
  }
}
