import type { PluginBuilder } from 'bun'
import type { BuildOptions, Metafile, PluginBuild } from 'esbuild'
import type { Options } from '../config/options.js'
import { findMissed } from '../esbuild/missed.js'
import { Neighbours } from '../esbuild/neighbours.js'
import { EsbuildSession } from '../esbuild/session.js'
import { printDiagnostics } from '../report/print.js'
import { findTypedImports } from './attributes.js'
import { Maps } from './maps.js'
import { checkArtifacts } from './output.js'
import { isForBrowser } from './target.js'

export async function setUpBun(options: Options, builder: PluginBuilder): Promise<void> {
  const { config } = builder
  if (!config) throw new Error('logshake/bun is a plugin for the bundler. Pass it to Bun.build, not to Bun.plugin.')
  // Bun follows esbuild's plugin API, and has more of it than its types declare.
  const build = builder as unknown as PluginBuild
  const root = process.cwd()
  const maps = config.sourcemap && config.sourcemap !== 'none' ? new Maps() : undefined
  const neighbours = new Neighbours('logshake', build)
  const session = new EsbuildSession(options, config as unknown as BuildOptions, neighbours, {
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

  builder.onEnd(async ({ success, outputs, metafile }) => {
    if (!success) return
    const isInline = config.sourcemap === 'inline' || (config.sourcemap === true && !config.outdir)
    await maps?.mend(outputs, { isInline, isOnDisk: !!config.outdir })
    const missed = neighbours.outOfReach.length > 0 && metafile ? await findMissed(session, metafile as Metafile) : []
    const findings = Array.from(session.findings.values(), found => ({ ...found }))
    const shipped = await checkArtifacts(session, findings, outputs, metafile as Metafile | undefined)
    const { summary, diagnostics } = await session.project!.finish(findings, shipped)
    printDiagnostics([...missed, ...diagnostics, ...shipped])
    if (summary) process.stderr.write(`${summary}\n`)
  })
}
