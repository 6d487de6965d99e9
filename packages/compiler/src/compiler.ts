import { languageOf } from './1-parse/language.js'
import { Lines } from './1-parse/lines.js'
import { maxFileSize, type ParserName } from './1-parse/parse.js'
import { analyze, hasConsequence } from './2-analyze/analyze.js'
import { type File, openFile, type Reading } from './2-analyze/file.js'
import { Files } from './2-analyze/modules/files.js'
import { Graph } from './2-analyze/modules/graph.js'
import { Replacers } from './2-analyze/modules/replacers.js'
import { hintedPartOf } from './2-analyze/own-loggers/hints.js'
import { CallPatterns } from './2-analyze/sites/calls.js'
import type { SiteRules } from './2-analyze/sites/logger-uses.js'
import { declaringTag } from './2-analyze/terms/declared.js'
import { FileToggles } from './3-decide/toggles.js'
import { conclude } from './conclude.js'
import type { Compilation } from './findings.js'
import type { Host, Language, Module, Source } from './host.js'
import { Libraries, type PurePackages } from './libraries/registry.js'
import { noFindings, Reporter } from './reporter.js'
import { type CompilerSettings, looksForWrappers } from './settings.js'
import { Skipping } from './skipping.js'
import { compileUnparsed } from './unparsed/compile.js'
import { RemovedMethods, type WholeCompiler } from './unparsed/verdicts.js'

/** A file with a home-made logger, or a call of one, has one of these. */
const ownLoggerWords = ['console', '[Dd]ebug', '[Tt]race\\b', '[Vv]erbose', 'silly', '(?:log|Log|LOG)(?:ger|GER)?\\b']

/** Compiles the files of one build, and remembers what it learns about the modules that they import. */
export class Compiler {
  /** A file whose text does not match holds no site and imports nothing. For a bundler's native filter. */
  readonly codeFilter: RegExp
  readonly skipping: Skipping
  readonly #graph: Graph
  readonly #patterns: CallPatterns
  readonly #reading: Reading
  readonly #removedMethods = new RemovedMethods()
  /** Set if no override names files. */
  #commonToggles: FileToggles | undefined

  constructor(
    readonly settings: CompilerSettings,
    parser: ParserName = 'oxc',
  ) {
    const libraries = new Libraries(settings.adopt)
    const { adopt, followsAutoImports = false } = settings
    const reading = { parser, describesFunctions: looksForWrappers(settings), followsAutoImports }
    this.#reading = reading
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
      const reporter = new Reporter({ module: source.module, code: '' }, this.settings.strict)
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
    const graph = this.#graph
    const untouched = (findings = noFindings(module)): Compilation => ({
      output: undefined,
      findings,
      dependencies: [],
    })
    if (!(isPart || this.codeFilter.test(code)) || graph.libraries.owns(module)) return untouched()
    // Most dependencies never meet a logger, and a lexer can tell. The project's own files mostly do.
    if ((module.isDependency || code.length > maxFileSize) && !(await this.#mayHoldSite(source, host)))
      return untouched()

    const toggles = this.#commonToggles ?? new FileToggles(settings, module.path)
    if (!toggles.differByFile) this.#commonToggles = toggles
    const lookAhead = source.isOneOff || source.hasOutlook ? this.skipping.lookAhead : undefined
    const plain = lookAhead?.plainCandidatesIn(module, code)
    const rulesFor = (file: File): SiteRules => ({
      patterns: this.#patterns.forFile(module.path),
      dependsOnLogger: ({ topic, api }) =>
        toggles.differByLogger || toggles.decisionsFor(topic, api.logger).some(({ toggle }) => toggle === false),
      adoptsOwnLoggers: settings.adopt.includes('auto'),
      mayBeLogger: plain ?? lookAhead?.candidatesIn(file, code) ?? (() => true),
      // An outlook covers the file's own imports, not the namespaces inside them, nor what they lead to.
      mayGive: (exports, name) => !source.isOneOff || (lookAhead?.mayGive(exports, name) ?? true),
      mayHoldEscape: !source.isOneOff || (lookAhead?.mayHoldEscape(module, code) ?? true),
    })

    const links = plain && !toggles.differByFile && !this.#patterns.mayMatchIn(code) && lookAhead?.linksOf(module, code)
    if (links) {
      const whole = this.#wholeCompilerFor(module, language, host, rulesFor, toggles)
      const unparsed = await compileUnparsed({ ...source, language }, links, this.#removedMethods, whole)
      if (unparsed) return unparsed
    }

    const excerpt = lookAhead?.excerptOf(module, code, language)
    if (excerpt && !this.#patterns.mayMatchIn(code)) {
      const analysis = await analyze(excerpt, graph, host, rulesFor(excerpt), settings)
      if (!hasConsequence(analysis, settings))
        return conclude({ ...source, code: excerpt.code }, excerpt, analysis, { settings, toggles })
    }

    if (!isPart) graph.readWhole([module.id])
    const file = await (plain
      ? graph.files.withoutExports(module, code, language)
      : graph.files.forCompiling(module, code, language))
    if ('refused' in file) {
      const reporter = new Reporter(source, settings.strict)
      if (await this.#mayHoldSite(source, host)) reporter.refusal(file)
      return untouched(reporter.findings)
    }
    const rules = rulesFor(file)
    const analysis = await analyze(file, graph, host, rules, settings)
    const undeclaredIn = this.skipping.lookAhead?.overlooked.get(module.id)
    return conclude(source, file, analysis, { settings, toggles, patterns: rules.patterns, undeclaredIn })
  }

  #wholeCompilerFor(
    module: Module,
    language: Language,
    host: Host,
    rulesFor: (file: File) => SiteRules,
    toggles: FileToggles,
  ): WholeCompiler {
    const { settings } = this
    return {
      resolve: ({ specifier, kind }) => this.#graph.resolve(specifier, module, kind, host).promise,
      compile: async code => {
        const file = await openFile(module, code, language, this.#reading)
        if ('refused' in file) return undefined
        const analysis = await analyze(file, this.#graph, host, rulesFor(file), settings)
        return { analysis, compilation: conclude({ module, code }, file, analysis, { settings, toggles }) }
      },
    }
  }

  /** Forgets a module's text and imports. Without an id, forgets where all imports lead: for a new or deleted file. */
  invalidate(id?: string): void {
    this.#graph.invalidate(id)
    this.skipping.invalidate(id)
    this.#removedMethods.forget()
  }

  async #mayHoldSite({ module, code }: Source, host: Host): Promise<boolean> {
    return this.#patterns.mayMatchIn(code) || this.#graph.codeReachesLibrary(module, code, host)
  }
}
