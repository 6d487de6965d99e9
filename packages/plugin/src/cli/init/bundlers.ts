import { join } from 'node:path'
import { angularCommand } from '../../angular/builder.js'
import { readScript } from '../../config/text.js'
import { statOf } from '../files.js'
import type { Manifest } from './manifest.js'

interface Tool {
  name: string
  /** What a project that uses it depends on. */
  package: string
  /** Its config file, without the ending. */
  config?: string
  /** The plugin to import from `logshake/`. */
  entry?: string
  setting: string
}

const plugins = 'plugins: [logshake()],'
const first = 'plugins: [logshake()], // first in the list'
const inVite = `vite: { ${plugins.slice(0, -1)} },`
const turbopackRule = `'*.{js,jsx,mjs,cjs,ts,tsx,mts,cts}': { condition: { not: 'foreign' }, loaders: ['logshake/loader'] }`

/** A tool comes before the bundlers that it is built on. */
const tools: Tool[] = [
  { name: 'Next.js', package: 'next', config: 'next.config', setting: `turbopack: { rules: { ${turbopackRule} } },` },
  { name: 'Nuxt', package: 'nuxt', config: 'nuxt.config', setting: "modules: ['logshake/nuxt']," },
  { name: 'Astro', package: 'astro', config: 'astro.config', entry: 'vite', setting: inVite },
  { name: 'Vite', package: 'vite', config: 'vite.config', entry: 'vite', setting: plugins },
  { name: 'Rsbuild', package: '@rsbuild/core', config: 'rsbuild.config', entry: 'rsbuild', setting: plugins },
  { name: 'Rspack', package: '@rspack/core', config: 'rspack.config', entry: 'rspack', setting: plugins },
  { name: 'webpack', package: 'webpack', config: 'webpack.config', entry: 'webpack', setting: plugins },
  { name: 'tsdown', package: 'tsdown', config: 'tsdown.config', entry: 'rolldown', setting: plugins },
  { name: 'tsup', package: 'tsup', config: 'tsup.config', entry: 'esbuild', setting: 'esbuildPlugins: [logshake()],' },
  { name: 'Rolldown', package: 'rolldown', config: 'rolldown.config', entry: 'rolldown', setting: plugins },
  { name: 'Rollup', package: 'rollup', config: 'rollup.config', entry: 'rollup', setting: plugins },
  { name: 'esbuild', package: 'esbuild', entry: 'esbuild', setting: first },
  { name: 'Bun', package: '@types/bun', entry: 'bun', setting: first },
]

const endings = ['.js', '.mjs', '.cjs', '.ts', '.mts', '.cts']

function configFileOf({ config }: Tool, root: string): string | undefined {
  return config && endings.map(ending => config + ending).find(file => statOf(join(root, file))?.isFile())
}

function linesFor(tool: Tool, root: string, manifest: Manifest): string[] {
  const file = configFileOf(tool, root)
  const text = file ? readScript(join(root, file)) : ''
  if (/['"]logshake\/(?!config)/.test(text)) return [`${file} already has the plugin.`]
  const isCommonJs = file ? /\bmodule\.exports\b/.test(text) : !manifest.isModule && /pack|esbuild/.test(tool.package)
  const from = `'logshake/${tool.entry}'`
  const load = isCommonJs ? `const logshake = require(${from})` : `import logshake from ${from}`
  const code = tool.entry ? [load, tool.setting] : [tool.setting]
  return [`For ${tool.name}, add to ${file ?? 'the options of your build'}:`, '', ...code.map(line => `  ${line}`)]
}

const inMetro = (defaults: string): string[] => [
  'in metro.config.js:',
  `const { getDefaultConfig } = require('${defaults}')`,
  "const { withLogshake } = require('logshake/metro')",
  'module.exports = withLogshake(getDefaultConfig(__dirname)) // or around the config that you have',
]

/** Tools that have no list of plugins: the package, the name, where the lines go, and the lines. */
const recipes: string[][] = [
  ['expo', 'Expo', ...inMetro('expo/metro-config')],
  ['react-native', 'React Native', ...inMetro('@react-native/metro-config')],
  ['@nestjs/core', 'NestJS', 'as the build script:', 'nest build && logshake strip dist'],
  [
    'wrangler',
    'Cloudflare Workers',
    'as a step in wrangler.jsonc, where build.mjs runs esbuild with logshake/esbuild:',
    '"main": "dist/index.js",',
    '"build": { "command": "node build.mjs" }',
  ],
]

/** Angular goes by its builders, since a project may have other bundlers for its tests or its server. */
function angularAdvice(root: string): string[][] {
  const file = join(root, 'angular.json')
  const text = statOf(file)?.isFile() ? readScript(file) : ''
  const advice: string[][] = []
  if (/"builder"\s*:\s*"[^"]*:(?:application|browser-esbuild)"/.test(text)) {
    advice.push(['For Angular, write as the build script:', '', `  ${angularCommand}`])
  }
  if (/"builder"\s*:\s*"[^"]*:browser"/.test(text)) {
    advice.push([
      "For Angular's webpack builder, install @angular-builders/custom-webpack, and write in the build target of angular.json:",
      '',
      '  "builder": "@angular-builders/custom-webpack:browser",',
      '  "options": { "customWebpackConfig": { "path": "webpack.config.cjs" } }',
      '',
      'and in webpack.config.cjs:',
      '',
      "  const logshake = require('logshake/webpack')",
      '  module.exports = { plugins: [logshake()] }',
    ])
  }
  return advice
}

function recipeFor({ packages }: Manifest): string[] | undefined {
  const [, name, place, ...code] = recipes.find(([dependency]) => packages.has(dependency!)) ?? []
  return name ? [`For ${name}, write ${place}`, '', ...code.map(line => `  ${line}`)] : undefined
}

/** What to add to each bundler that has a config file, or else to the likeliest one that the project depends on. */
export function bundlerAdvice(root: string, manifest: Manifest): string[][] {
  const forAngular = angularAdvice(root)
  if (forAngular.length > 0) return forAngular
  const configured = tools.filter(tool => configFileOf(tool, root))
  const recipe = configured.length === 0 && !manifest.packages.has('next') && recipeFor(manifest)
  if (recipe) return [recipe]
  const used =
    configured.length > 0 ? configured : tools.filter(tool => manifest.packages.has(tool.package)).slice(0, 1)
  if (used.length > 0) return used.map(tool => linesFor(tool, root, manifest))
  return [
    [
      'No bundler was found. Add the plugin to yours, from logshake/vite, /rollup, /rolldown, /webpack, /rspack,',
      '/rsbuild, /esbuild or /bun:',
      '',
      "  import logshake from 'logshake/vite'",
      `  ${plugins}`,
      '',
      "Without a bundler, run logshake strip on tsc's output, or start with node --import logshake/register.",
    ],
  ]
}
