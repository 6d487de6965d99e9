// Imports behind a plain alias are looked up on disk. Each must lead where Vite takes it.
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { createProject, writeFiles } from '../support/index.js'
import { versions, viteBuild } from './versions.js'

const logger = `import { createLogger } from 'logshake'\nexport const { debug: say } = createLogger('app')`
const sender = `export const say = text => globalThis.send(text)`

/** The logger and the function that is none lie where a wrong lookup would mix them up. */
const cases: [string, string, (dir: string) => object[], Record<string, string>][] = [
  ['a folder', '@/out', dir => [{ find: '@', replacement: join(dir, 'src') }], { 'src/out/index.ts': logger }],
  ['a file', 'out', dir => [{ find: 'out', replacement: join(dir, 'src/out.js') }], { 'src/out.js': logger }],
  [
    'the first alias that matches',
    '@/out.js',
    dir => [
      { find: /^@\/(out\.js)$/, replacement: join(dir, 'first/$1') },
      { find: '@', replacement: join(dir, 'src') },
    ],
    { 'first/out.js': logger, 'src/out.js': sender },
  ],
  [
    'a package whose name only starts like an alias',
    'kit2/out.js',
    dir => [{ find: 'kit', replacement: join(dir, 'src') }],
    { 'node_modules/kit2/package.json': '{"name":"kit2"}', 'node_modules/kit2/out.js': logger, 'src2/out.js': sender },
  ],
]

test.each(versions.flatMap(version => cases.map(each => [version, ...each] as const)))(
  '%s: a logger is found behind %s',
  async (version, _, specifier, aliasesIn, files) => {
    const dir = createProject({
      ...files,
      'index.html': `<script type="module" src="/main.js"></script>`,
      'main.js': `import { work } from './work.js'\nglobalThis.work = work`,
      'work.js': `import { say } from '${specifier}'\nexport function work() { say('GONE'); return 'KEPT' }`,
    })
    const { code } = await viteBuild(version, dir, { resolve: { alias: aliasesIn(dir) } })
    expect(code).toContain('KEPT')
    expect(code).not.toContain('GONE')
  },
)

test.each([
  ['a path that Vite finds under the root first', dir => ({ [join(dir, 'src/out.js').slice(1)]: sender }), []],
  ['an import that is external', () => ({}), ['@/out.js']],
])('%s is not taken for the logger that the alias names', async (_, filesIn, external) => {
  const dir = createProject({
    'index.html': `<script type="module" src="/main.js"></script>`,
    'main.js': `import { say } from '@/out.js'\nsay('KEPT')`,
    'src/out.js': logger,
  })
  writeFiles(dir, filesIn(dir))
  const config = { resolve: { alias: { '@': join(dir, 'src') } }, build: { rollupOptions: { external } } }
  expect((await viteBuild('vite', dir, config)).code).toContain('KEPT')
})
