import type { Diagnostic } from '@logshake/compiler'
import type { Options } from '../config/options.js'
import { formatDiagnostic, LogshakeError } from '../diagnostics.js'
import { findMissed } from '../esbuild/missed.js'
import { Neighbours } from '../esbuild/neighbours.js'
import { Session } from '../esbuild/session.js'
import type { Build, BuildOptions, Metafile, Plugin } from '../esbuild/types.js'
import { findTypedImports } from './attributes.js'
import { type Artifact, Maps } from './maps.js'
import { isForBrowser, type TargetOptions } from './target.js'

interface BunResult {
  success: boolean
  outputs: Artifact[]
  metafile?: Metafile
}

type BunBuild = Build & {
  /** Absent in `Bun.plugin`. */
  config?: BuildOptions & TargetOptions & { outdir?: string }
}

export function bunPlugin(options: Options): Plugin {
  const plugin: Plugin = { name: 'logshake', setup: build => setup(plugin, options, build as BunBuild) }
  return plugin
}

function raise(diagnostics: Diagnostic[]): void {
  const errors = diagnostics.filter(({ severity }) => severity === 'error')
  for (const warning of diagnostics.filter(one => !errors.includes(one))) {
    console.warn(`[logshake] ${formatDiagnostic(warning)}`)
  }
  if (errors.length > 0) throw new LogshakeError(errors)
}

async function setup(plugin: Plugin, options: Options, build: BunBuild): Promise<void> {
  const { config } = build
  if (!config) throw new Error('logshake/bun is a plugin for the bundler. Pass it to Bun.build, not to Bun.plugin.')
  const root = process.cwd()
  const maps = config.sourcemap && config.sourcemap !== 'none' ? new Maps() : undefined
  const neighbours = new Neighbours(plugin, build)
  const session = new Session(options, config, neighbours, {
    root,
    isForBrowser: isForBrowser(config),
    takesWatchFiles: false,
    resolve: async (specifier, question) => build.resolve(specifier, question),
    findAssets: (code, importer) => findTypedImports(build, code, importer),
    needsMap: !!maps,
    contentsOf: (output, input) => maps?.add(output, input) ?? output.code,
  })
  if (neighbours.outOfReach.length > 0) config.metafile ||= true
  await session.start()
  session.join(neighbours)

  build.onEnd(async result => {
    const { success, outputs, metafile } = result as unknown as BunResult
    if (!success) return undefined
    const isInline = config.sourcemap === 'inline' || (config.sourcemap === true && !config.outdir)
    await maps?.mend(outputs, { isInline, isOnDisk: !!config.outdir })
    const missed = neighbours.outOfReach.length > 0 && metafile ? await findMissed(session, metafile) : []
    const { summary, diagnostics } = await session.project!.finish(session.findings.values())
    raise([...missed, ...diagnostics])
    if (summary) process.stderr.write(`${summary}\n`)
    return undefined
  })
}
