import { expect, test } from 'vitest'
import { build, mainBundlers } from '../support/index.js'
import { logshake, projectWith } from './command.js'

const app = {
  'logshake.config.json': { adopt: ['console', 'debug'] },
  'log.js': `import { createLogger } from 'logshake'\nexport const log = createLogger('shop')`,
  'node_modules/wire/package.json': { name: 'wire', type: 'module', main: 'index.js' },
  'node_modules/wire/index.js': `export function wire(out) { out.debug('socket closed'); console.log('usage: wire') }`,
  'main.js': String.raw`import createDebug from 'debug'
import { wire } from 'wire'
import { log } from './log.js'
const debug = createDebug('shop'), id = Date.now()
log.debug('caf\u00e9 "quoted" it\'s\nnew')
log.debug(() => ${'`cart ${id} has been loaded`'})
log.debug('joined ' + 'in two ' + id)
debug('a plain function %d', id)
console.log(id, 'on the console')
// None of these is a finding.
log.debug('payment failed'); globalThis.title = 'payment failed'
log.debug('retrying now'); log.warn('retrying now')
log.debug('socket closed'); wire(globalThis.out)
// logshake-keep
console.log('kept ' + 'on purpose')`,
}

const sourceLines = (stderr: string) =>
  Array.from(stderr.matchAll(/call at main\.js:(\d+)/g), ([, line]) => +line!).sort()

test.each(mainBundlers)('finds just what ships in a minified bundle of %s', async bundler => {
  const dir = projectWith(app)
  const without = await build(bundler, { dir, minify: true, options: false })
  const { status, stdout, stderr } = logshake(dir, 'verify', without.outDir)
  expect({ status, lines: sourceLines(stderr) }).toEqual({ status: 1, lines: [5, 6, 7, 8, 9] })
  expect(stdout).toContain('5 calls should be gone')

  const stripped = await build(bundler, { dir, minify: true, sourcemap: true })
  expect(logshake(dir, 'verify', stripped.outDir)).toEqual({
    status: 0,
    stdout: expect.stringContaining('no removed call ships'),
    stderr: expect.stringMatching(/^warning \S+main\.js\.map: .* 8 removed calls.*\[text-in-map\]\n.*\n$/),
  })
})

test('reads inline, embedded and lowered scripts, and says what it cannot read', () => {
  const dir = projectWith({
    ...app,
    'dist/index.html': `<!-- <script>console.log(1)</script> --><script type="text/plain">console.log(2)</script>
<p>console.log(3)</p><SCRIPT>console.warn(4); window.console.debug(5)</SCRIPT>`,
    'dist/old.js': `e.debug(function () { return "cart ".concat(n, " has been loaded") })`,
    'dist/url.js': `load("data:text/javascript;base64,${btoa('console.log("inside")')}")`,
    'dist/broken.js': '(',
  })
  expect(logshake(dir, 'verify', 'dist').stderr.match(/^\w+ \S+/gm)).toEqual([
    'warning dist/broken.js:',
    'error dist/index.html:2:47:',
    'error dist/old.js:1:1:',
    'error dist/url.js:1:6:',
  ])
})

test('a folder without output is refused', () => {
  expect(logshake(projectWith({ ...app, 'dist/a.css': '' }), 'verify', 'dist').status).toBe(2)
})

test.each([
  ['.nuxt/types/imports.d.ts', `const log: typeof import('../../log').log`],
  ['src/auto-imports.d.ts', `const log: (typeof import('../log'))['log']`],
])('knows an auto-imported logger from %s', (file, declaration) => {
  const call = `log.debug('the cart is full')`
  const types = `declare global { ${declaration} }`
  const dir = projectWith({ 'log.js': app['log.js'], [file]: types, 'main.js': call, 'dist/main.js': call })
  expect(logshake(dir, 'verify', 'dist').stdout).toContain('1 call should be gone')
})

test('goes by the environment, and says what it did not look for', () => {
  const main = `import { log } from './log.js'\nlog.info('the cart is full')\nglobalThis.app.logger.debug('unknown')`
  const dir = projectWith({
    'logshake.config.json': { overrides: [{ environments: 'edge', stripBelow: 'warn' }] },
    'log.js': app['log.js'],
    'main.js': main,
    'dist/main.js': main.replace('./', '../'),
  })
  expect(logshake(dir, 'verify', 'dist').stdout).toMatch(/no removed call ships.* 1 look-alike.*--environment client/)
  expect(logshake(dir, 'verify', 'dist', '--environment', 'edge').status).toBe(1)
  expect(logshake(dir, 'strip', 'dist', '--environment', 'edge').stdout).toContain('1 removed')
})

test("reads a page's event handlers, but no text that quotes one", () => {
  const page = `<a onclick="console.log(&quot;a&quot;); return false" title='onclick="console.log(1)"'>
&lt;a onclick="console.log(2)"&gt;<!-- <a onclick="console.log(3)"> -->`
  const { stdout, stderr } = logshake(projectWith({ ...app, 'dist/index.html': page }), 'verify', 'dist')
  expect(stderr).toContain('dist/index.html:1:1: A call at a removed level ships: console.log("a")')
  expect(stdout).toContain('1 call should be gone')
})
