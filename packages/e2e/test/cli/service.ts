import { execFileSync } from 'node:child_process'
import { join } from 'node:path'
import { e2eRoot, type Files } from '../support/index.js'
import { projectWith } from './command.js'

/** A TypeScript service. It prints its logs, and then where its error was made: `src/main.ts:13:16`. */
export const service = (type: 'module' | 'commonjs', compilerOptions: object = {}, more: Files = {}) =>
  projectWith({
    'package.json': { name: 'service', type },
    'tsconfig.json': {
      compilerOptions: { module: 'nodenext', rootDir: 'src', outDir: 'dist', noCheck: true, ...compilerOptions },
      include: ['src'],
    },
    'logshake.config.json': { adopt: ['console'] },
    'src/log.ts': `import { createLogger } from 'logshake'
export const log = createLogger('shop', { level: 'debug' })`,
    'src/main.ts': `import { log } from './log.js'

const pens: number = 2
log.debug('GONE cart', {
  pens,
})
console.log(\`GONE with \${pens} pens\`)
// logshake-keep
console.log('kept on purpose')
log.info('ready', pens)
function fail(): string {
  log.debug('GONE before failing')
  const made = new Error('no')
  return made.stack!
}
console.info(/main\\.\\w+:\\d+:\\d+/.exec(fail())![0])`,
    ...more,
  })

export const servicePrints = ['kept on purpose', '[shop] ready 2', 'main.ts:13:16']

export function tsc(dir: string): string {
  execFileSync(process.execPath, [join(e2eRoot, 'node_modules/typescript6/bin/tsc')], { cwd: dir })
  return dir
}
