import type { PluginBuild } from 'esbuild'
import type { Options } from '../config/options.js'
import type { ProjectContext } from '../core/project.js'
import { Shortcut } from '../core/shortcut.js'
import { mapNotice } from '../report/map-notice.js'
import { withInlineMap } from './maps.js'
import { failureToMessages, toMessages } from './messages.js'
import { findMissed } from './missed.js'
import { Neighbours } from './neighbours.js'
import { EsbuildSession } from './session.js'
import type { Messages } from './types.js'

export async function setUpEsbuild(options: Options, build: PluginBuild, framework?: ProjectContext): Promise<void> {
  const { initialOptions } = build
  const root = initialOptions.absWorkingDir ?? process.cwd()
  const neighbours = new Neighbours('logshake', build)
  let shortcut = new Shortcut(initialOptions)
  const session = new EsbuildSession(options, initialOptions, neighbours, {
    root,
    framework,
    isForBrowser: (initialOptions.platform ?? 'browser') === 'browser',
    takesWatchFiles: true,
    async resolve(specifier, question) {
      const path = !neighbours.mayTake(specifier) && shortcut.resolve(specifier, question.resolveDir)
      return path ? { path, namespace: 'file' } : build.resolve(specifier, question)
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
  if (session.project?.config.settings.strict) initialOptions.metafile = true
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
    const { summary, diagnostics } = await session.project.finish(session.findings.values())
    const { config } = session.project
    const shipped = config.settings.strict
      ? await (await import('./output.js')).checkResult(session, result, initialOptions)
      : []
    const quotesSources = initialOptions.sourcemap && initialOptions.sourcesContent !== false
    const notice = quotesSources && mapNotice(config, session.findings.values(), 'sourcesContent: false')
    const lines = shipped.some(({ severity }) => severity === 'error') ? [] : [summary, notice].filter(Boolean)
    // esbuild has no channel for such a line, and standard output may carry the bundle.
    if (lines.length > 0 && !/^(?:silent|error)$/.test(initialOptions.logLevel ?? ''))
      process.stderr.write(`${lines.join('\n')}\n`)
    return toMessages([...missed, ...diagnostics, ...shipped])
  })
}
