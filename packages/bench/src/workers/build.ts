// One build in a new process.
import { readFileSync, writeFileSync } from 'node:fs'
import { type BundlerName, type Driver, millisecondsOf } from '../bundlers/driver.js'

export type PluginName = 'none' | 'logshake' | 'logshakeAndOther' | 'strip' | 'evlog' | 'remove'

export interface BuildJob {
  bundler: BundlerName
  plugin: PluginName
  /** logshake's. */
  options?: object | undefined
  dir: string
  outDir: string
  /** Time the second build, after this text has been added to this file. */
  edit?: { file: string; addition: string } | undefined
  /** Time the dev server's first page. */
  serves?: boolean
}

export interface BuildAnswer {
  /** The milliseconds that it took to import the bundler and the plugin. */
  loading: number
  building: number
  memory: number
}

const { bundler, plugin, options, dir, outDir, edit, serves } = JSON.parse(process.argv[2]!) as BuildJob

const loadPlugins: Record<PluginName, () => Promise<unknown[]>> = {
  none: async () => [],
  logshake: async () => [(await import(`logshake/${bundler}`)).default(options)],
  logshakeAndOther: async () => [...(await loadPlugins.logshake()), { name: 'other', buildStart() {} }],
  strip: async () => [(await import('@rollup/plugin-strip' as string)).default({ functions: ['log.debug'] })],
  evlog: async () => [(await import('evlog/vite')).createStripPlugin(['debug'])],
  remove: async () => [(await import(`unplugin-remove/${bundler}`)).default({ consoleType: ['debug'] })],
}

process.chdir(dir)
const start = performance.now()
const { driver } = (await import(`../bundlers/${bundler}.js`)) as { driver: Driver }
const build = { dir, outDir, plugins: await loadPlugins[plugin]() }
const loading = performance.now() - start

async function rebuild({ file, addition }: NonNullable<BuildJob['edit']>): Promise<number> {
  const original = readFileSync(file, 'utf8')
  try {
    return await driver.rebuild(build, () => writeFileSync(file, original + addition))
  } finally {
    writeFileSync(file, original)
  }
}

/** Linux lets a process inherit its parent's `maxRSS`, so there the figure comes from elsewhere. */
function peakKilobytes(): number {
  if (process.platform !== 'linux') return process.resourceUsage().maxRSS
  return Number(/VmHWM:\s*(\d+)/.exec(readFileSync('/proc/self/status', 'utf8'))![1])
}

const building = await (edit
  ? rebuild(edit)
  : serves
    ? driver.serve!(build)
    : millisecondsOf(() => driver.build(build)))
const answer: BuildAnswer = { loading, building, memory: peakKilobytes() / 1024 }
console.log(JSON.stringify(answer))
