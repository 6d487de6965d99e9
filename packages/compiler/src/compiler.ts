import type MagicString from 'magic-string'
import { languageOf } from './1-parse/language.js'
import { Lines } from './1-parse/lines.js'
import { maxFileSize, type ParserName } from './1-parse/parse.js'
import { analyze } from './2-analyze/analyze.js'
import { Files } from './2-analyze/modules/files.js'
import { Graph } from './2-analyze/modules/graph.js'
import { Replacers } from './2-analyze/modules/replacers.js'
import { hintedPartOf } from './2-analyze/own-loggers/hints.js'
import { CallPatterns } from './2-analyze/sites/calls.js'
import { keptLines, keptLinesOfText } from './2-analyze/sites/keep-comments.js'
import type { SiteRules } from './2-analyze/sites/logger-uses.js'
import type { LogSite } from './2-analyze/sites/site.js'
import type { Node } from './2-analyze/syntax/nodes.js'
import { declaringTag } from './2-analyze/terms/declared.js'
import { decide } from './3-decide/decide.js'
import { programOutputIn } from './3-decide/program-output.js'
import { FileToggles } from './3-decide/toggles.js'
import { rewrite } from './4-rewrite/rewrite.js'
import type { Compilation, SourceMap } from './findings.js'
import type { Host, Position, Source } from './host.js'
import { Libraries, type PurePackages } from './libraries/registry.js'
import { Reporter } from './reporter.js'
import { type CompilerSettings, looksForWrappers } from './settings.js'
import { Skipping } from './skipping.js'

/** A file with a home-made logger, or a call of one, has one of these. */
const ownLoggerWords = ['console', '[Dd]ebug', '[Tt]race\\b', '[Vv]erbose', 'silly', '(?:log|Log|LOG)(?:ger|GER)?\\b']

/** Compiles the files of one build, and remembers what it learns about the modules that they import. */
export class Compiler {
  /** A file whose text does not match holds no site and imports nothing. For a bundler's native filter. */
  readonly codeFilter: RegExp
  readonly skipping: Skipping
  readonly #graph: Graph
  readonly #patterns: CallPatterns

  constructor(
    readonly settings: CompilerSettings,
    parser: ParserName = 'oxc',
  ) {
    const libraries = new Libraries(settings.adopt)
    const { adopt, followsAutoImports = false } = settings
    const reading = { parser, describesFunctions: looksForWrappers(settings), followsAutoImports }
    const known = [...libraries.globals.keys(), declaringTag]
    // A project that adopts nothing has no interest in the loggers of its dependencies.
    const inDependencies = [...known, ...(reading.describesFunctions && adopt.length ? ownLoggerWords : [])]
    this.#graph = new Graph(libraries, new Files(reading), new Replacers(reading), new RegExp(inDependencies.join('|')))
    this.#patterns = CallPatterns.from(settings)
    this.skipping = new Skipping(settings, this.#graph, this.#patterns)
    const inProject = [...known, ...(reading.describesFunctions ? ownLoggerWords : [])]
    // With auto-imports, any call may go to a logger.
    if (followsAutoImports) inProject.push('[(`]')
    this.codeFilter = new RegExp(['import', 'require', ...inProject, ...this.#patterns.words].join('|'))
  }

  /** The packages whose import has no effect, so that a bundler may drop it once nothing uses it. */
  get purePackages(): PurePackages {
    return this.#graph.libraries.purePackages
  }

  /** Bad source and our own failures give diagnostics, never a rejection. Calls may overlap. */
  async compile(source: Source, host: Host): Promise<Compilation> {
    try {
      return await (this.skipping.isOnlyHinted(source) ? this.#findHints(source, host) : this.#compile(source, host))
    } catch (error) {
      // Without `originalPosition`, which may be what failed.
      const reporter = new Reporter({ module: source.module, code: '' }, new Lines(''), this.settings.strict)
      reporter.failure(error)
      return { output: undefined, findings: reporter.findings, dependencies: [] }
    }
  }

  async #findHints(source: Source, host: Host): Promise<Compilation> {
    const code = hintedPartOf(source.code, new Lines(source.code))
    if (code === source.code) return this.#compile(source, host)
    const { findings } = await this.#compile({ ...source, code, originalPosition: undefined }, host, true)
    return { output: undefined, findings: { ...findings, sites: [], diagnostics: [] }, dependencies: [] }
  }

  async #compile(source: Source, host: Host, isPart = false): Promise<Compilation> {
    const { module, code, language = languageOf(module.path) } = source
    const { settings } = this
    const lines = new Lines(code)
    const reporter = new Reporter(source, lines, settings.strict)
    const untouched: Compilation = { output: undefined, findings: reporter.findings, dependencies: [] }
    if (!(isPart || this.codeFilter.test(code)) || this.#graph.libraries.owns(module)) return untouched
    // Most dependencies never meet a logger, and a lexer can tell. The project's own files mostly do.
    if ((module.isDependency || code.length > maxFileSize) && !(await this.#mayHoldSite(source, host))) return untouched

    const file = await this.#graph.files.forCompiling(module, code, language)
    if ('refused' in file) {
      if (await this.#mayHoldSite(source, host)) reporter.refusal(file)
      return untouched
    }

    const undeclaredIn = this.skipping.lookAhead?.overlooked.get(module.id)
    if (undeclaredIn) reporter.undeclaredLogger(undeclaredIn)

    const toggles = new FileToggles(settings, module.path)
    const dependsOnLogger = ({ topic, api }: LogSite): boolean =>
      toggles.differByLogger || toggles.decisionsFor(topic, api.logger).some(({ toggle }) => toggle === false)
    const patterns = this.#patterns.forFile(module.path)
    const lookAhead = source.isOneOff || source.hasOutlook ? this.skipping.lookAhead : undefined
    const rules: SiteRules = {
      patterns,
      dependsOnLogger,
      adoptsOwnLoggers: settings.adopt.includes('auto'),
      mayBeLogger: lookAhead?.candidatesIn(file) ?? (() => true),
      // An outlook covers the file's own imports, not the namespaces inside them.
      mayGive: (exports, name) => !source.isOneOff || (lookAhead?.mayGive(exports, name) ?? true),
    }
    const analysis = await analyze(file, this.#graph, host, rules, settings)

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
    })

    for (const plan of decided.plans) reporter.site(plan)
    for (const escape of decided.escapes) reporter.escape(escape, toggles, isKept(escape.node))
    const mustBeDecided = !module.isDependency || settings.adopt.length > 0
    for (const found of decided.lookAlikes) if (!isKept(found.call)) reporter.lookAlike(found, toggles, mustBeDecided)
    reporter.patterns(patterns.matchedIn(file.tree))
    reporter.loggers([
      ...analysis.sites.map(({ api }) => api.logger),
      ...analysis.factoryCalls.flatMap(({ made }) => made?.logger ?? []),
    ])
    return { output: text && outputOf(text, source), findings: reporter.findings, dependencies: analysis.dependencies }
  }

  /** Forgets a module's text and imports. Without an id, forgets where all imports lead: for a new or deleted file. */
  invalidate(id?: string): void {
    this.#graph.invalidate(id)
    this.skipping.invalidate(id)
  }

  async #mayHoldSite({ module, code }: Source, host: Host): Promise<boolean> {
    return this.#patterns.mayMatchIn(code) || this.#graph.codeReachesLibrary(module, code, host)
  }
}

function outputOf(text: MagicString, { code, needsMap }: Source): NonNullable<Compilation['output']> {
  const makeMappings = (): string => text.generateMap({ hires: 'boundary' }).mappings
  const early = needsMap ? makeMappings() : undefined
  return {
    code: text.toString(),
    map(sourceName: string): SourceMap {
      const mappings = early ?? makeMappings()
      return { version: 3, sources: [sourceName], sourcesContent: [code], names: [], mappings }
    },
  }
}
