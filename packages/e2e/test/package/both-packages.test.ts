import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { build, createProject, mainBundlers, run } from '../support/index.js'

const program = name => `
  import { createLogger } from '${name}'
  import { jsonSink } from '${name}/sinks'
  import { log as cli, say } from '${name}/terminal'
  const log = createLogger('app')
  const unused = createLogger('GONE', { sink: jsonSink() })
  unused.debug('GONE 1'); log.debug(() => 'GONE 2'); cli.trace('GONE 3')
  log.info('kept'); say(0, 'said')`

describe.each(mainBundlers)('%s', bundler => {
  test.each([false, true])('strips @logshake/runtime as it does logshake (external: %s)', async isExternal => {
    const sizes: number[] = []
    for (const name of ['logshake', '@logshake/runtime']) {
      const external = isExternal ? [name, `${name}/sinks`, `${name}/terminal`] : []
      const dir = createProject({ 'main.js': program(name) })
      const { code, file } = await build(bundler, { dir, external, minify: true })
      expect(code).not.toContain('GONE')
      expect((await run(file)).lines).toEqual(['[app] kept', 'said'])
      sizes.push(code.length)
    }
    // The packages lay out the same code in different files, and their names differ in length.
    expect(Math.abs(sizes[1]! - sizes[0]!)).toBeLessThan(sizes[0]! / 50 + 50)
  })
})

test('both packages, as ES modules and as CommonJS, have one filter, one sink and one flush', async () => {
  const dir = createProject({
    'main.js': `
      import { createRequire } from 'node:module'
      const require = createRequire(import.meta.url)
      const copies = []
      for (const name of ['logshake', '@logshake/runtime']) {
        copies.push(await import(name), require(require.resolve(name + '/package.json').replace('package.json', 'dist/index.cjs')))
      }
      console.log(new Set(copies.map(copy => copy.createLogger)).size)
      const loggers = copies.map((copy, index) => copy.createLogger('n' + index))
      for (const [index, copy] of copies.entries()) {
        const names = []
        const restore = copy.configure({ filter: 'debug', sink: async ({ name }) => names.push(await name) })
        for (const log of loggers) log.debug('on')
        restore()
        for (const log of loggers) log.debug('off')
        await copies.at(index - 1).flush()
        console.log(...names)
      }`,
  })
  expect((await run(join(dir, 'main.js'))).lines).toEqual(['4', ...Array(4).fill('n0 n1 n2 n3')])
})
