// The stages after the analysis of a file: decide, rewrite and report.
import type { Analysis } from './2-analyze/analyze.js'
import type { File } from './2-analyze/file.js'
import type { CallPatterns } from './2-analyze/sites/calls.js'
import { keptLines, keptLinesOfText } from './2-analyze/sites/keep-comments.js'
import type { Node } from './2-analyze/syntax/nodes.js'
import { decide } from './3-decide/decide.js'
import { programOutputIn } from './3-decide/program-output.js'
import type { FileToggles } from './3-decide/toggles.js'
import { outputOf } from './4-rewrite/finish.js'
import { rewrite } from './4-rewrite/rewrite.js'
import type { Compilation } from './findings.js'
import type { Position, Source } from './host.js'
import { Reporter } from './reporter.js'
import type { CompilerSettings } from './settings.js'

interface Context {
  settings: CompilerSettings
  toggles: FileToggles
  patterns?: CallPatterns
  /** The package that the file belongs to, if it gives a logger without declaring the library. */
  undeclaredIn?: string | undefined
}

export function conclude(
  source: Source,
  file: File,
  analysis: Analysis,
  { settings, toggles, patterns, undeclaredIn }: Context,
): Compilation {
  const { module } = source
  const reporter = new Reporter(source, settings.strict)
  const { lines } = reporter
  if (undeclaredIn) reporter.undeclaredLogger(undeclaredIn)

  const kept = keptLines(file, lines)
  const keptInOriginal = keptLinesOfText(source.original ?? '')
  const isKept = (node: Node): boolean =>
    (kept.size > 0 && kept.has(lines.positionOf(node.start).line)) ||
    (keptInOriginal.size > 0 && keptInOriginal.has(reporter.positionOf(node).line))
  const decided = decide(analysis, isKept, {
    file,
    toggles,
    expectsMocks: settings.expectsMocks === true,
    isProgramOutput: programOutputIn(module, settings),
  })

  const placeOf = (node: Node): Position & { file: string } => ({ file: module.path, ...reporter.positionOf(node) })
  const text = rewrite(file, analysis, decided, toggles, {
    placeOf: settings.sites ? placeOf : undefined,
    keepsUses: source.hasLaterTools === true,
    mayMeetEsbuild: source.mayMeetEsbuild === true,
    mayLeaveBlanks: source.mayLeaveBlanks === true,
  })

  for (const plan of decided.plans) reporter.site(plan)
  for (const escape of decided.escapes) reporter.escape(escape, toggles, isKept(escape.node))
  const mustBeDecided = !module.isDependency || settings.adopt.length > 0
  for (const found of decided.lookAlikes) if (!isKept(found.call)) reporter.lookAlike(found, toggles, mustBeDecided)
  reporter.patterns(patterns?.matchedIn(file.tree) ?? [])
  reporter.loggers([
    ...analysis.sites.map(({ api }) => api.logger),
    ...analysis.factoryCalls.flatMap(({ made }) => made?.logger ?? []),
  ])
  return {
    output: text === undefined ? undefined : outputOf(text, source),
    findings: reporter.findings,
    dependencies: analysis.dependencies,
  }
}
