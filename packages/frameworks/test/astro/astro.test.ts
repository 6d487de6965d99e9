import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect } from 'vitest'
import { loggerModule } from '../../../e2e/test/support/apps.js'
import { createProject, frameworksRoot } from '../support/index.js'
import { marksIn } from '../support/marks.js'
import { runOnNode24, testOnNode24 } from '../support/node24.js'

const astro = join(frameworksRoot, 'node_modules/astro/bin/astro.mjs')

const page = `---
import { log } from '../log.js'
const pattern = 'src/*'
// logshake-keep
// Another comment may stand between.
log.debug('KEPT_above')
log.debug('GONE_below')
log.debug('KEPT_beside') // logshake-keep
function count(total: number) {
  /* logshake-keep */ log.debug('KEPT_block', total)
  log.debug('GONE_inner', total)
}
count(1)
---
<p>{pattern}{log.debug('GONE_markup')}</p>
<script>
import { log } from '../log.js'
// logshake-keep
log.debug('KEPT_script')
log.debug('GONE_script')
</script>
`

testOnNode24.each(['\n', '\r\n'])('logshake-keep holds in an Astro page whose lines end in %j', async lineEnd => {
  const dir = createProject({
    'astro.config.js': `import logshake from 'logshake/vite'
export default { vite: { plugins: [logshake({ report: 'report.json' })] } }`,
    'src/log.js': loggerModule,
    'src/pages/index.astro': page.replaceAll('\n', lineEnd),
  })
  const { stdout } = await runOnNode24(astro, { cwd: dir, args: ['build'], env: { LOGSHAKE: 'debug' } })
  expect(stdout.match(/(?:KEPT|GONE)_\w+/g)).toEqual(['KEPT_above', 'KEPT_beside', 'KEPT_block'])
  expect(marksIn(join(dir, 'dist'))).toEqual(['KEPT_script'])

  const { sites } = JSON.parse(readFileSync(join(dir, 'report.json'), 'utf8'))
  expect(sites).toHaveLength(8)
  for (const { line, text } of sites) expect(page.split('\n')[line - 1]).toContain(/[A-Z]+_\w+/.exec(text)![0])
})

testOnNode24("strict fails on a prerendered page's inline script, and on no call that should ship", async () => {
  const dir = createProject({
    'astro.config.js': `import logshake from 'logshake/vite'
export default { vite: { plugins: [logshake({ strict: true, adopt: ['console'], exclude: /node_modules/ })] } }`,
    'src/pages/index.astro': `<script is:inline>console.debug('GONE_inline')</script>`,
    'src/pages/fine.astro': `<script is:inline>console.warn('KEPT_warn')
// logshake-keep
console.debug('KEPT_inline')</script>
<script>console.debug('GONE_bundled')
// logshake-keep
console.debug('KEPT_bundled')</script>`,
  })
  const failure = await runOnNode24(astro, { cwd: dir, args: ['build'] }).catch(error => error)
  expect(failure.code).toBe(1)
  expect(failure.stderr).toMatch(/dist\/index\.html:.*GONE_inline.*\[call-ships\]/)
  expect(failure.stderr).not.toContain('fine')
})
