import { dirname, isAbsolute } from 'node:path'
import type { BuildOptions, PluginBuild } from 'esbuild'
import type { Options } from '../config/options.js'
import { languageOf } from '../core/ids.js'
import type { ProjectContext } from '../core/project.js'
import { Shortcut } from '../core/shortcut.js'
import { hasRemovedText } from '../output/texts.js'
import { mapNotice } from '../report/map-notice.js'
import { withInlineMap } from './maps.js'
import { failureToMessages, toMessages } from './messages.js'
import { findMissed } from './missed.js'
import { Neighbours } from './neighbours.js'
import { EsbuildSession } from './session.js'
import type { Messages } from './types.js'

/** esbuild itself takes each script as we hand it over. Most builds have nothing else, and are spared the metafile. */
function mayPutBack({ plugins = [], banner, footer, loader = {} }: BuildOptions): boolean {
  const copiesScripts = Object.entries(loader).some(
    ([ending, name]) => languageOf(`/a${ending}`) && /^(?:file|copy)$/.test(name),
  )
  return plugins.length > 1 || !!banner?.js || !!footer?.js || copiesScripts
}

export async function setUpEsbuild(options: Options, build: PluginBuild, framework?: ProjectContext): Promise<void> {
  const { initialOptions } = build
  const root = initialOptions.absWorkingDir ?? process.cwd()
  const neighbours = new Neighbours('logshake', build)
  let shortcut = new Shortcut(initialOptions)
  const aliased = Object.keys(initialOptions.alias ?? {})
  const isOrdinary = (specifier: string): boolean =>
    !neighbours.mayTake(specifier) && !aliased.some(name => specifier.startsWith(name))
  const session = new EsbuildSession(options, initialOptions, neighbours, {
    root,
    framework,
    isForBrowser: (initialOptions.platform ?? 'browser') === 'browser',
    takesWatchFiles: true,
    async resolve(specifier, question) {
      const path = !neighbours.mayTake(specifier) && shortcut.resolve(specifier, question.resolveDir)
      return path ? { path, namespace: 'file' } : build.resolve(specifier, question)
    },
    shortcuts: {
      isOrdinary,
      locate: (specifier, importer) =>
        isAbsolute(importer) && isOrdinary(specifier) ? shortcut.resolve(specifier, dirname(importer)) : undefined,
    },
    needsMap: !!initialOptions.sourcemap,
    contentsOf: (output, input, target) =>
      initialOptions.sourcemap ? withInlineMap(output, input, target) : output.code,
  })
  const mayMiss = neighbours.outOfReach.length > 0 || !!initialOptions.stdin
  if (mayMiss) initialOptions.metafile = true

  const start = (): Promise<Messages | undefined> =>
    session.start().then(
      () => undefined,
      failure => failureToMessages(failure, root),
    )
  // The first start comes early, because the callbacks' filters depend on the config.
  let first: Promise<Messages | undefined> | undefined = start()
  await first
  const checksOutput = session.project?.config.settings.strict || mayPutBack(initialOptions)
  if (checksOutput) initialOptions.metafile = true
  build.onStart(() => {
    const started = first ?? start()
    first = undefined
    shortcut = new Shortcut(initialOptions)
    return started
  })

  session.join(neighbours)

  build.onEnd(async result => {
    const { errors, metafile } = result
    if (!session.project || errors.length > 0) return undefined
    const missed = mayMiss && metafile ? await findMissed(session, metafile, initialOptions) : []
    const { config } = session.project
    const findings = Array.from(session.findings.values(), found => ({ ...found }))
    const shipped =
      config.settings.strict || (checksOutput && hasRemovedText(findings))
        ? await (await import('./output.js')).checkResult(session, findings, result, initialOptions)
        : []
    const { summary, diagnostics } = await session.project.finish(findings, shipped)
    const quotesSources = initialOptions.sourcemap && initialOptions.sourcesContent !== false
    const notice = quotesSources && mapNotice(config, findings, 'sourcesContent: false')
    const lines = shipped.some(({ severity }) => severity === 'error') ? [] : [summary, notice].filter(Boolean)
    // esbuild has no channel for such a line, and standard output may carry the bundle.
    if (lines.length > 0 && !/^(?:silent|error)$/.test(initialOptions.logLevel ?? ''))
      process.stderr.write(`${lines.join('\n')}\n`)
    return toMessages([...missed, ...diagnostics, ...shipped])
  })
}
