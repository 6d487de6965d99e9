import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect } from 'vitest'
import { marksIn } from '../support/marks.js'
import { expectOnlyLogsGone, type Marks } from './routes.js'

/** A config that lists each environment's modules in a file. `place` says where logshake stands, if anywhere. */
export const viteConfig = (imports: string, plugins: string, place: 'first' | 'last' | undefined) => `
import { writeFileSync } from 'node:fs'
import logshake from 'logshake/vite'
${imports}
const lister = {
  name: 'lister',
  generateBundle(_, bundle) {
    const ids = Object.values(bundle).flatMap(chunk => Object.keys(chunk.modules ?? {}))
    writeFileSync(this.environment.name + '.modules', ids.join('\\n').replaceAll(import.meta.dirname, ''))
  },
}
export default { plugins: [${place === 'first' ? 'logshake(), ' : ''}${plugins}, ${place === 'last' ? 'logshake(), ' : ''}lister] }`

export interface ViteOutput extends Marks {
  modules: Record<keyof Marks, string[]>
}

export function readOutput(dir: string, outDir: string): ViteOutput {
  const modulesOf = (environment: string) => readFileSync(join(dir, `${environment}.modules`), 'utf8').split('\n')
  return {
    client: marksIn(join(dir, outDir, 'client')),
    server: marksIn(join(dir, outDir, 'server')),
    modules: { client: modulesOf('client'), server: modulesOf('ssr') },
  }
}

export function expectNothingGained(plain: ViteOutput, built: ViteOutput): void {
  for (const side of ['client', 'server'] as const) {
    expect(built.modules[side]).toContainEqual(expect.stringContaining('lib/log.js'))
    expect
      .soft(
        built.modules[side].filter(id => !plain.modules[side].includes(id)),
        side,
      )
      .toEqual([])
  }
  expectOnlyLogsGone(plain, built)
}
