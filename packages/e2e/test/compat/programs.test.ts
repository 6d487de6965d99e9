import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { bundle } from '../runtime/bundle.js'
import { build, createProject, e2eRoot, mainBundlers, run } from '../support/index.js'

const alias = { 'log-lazy': 'logshake/log-lazy', '@knev/bitlogr': 'logshake/bitlogr' }
const original = readFileSync(new URL('fixtures/program.ts', import.meta.url), 'utf8')
const renamed = original.replace(/(?<=from ')[^']+/g, name => alias[name as keyof typeof alias])
const printed = ['debug: cart 3', 'info 24 128 info true', 'ready', 'handler: on 4 0', 'handler: true']

const linesOf = async (code: string) => (await run(join(createProject({ 'main.js': code }), 'main.js'))).lines

describe('a program written for the originals', () => {
  test('prints the same when they are aliased, but for the line that BitLOGR adds', async () => {
    const dir = createProject({ 'main.ts': original })
    const bundled = (options: object) => bundle(`import ${JSON.stringify(join(dir, 'main.ts'))}`, options)
    const [theirs, ours] = await Promise.all([bundled({}), bundled({ alias, absWorkingDir: e2eRoot })].map(linesOf))
    expect(theirs).toEqual(printed.toSpliced(3, 0, expect.stringContaining('creating LOGR instance')))
    expect(ours).toEqual(printed)
  })

  test('compiles under strict types and runs after its imports are renamed, also as CommonJS', async () => {
    const compilerOptions = { strict: true, module: 'nodenext', target: 'es2022', types: [] }
    const dir = createProject({ 'tsconfig.json': { compilerOptions }, 'main.ts': renamed, 'old.cts': renamed })
    await run(join(e2eRoot, '../../node_modules/typescript/bin/tsc'), { cwd: dir })
    for (const file of ['main.js', 'old.cjs'])
      expect(await run(join(dir, file))).toMatchObject({ lines: printed, stderr: '' })
    expect(readFileSync(join(dir, 'old.cjs'), 'utf8')).toContain('require("logshake/log-lazy")')
  })
})

test.each(['LOGR_ENABLED', 'globalThis.LOGR_ENABLED'])('a bundler can define %s as false', async constant => {
  const source = `
    import { LOGR } from 'logshake/bitlogr'
    const logger = LOGR.get_instance().create({ labels: { A: 4 } })
    logger.raw('off')
    console.log(logger.l.A)
  `
  expect(await linesOf(bundle(source, { define: { [constant]: 'false' } }))).toEqual(['4'])
})

test.each(mainBundlers)('in %s, a program that imports both but makes no call ships none of them', async bundler => {
  const dir = createProject({
    'main.js': `
      import makeLog, { levels, log, postprocessors } from 'logshake/log-lazy'
      import { l_array, l_concat, LOGR } from 'logshake/bitlogr'
      const unused = [/* @__PURE__ */ makeLog(), /* @__PURE__ */ l_array(['A']), levels, log, postprocessors, LOGR]
      console.log('app')
    `,
    'twin.js': `console.log('app')`,
  })
  const size = async (entry: string) => (await build(bundler, { dir, entry, options: false, minify: true })).code.length
  expect(await size('main.js')).toBe(await size('twin.js'))
})
