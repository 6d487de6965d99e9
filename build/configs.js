import { basename } from 'node:path'
import { globSync } from 'tinyglobby'
import { forwardRequire } from './forward-require.js'
import { inlineText } from './inline-text.js'
import { keepLicences } from './licences.js'
import { alias } from './workspace.js'

/** @import { UserConfig } from 'tsdown' */

/** @type {UserConfig} */
const common = {
  alias,
  target: 'es2022',
  tsconfig: 'tsconfig.base.json',
  fixedExtension: false,
  hash: false,
  logLevel: 'warn',
  checks: { pluginTimings: false },
  dts: false,
}

/** Declarations are made file by file, so they need no type checker, and no bundler has to be installed. */
const dts = { oxc: true }

/** For CommonJS, tsdown emits code in spite of `emitDtsOnly`, which would race with the real build for the same files. */
const onlyDeclarations = {
  name: 'only-declarations',
  generateBundle(_, bundle) {
    for (const name of Object.keys(bundle)) if (!name.endsWith('.d.cts')) delete bundle[name]
  },
}

/** The declarations hold the documentation. */
const comments = { legal: true, annotation: true, jsdoc: false }

/** Keeps @logshake/runtime under 500 kB on disk. The names of functions stay, for stack traces. */
const compact = { compress: false, mangle: { toplevel: false, keepNames: true }, codegen: true }

/**
 * The code that runs in users' programs. It has no dependency: the two small ones of `testing` are built in.
 *
 * With `unbundle` each module is a file, which bundlers drop best. Without it, the package takes half the disk space.
 *
 * @type {(entry: Record<string, string>, outDir: string, layout: { unbundle: boolean }) => UserConfig[]}
 */
export function forLoggers(entry, outDir, { unbundle }) {
  const config = { ...common, entry, outDir, platform: 'neutral' }
  const deps = { neverBundle: [/^node:/], alwaysBundle: ['diff/**', 'picocolors'], onlyBundle: ['diff', 'picocolors'] }
  // An inlined constant would leave a bare import behind, of which esbuild warns.
  const inputOptions = {
    resolve: { mainFields: ['module', 'main'] },
    optimization: { inlineConst: false },
    experimental: { attachDebugInfo: 'none' },
  }
  const withCode = { ...config, deps, inputOptions, plugins: [keepLicences()] }
  const files = unbundle ? { entryFileNames: fileOfModule } : { chunkFileNames: chunkIn('shared', 'js') }
  const commonJs = { exports: 'named', chunkFileNames: chunkIn('shared', 'cjs') }
  return [
    // As it was written, since Rolldown would take apart the pure calls that let bundlers drop what is not used.
    { ...withCode, unbundle, treeshake: false, minify: false, outputOptions: { ...files, comments } },
    // For Jest, which cannot require an ES module. Node and bundlers take the ES modules for `require` too.
    {
      ...withCode,
      format: 'cjs',
      outputOptions: { ...commonJs, comments, ...(!unbundle && { minify: compact }) },
    },
    {
      ...config,
      format: 'cjs',
      dts: { ...dts, emitDtsOnly: true },
      outputOptions: commonJs,
      plugins: [onlyDeclarations],
    },
    { ...config, dts: { ...dts, emitDtsOnly: true }, outputOptions: { chunkFileNames: chunkIn('shared', 'js') } },
  ]
}

const chunkIn = (folder, ending) => `${folder}/[name].${ending}`

/** npm packs nothing from a folder named node_modules. */
function fileOfModule({ name, facadeModuleId }) {
  const id = facadeModuleId?.replaceAll('\\', '/') ?? ''
  const [, installed] = /.*\/node_modules\/(.+)\.[cm]?js$/.exec(id) ?? []
  if (installed) return `vendor/${installed}.js`
  return `${name.replace(/^.*?([^/]+)\/src\//, '$1/')}.js`
}

/**
 * In few files, because Node takes about a millisecond to load each. They lie in one folder, where the webpack plugin
 * looks for its loaders.
 *
 * @type {(outDir: string) => UserConfig[]}
 */
export function forPlugin(outDir) {
  const source = 'packages/plugin/src'
  const entry = [
    `${source}/entries/*.ts`,
    `${source}/webpack/{first,last}-loader.ts`,
    `${source}/register/register-{hooks,thread}.ts`,
    `${source}/metro/metro-worker.ts`,
    `${source}/angular/web-worker-build.ts`,
    `${source}/cli/main.ts`,
  ]
  // Each takes in what its module imports, and an earlier one has not taken.
  const groups = [
    {
      name: 'project',
      test: /plugin[\\/]src[\\/](?:core[\\/]project|report[\\/]finish|output[\\/]build)\.ts$/,
      priority: 3,
    },
    { name: 'vite', test: /plugin[\\/]src[\\/]vite[\\/]plugin\.ts$/, priority: 2 },
    { name: 'bundlers', test: /plugin[\\/]src[\\/]unplugin\.ts$/, priority: 1 },
  ]
  const plugin = {
    ...common,
    entry: Object.fromEntries(globSync(entry).map(file => [basename(file, '.ts'), file])),
    outDir,
    dts,
    deps: { onlyBundle: [] },
    outputOptions: { chunkFileNames: '[name]-[hash].js', codeSplitting: { groups }, comments },
    plugins: [inlineText(), forwardRequire(`${source}/entries/`)],
  }
  // A thread starts soonest from one CommonJS file.
  const worker = {
    ...common,
    entry: [`${source}/skim/skim-worker.ts`],
    outDir,
    format: 'cjs',
    treeshake: { moduleSideEffects: false },
    deps: { onlyBundle: [] },
    outputOptions: { comments },
  }
  return [plugin, worker]
}
