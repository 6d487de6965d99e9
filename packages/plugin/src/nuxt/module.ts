import { resolve, sep } from 'node:path'
import type { Findings } from '@logshake/compiler'
import { DiskResolver } from '../cli/resolver.js'
import type { Options } from '../config/options.js'
import { askingImporter, type AutoImporter } from '../core/auto-imports.js'
import { openProject, type ProjectContext } from '../core/project.js'
import { printDiagnostics } from '../report/print.js'
import { rollupHooks } from '../rollup/plugin.js'
import { vitePlugins } from '../vite/plugin.js'

// The parts of Nuxt and Nitro that we use, so that neither @nuxt/kit nor its types have to be installed.

interface Unimport {
  injectImports(code: string, id: string): Promise<{ code: string }>
}

interface Nitro {
  hooks: {
    hook(name: 'rollup:before', run: (nitro: Nitro, config: { plugins: unknown[] }) => void): void
    hook(name: 'compiled', run: () => Promise<void>): void
  }
}

export interface Nuxt {
  options: {
    rootDir: string
    buildDir: string
    dir: { shared?: string }
    alias: Record<string, string>
    dev: boolean
    builder?: unknown
    imports?: { autoImport?: boolean }
    vite: { mode?: string; plugins?: unknown[] }
    logshake?: Options
  }
  hook(name: 'imports:context', run: (context: Unimport) => void): void
  hook(name: 'nitro:init', run: (nitro: Nitro) => void): void
}

/** Vite's server build leaves the folder `shared` external, for Nitro to bundle. */
function sharedFolderResolver({ options }: Nuxt): NonNullable<ProjectContext['resolveExternal']> {
  const folder = resolve(options.rootDir, options.dir.shared ?? 'shared') + sep
  let resolver: DiskResolver | undefined
  return (specifier, importer, kind) => {
    resolver ??= new DiskResolver(
      options.rootDir,
      ['node'],
      Object.entries(options.alias).map(pair => pair.join('=')),
    )
    const file = resolver.resolve(specifier, importer, kind)
    return file?.startsWith(folder) ? file : undefined
  }
}

/** Joins the three builds of a Nuxt app: Vite's client, Vite's server, and Nitro's Rollup. */
export function setUpNuxt(inline: Options | undefined, nuxt: Nuxt): void {
  const { rootDir, dev, builder, vite } = nuxt.options
  if (typeof builder === 'string' && !builder.includes('vite')) {
    throw new Error(`logshake/nuxt needs Nuxt's Vite builder, not ${builder}. Use logshake/webpack or logshake/rspack.`)
  }
  const options = { ...nuxt.options.logshake, ...inline }
  const findings = new Set<Findings>()
  const base = { root: rootDir, mode: vite.mode ?? (dev ? 'development' : 'production') }
  const shared: ProjectContext = { ...base, collect: found => void (dev || findings.add(found)) }

  let importer: AutoImporter | undefined
  nuxt.hook('imports:context', context => {
    if (nuxt.options.imports?.autoImport === false) return
    importer = askingImporter((code, id) => context.injectImports(code, id))
  })
  const autoImporter: AutoImporter = async (name, file) => importer?.(name, file)
  ;(vite.plugins ??= []).push(
    ...vitePlugins(options, { ...shared, autoImporter, resolveExternal: sharedFolderResolver(nuxt) }),
  )

  nuxt.hook('nitro:init', nitro => {
    nitro.hooks.hook('rollup:before', (_, { plugins }) => {
      // Nitro bundles Vite's server build again, whose calls have had their verdicts.
      const isCompiled = (id: string): boolean => id.startsWith(`${nuxt.options.buildDir}/dist/`)
      const plugin = { name: 'logshake' }
      const hooks = rollupHooks(options, plugin, { ...shared, environment: 'server', isCompiled })
      plugins.unshift(Object.assign(plugin, hooks))
    })
    nitro.hooks.hook('compiled', async () => {
      if (dev) return
      const { summary, diagnostics } = await (await openProject(options, base)).finish(findings)
      printDiagnostics(diagnostics)
      if (summary) console.info(summary)
    })
  })
}
