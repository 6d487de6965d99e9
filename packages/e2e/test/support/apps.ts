// Programs that the tests of several bundlers build, with what they must show.
import { mkdirSync, readFileSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { originalPositionFor, sourceContentFor, TraceMap } from '@jridgewell/trace-mapping'
import { expect } from 'vitest'
import { createProject, type Files, writeFiles } from './project.js'

/** A logger that prints a record's arguments, and its site if it has one. */
export const loggerModule = `import { createLogger } from 'logshake'
const sink = ({ args, site }) => console.log(...args, ...(site ? [site.file + ':' + site.line + ':' + site.column] : []))
export const log = createLogger('app', { sink })
`

/** Exports the same name, but no logger. */
export const impostorModule = `export const log = { debug: text => console.log('mine', text), warn() {} }\n`

/** `main.js` reaches the logger through a barrel, so it must follow a file that it does not import. */
export const smallApp = {
  'log.js': loggerModule,
  'barrel.js': `export * from './log.js'\n`,
  'main.js': `import { log } from './barrel.js'\nlog.debug('DETAIL')\nlog.warn('kept')\n`,
}

export const effectModule = `import { log } from './log.js'\nlet n = 0\nlog.debug('GONE', n++)\nconsole.log(n)\n`
export const escapeModule = `import { log } from './log.js'\nlog.debug('GONE')\nglobalThis.use(log)\n`

const logs = (from: string, name: string) =>
  `import { log } from '${from}'\nlog.debug('GONE ${name}')\nlog.warn('${name}')\n`

export const mixedAppPrints = [
  'alias',
  'paths',
  'workspace',
  'dependency',
  'commonjs',
  'decorated',
  'jsx b',
  'query',
  'odd folder',
  'byte-order mark',
]

/** Needs the alias `~` for `src`, the paths of its tsconfig.json, and JSX in `src/view.js`. The entry is `main.ts`. */
export function createMixedApp(name = 'project'): string {
  const dir = createProject(
    {
      'tsconfig.json': {
        compilerOptions: {
          paths: { '@app/*': ['./src/*'] },
          experimentalDecorators: true,
          jsx: 'react',
          jsxFactory: 'h',
        },
      },
      'main.ts': ['./src/alias.js', './src/paths.ts', './src/workspace.js', 'dependency', './src/old.cjs']
        .concat('./src/decorated.ts', './src/view.js', './src/query.js?version=2', './src/é (1)/odd.js', './src/bom.js')
        .map(path => `import '${path}'\n`)
        .join(''),
      'src/log.js': loggerModule,
      'src/index.ts': `export * from './log'\n`,
      'src/alias.js': logs('~/index.ts', 'alias'),
      'src/paths.ts': logs('@app/index', 'paths'),
      'src/workspace.js': logs('shared', 'workspace'),
      'src/old.cjs': `const { log } = require('./log.js')\nlog.debug('GONE commonjs')\nlog.warn('commonjs')\n`,
      'src/decorated.ts': `import { log } from './log.js'
        const noted = (...parts: unknown[]): void => void parts
        @noted class Cart { @noted add(@noted item: string) { log.debug('GONE', item); log.warn(item) } }
        new Cart().add('decorated')`,
      'src/view.js': `/** @jsxRuntime classic @jsx h */
        import { log } from './log.js'
        const h = tag => tag
        log.warn('jsx', <b onClick={() => { log.debug('GONE jsx') }} />)`,
      'src/query.js': logs('./log.js', 'query'),
      'src/é (1)/odd.js': logs('../log.js', 'odd folder'),
      'src/bom.js': `\uFEFF${logs('./log.js', 'byte-order mark')}`.replaceAll('\n', '\r\n'),
      'node_modules/dependency/package.json': {
        name: 'dependency',
        version: '1.0.0',
        type: 'module',
        main: 'index.js',
      },
      'node_modules/dependency/log.js': loggerModule,
      'node_modules/dependency/index.js': logs('./log.js', 'dependency'),
    },
    { name },
  )
  const shared = join(dir, 'packages/shared')
  writeFiles(shared, {
    'package.json': { name: 'shared', type: 'module', exports: './log.js' },
    'log.js': loggerModule,
  })
  mkdirSync(join(dir, 'node_modules'), { recursive: true })
  symlinkSync(shared, join(dir, 'node_modules/shared'), 'junction')
  return dir
}

/** Has marks behind a removal of several lines, and behind non-ASCII text on the line of another. */
export const mappedModule = `import { log } from './log.js'
log.debug(
  'GONE',
  () => 'over several lines',
)
console.log('FIRST_MARK')
const text = '日本🙂'; log.debug('GONE é', text); console.log(text, 'SECOND_MARK')
`

/** Where a part starts, moved by `shift` characters. As a source map counts: lines from 1, columns from 0. */
export function positionOf(text: string, part: string, shift = 0) {
  const rows = text.slice(0, text.indexOf(part) + shift).split('\n')
  return { line: rows.length, column: rows.at(-1)!.length }
}

/** The map must lead from each mark in the bundle to that mark in the file as it was written. */
export function expectMarksMapped({ code, map }: { code: string; map: any }, file: string, original: string): void {
  expect(code).not.toContain('GONE')
  const traced = new TraceMap(map)
  for (const mark of ['FIRST_MARK', 'SECOND_MARK']) {
    // A string starts at its quote, which a bundler may change.
    const found = originalPositionFor(traced, positionOf(code, mark, -1))
    expect(found).toMatchObject({ source: expect.stringContaining(file), ...positionOf(original, mark, -1) })
    expect(sourceContentFor(traced, found.source!)).toBe(original)
  }
}

/** Each site of the project's `report.json`, as `file:line:column verdict`. */
export function reportedSites(dir: string): string[] {
  const { sites } = JSON.parse(readFileSync(join(dir, 'report.json'), 'utf8'))
  return sites.map(({ file, line, column, verdict }: any) => `${file}:${line}:${column} ${verdict}`)
}

/** Its one call is removed, and with it all use of the `debug` package. */
export const debugApp: Files = {
  'trace.js': `import createDebug from 'debug'\nexport const trace = createDebug('app')\n`,
  'main.js': `import { trace } from './trace.js'\ntrace('GONE')\nconsole.log('done')\n`,
}

export const svelteComponent = `<script>
  import { log } from './log.js'
  let count = $state(1)
  log.debug(
    'GONE script',
  )
  // logshake-keep
  log.debug('kept')
  log.warn('script')
  console.log('FIRST_MARK')
  const text = '日本🙂'; log.debug('GONE é', text); console.log(text, 'SECOND_MARK')
</script>

<button onclick={() => { log.debug('GONE template'); count++ }}>log.debug('text') {count}</button>
`

export const svelteApp: Files = {
  'log.js': loggerModule,
  'App.svelte': svelteComponent,
  'main.js': `import { render } from 'svelte/server'\nimport App from './App.svelte'\nconsole.log(render(App).body)\n`,
}
