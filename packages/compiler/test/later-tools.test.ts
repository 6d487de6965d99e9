import { expect, test } from 'vitest'
import { compileOne, importLog, openFiles } from './project.js'

test('a constant test leaves a use of its constant where it stood', async () => {
  const code = `${importLog}const loud = log.enabled('debug')\nexport function loader() { if (loud) log.debug('x') }`
  const { compiler, host, moduleAt } = openFiles({})
  const { output } = await compiler.compile({ module: moduleAt('main.js'), code, hasLaterTools: true }, host)
  expect(output!.code).toMatch(/function loader\(\) \{ if \(false\) \[log, loud\]/)
})

test.each([
  ['App.vue', '<template>{{ now() }}</template>', true],
  ['App.vue', '<template><b :title="now()" /></template>', true],
  ['App.vue', '<template><b @click="now()" /></template>', false],
  ['App.svelte', '<b {@attach now}></b>', true],
  ['App.svelte', '<b onclick={() => now()}></b>', false],
])('in %s, %s makes the reads of a function count: %s', async (path, markup, counts) => {
  const script = `${importLog}const state = make()\nfunction now() { log.debug('x', state.n); work() }`
  const { code } = await compileOne(`<script>${script}</script>\n${markup}`, {}, path)
  expect(code!.includes('state.n')).toBe(counts)
})
