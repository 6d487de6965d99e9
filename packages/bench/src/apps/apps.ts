// Programs to build. Each prints one number, and each log that it runs is at level debug and holds the word GONE.
import { appendFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { writeFiles } from '../files.js'
import { runNode } from '../processes.js'

export interface App {
  dir: string
  /** What it prints when Node runs its source. */
  prints: string
}

export type AppWriter = (dir: string, size: number) => void

const generator = new URL('../../../e2e/test/support/sample-app.js', import.meta.url)
export const { writeSampleApp } = (await import(generator.href)) as { writeSampleApp: AppWriter }

const logModule = `import { createLogger } from 'logshake'\nexport const log = createLogger('app')\n`
const lines = (count: number, line: (index: number) => string): string =>
  Array.from({ length: count }, (_, index) => `${line(index)}\n`).join('')

/** The sample app with a log that stays in each module that logs, so that all of those are parsed. */
export const writeMixedApp: AppWriter = (dir, modules) => {
  writeSampleApp(dir, modules)
  for (let id = 0; id < modules; id += 4)
    appendFileSync(join(dir, `m${id}.js`), `export function complain() { log.warn('stays'); }\n`)
}

export const writeLongFile: AppWriter = (dir, sites) =>
  writeFiles(dir, {
    'log.js': logModule,
    'main.js': `import { log } from './log.js'
      const steps = []
      ${lines(sites, index => `steps.push(n => { log.debug(() => \`GONE step ${index}: \${n}\`); return n + ${index} })`)}
      console.log(steps.reduce((total, step) => step(total), 0))`,
  })

/** Each logger is a module of its own, and one file takes them all from a barrel of `export *`. */
export const writeBarrel: AppWriter = (dir, exports) => {
  for (let index = 0; index < exports; index++) {
    const code = `import { log } from './log.js'\nexport const log${index} = log.child('part${index}')\n`
    writeFiles(dir, { [`part${index}.js`]: code })
  }
  writeFiles(dir, {
    'log.js': logModule,
    'barrel.js': lines(exports, index => `export * from './part${index}.js'`),
    'main.js': `import { ${lines(exports, index => `log${index},`)} } from './barrel.js'
      let total = 0
      ${lines(exports, index => `log${index}.debug('GONE', total); total += ${index}`)}
      console.log(total)`,
  })
}

export function createApp(parent: string, write: AppWriter, size: number): App {
  const dir = join(parent, `${write.name}-${size}`)
  write(dir, size)
  // `import` would open every module at once, and run out of file descriptors.
  writeFileSync(`${dir}.cjs`, `require(${JSON.stringify(join(dir, 'main.js'))})`)
  return { dir, prints: runNode(`${dir}.cjs`) }
}
