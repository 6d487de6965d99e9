import { lutimesSync, readFileSync, rmSync } from 'node:fs'
import { createRequire } from 'node:module'
import { basename, join } from 'node:path'
import { promisify } from 'node:util'
import { describe, expect, onTestFinished, test } from 'vitest'
import { patiently } from '../rollup/family.js'
import { editsOfQuietApp, quietApp, textsIn } from '../support/edits.js'
import { createProject, type Files, writeFiles } from '../support/index.js'

const require = createRequire(import.meta.url)
const edits = await editsOfQuietApp()

describe.each(['webpack', 'rspack'] as const)('%s in watch mode', bundler => {
  function open(files: Files, extra: object = {}) {
    const dir = createProject(files)
    // A watcher builds again for a file that was written a moment ago, which would hide a stale result.
    const past = new Date(Date.now() - 60_000)
    for (const path of [...Object.keys(files), 'package.json', 'place', '.', '..', '../node_modules'])
      lutimesSync(join(dir, path), past, past)
    const compiler = require(bundler === 'webpack' ? 'webpack' : '@rspack/core')({
      context: dir,
      mode: 'development',
      entry: './main.js',
      output: { path: join(dir, '../out') },
      module: { rules: [{ resolve: { fullySpecified: false } }] },
      infrastructureLogging: { level: 'error' },
      plugins: [require(`logshake/${bundler}`)()],
      ...extra,
    })
    return { dir, compiler }
  }

  function watch(files: Files, extra?: object) {
    const { dir, compiler } = open(files, extra)
    const state = { texts: '', loaded: [] as string[] }
    compiler.hooks.compilation.tap('test', (compilation: any) =>
      compilation.hooks.buildModule.tap(
        'test',
        ({ resource }: any) => void state.loaded.push(basename(resource ?? '')),
      ),
    )
    const watcher = compiler.watch({ aggregateTimeout: 10 }, (error: Error, stats: any) => {
      if (error || stats.hasErrors()) state.texts = String(error ?? stats.toString('errors-only'))
      else state.texts = textsIn(readFileSync(join(dir, '../out/main.js'), 'utf8'))
    })
    onTestFinished(() => new Promise<void>(resolve => watcher.close(resolve)))
    return { dir, state }
  }

  const askingExternals = ({ context, request, getResolve }: any) =>
    getResolve()(context, request).then(
      () => undefined,
      () => undefined,
    )

  test.each([
    ['on disk', {}],
    ['through the resolver', { externals: askingExternals }],
  ])('a skipped file is loaded again when a logger comes to it or leaves, with imports found %s', async (_, extra) => {
    const { dir, state } = watch(quietApp, extra)
    for (const { name, files, texts } of edits) {
      writeFiles(dir, files)
      await expect.poll(() => state.texts, { ...patiently, message: name }).toBe(texts)
    }
    rmSync(join(dir, 'place.js'))
    await expect.poll(() => state.texts, patiently).toContain('TEXT shadow')
  })

  // Rspack looks for changes only while it watches.
  test.runIf(bundler === 'webpack')('a compiler that is run again follows the same edits', async () => {
    const { dir, compiler } = open(quietApp)
    for (const { name, files, texts } of edits) {
      writeFiles(dir, files)
      await promisify(compiler.run.bind(compiler))()
      expect(textsIn(readFileSync(join(dir, '../out/main.js'), 'utf8')), name).toBe(texts)
    }
  })

  test('an ordinary edit loads no other file again', async () => {
    const { dir, state } = watch(quietApp)
    await expect.poll(() => state.texts, patiently).toBe(edits[0]!.texts)
    state.loaded.length = 0
    writeFiles(dir, { 'other.js': `export const out = globalThis['TEXT edited']` })
    await expect.poll(() => state.texts, patiently).toContain('TEXT edited')
    expect(new Set(state.loaded)).toEqual(new Set(['other.js']))
  })
})
