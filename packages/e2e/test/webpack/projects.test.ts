import { readdirSync, readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { rspack } from '@rspack/core'
import { describe, expect, test } from 'vitest'
import { testAdapter } from '../support/adapter-suite.js'
import { createMixedApp, impostorModule, loggerModule, mixedAppPrints, smallApp } from '../support/apps.js'
import { build, createProject, run } from '../support/index.js'

const require = createRequire(import.meta.url)

describe.each(['webpack', 'rspack'] as const)('%s', bundler => {
  testAdapter(options => build(bundler, options))

  function buildMixedApp(dir: string) {
    const configure = (config: any) => {
      config.resolve[bundler === 'webpack' ? 'tsconfig' : 'tsConfig'] = join(dir, 'tsconfig.json')
      config.module.rules = [
        { test: /\.ts$/, loader: require.resolve('esbuild-loader'), options: { target: 'es2022' } },
        { test: /view\.js$/, loader: require.resolve('esbuild-loader'), options: { loader: 'jsx' } },
      ]
    }
    return build(bundler, {
      dir,
      entry: 'main.ts',
      alias: { '~': join(dir, 'src') },
      options: { sites: true },
      configure,
    })
  }

  test('a project with aliases, links, dependencies, CommonJS, decorators, JSX and queries, in any folder', async () => {
    const { file, code, warnings } = await buildMixedApp(createMixedApp())
    expect(code).not.toContain('GONE')
    expect(warnings).toEqual([])
    const { lines } = await run(file)
    expect(lines.map(line => line.replace(/ (src|node_modules)\/.*/, ''))).toEqual(mixedAppPrints)
    expect(lines).toContain('dependency node_modules/dependency/index.js:3:1')
    expect((await buildMixedApp(createMixedApp('another checkout é'))).code).toBe(code)
  })

  test('assets keep their bytes, also with the ending of a script', async () => {
    const video = Buffer.concat([Buffer.from(`\uFEFF${smallApp['main.js']}`), Buffer.from([0x47, 0xff, 0xfe, 0])])
    const dir = createProject({
      ...smallApp,
      'clip.ts': video,
      'entry.js': `import clip from './clip.ts'\nimport text from './main.js?text'\nglobalThis.clip = clip\nconsole.log(text)`,
    })
    const configure = (config: any) => {
      config.output.publicPath = ''
      config.module.rules = [
        { test: /\.ts$/, type: 'asset/resource' },
        { resourceQuery: /text/, type: 'asset/source' },
      ]
    }
    const { file, outDir, warnings } = await build(bundler, { dir, entry: 'entry.js', configure })
    expect(
      readFileSync(
        join(
          outDir,
          readdirSync(outDir).find(name => name.endsWith('.ts'))!,
        ),
      ),
    ).toEqual(video)
    expect((await run(file)).stdout).toBe(`${smallApp['main.js']}\n`)
    expect(warnings).toEqual([])
  })

  test('virtual modules are stripped', async () => {
    const text = (name: string) =>
      `import { createLogger } from 'logshake'; const log = createLogger(); log.debug('GONE'); console.log('${name}')`
    const specifier = bundler === 'webpack' ? 'virtual:made' : './made.js'
    const data = `data:text/javascript;base64,${btoa(text('data'))}`
    const dir = createProject({ 'main.js': `import '${specifier}'\nimport '${data}'` })
    const virtual =
      bundler === 'webpack'
        ? new (require('webpack').experiments.schemes.VirtualUrlPlugin)({ made: text('made') })
        : new rspack.experiments.VirtualModulesPlugin({ 'made.js': text('made') })
    const { file, code } = await build(bundler, { dir, after: [virtual] })
    expect(code).not.toContain('GONE')
    expect((await run(file)).lines).toEqual(['made', 'data'])
  })

  test("a worker's chunk is stripped", async () => {
    const dir = createProject({ ...smallApp, 'page.js': `new Worker(new URL('./main.js', import.meta.url))` })
    const { outDir } = await build(bundler, { dir, entry: 'page.js', platform: 'browser' })
    const all = readdirSync(outDir)
      .map(name => readFileSync(join(outDir, name), 'utf8'))
      .join('')
    expect(all).toContain('kept')
    expect(all).not.toContain('DETAIL')
  })

  test('a file that does not parse is left for the bundler to report', async () => {
    const dir = createProject({ 'log.js': loggerModule, 'main.js': `import { log } from './log.js'\nlog.debug('a') }` })
    await expect(build(bundler, { dir })).rejects.toThrow(/parse failed|parse error/i)
  })

  test('a CommonJS config can call what it requires, and compilers that share the plugin print one summary', async () => {
    const script = `
      const plugin = require('logshake/${bundler}')()
      const config = name => ({ name, mode: 'production', entry: './' + name + '.js', plugins: [plugin],
        optimization: { minimize: false }, output: { filename: name + '.js' } })
      require('${bundler === 'webpack' ? 'webpack' : '@rspack/core'}')([config('main'), config('other')], (error, stats) => {
        if (error || stats.hasErrors()) throw error ?? new Error(stats.toString())
      })`
    const dir = createProject({
      ...smallApp,
      'other.js': `${smallApp['main.js']}import './main.js'`,
      'build.cjs': script,
    })
    const { stderr } = await run(join(dir, 'build.cjs'))
    expect(stderr).toMatch(/^.*\[logshake\] 2 removed, 2 guarded.*\n$/)
  })

  test('calls stay as they are where the logger is replaced by a stub', async () => {
    const dir = createProject({ ...smallApp, 'stub.js': impostorModule })
    const { NormalModuleReplacementPlugin } = require(bundler === 'webpack' ? 'webpack' : '@rspack/core')
    const after = [new NormalModuleReplacementPlugin(/^\.\/log\.js$/, './stub.js')]
    expect((await run((await build(bundler, { dir, after })).file)).lines).toEqual(['mine DETAIL'])
  })

  test('the plugin twice in one list is an error', async () => {
    const after = [require(`logshake/${bundler}`)()]
    await expect(build(bundler, { dir: createProject(smallApp), after })).rejects.toThrow('twice')
  })
})
