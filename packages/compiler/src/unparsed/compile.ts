// Many files only call a logger that they import, at levels that the config removes. Building, indexing and collecting
// a syntax tree for that takes far longer than finding the statements in the text. So this gives the compiler's
// result for such a file without a tree, and gives up at the first doubt.
import { levelNames } from '@logshake/runtime/internal/levels'
import { bringsLogger, library, type Link } from '../2-analyze/modules/links.js'
import { deadUseOf } from '../4-rewrite/dead-uses.js'
import { Editor } from '../4-rewrite/editor.js'
import { finish, outputOf } from '../4-rewrite/finish.js'
import { useOfOrphans } from '../4-rewrite/imports.js'
import type { Compilation } from '../findings.js'
import type { Language, Source } from '../host.js'
import { hasWordCharacter } from '../output/message.js'
import { Reporter } from '../reporter.js'
import { hasHazard, mayHoldSignals } from './hazards.js'
import { RemainingUses } from './remaining-uses.js'
import { Skeleton } from './skeleton.js'
import { type LogStatement, logStatementAt } from './statements.js'
import type { RemovedMethod, RemovedMethods, WholeCompiler } from './verdicts.js'

/** Each variable in a log takes a search of the whole text. */
const maxLength = 100_000

const levelCall = new RegExp(String.raw`\.(?:${levelNames.join('|')})(?=\()(?<=([\w$]+)\.\w+)`, 'g')

/** `links` are the file's imports, as the look ahead found them. Gives `undefined` if the file has to be parsed. */
export async function compileUnparsed(
  source: Source & { language: Language },
  links: Link[],
  known: RemovedMethods,
  whole: WholeCompiler,
): Promise<Compilation | undefined> {
  const { code, language } = source
  if ((language !== 'js' && language !== 'ts') || code.length > maxLength || source.original) return undefined
  // All the names of an import that brings a logger, so the use of any other sends the file to the parser.
  const loggers = new Map<string, Link>()
  let headEnd = 0
  for (const link of links.filter(bringsLogger)) {
    const head = link.imported.inHead?.()
    // A library's own import may go with its last use.
    if (!head || link.target === library) return undefined
    for (const local of head.locals) loggers.set(local, link)
    headEnd = head.end
  }

  // First, because most files that have to be parsed show it by a log that stays.
  const methods = new Map<string, RemovedMethod>()
  for (const { 0: member, 1: logger = '' } of code.matchAll(levelCall)) {
    const link = loggers.get(logger)
    if (!link || methods.has(logger + member)) continue
    const method = await known.get(logger + member, link.imported, code.slice(0, headEnd), whole)
    if (!method) return undefined
    methods.set(logger + member, method)
  }

  const skeleton = methods.size > 0 ? Skeleton.of(code) : undefined
  const logs = skeleton && logsIn(code, skeleton, loggers.keys(), headEnd)
  if (!logs?.length || !logs.every(({ callee }) => methods.has(callee)) || !canSimplyGo(code, skeleton!, logs))
    return undefined
  const editor = new Editor(code)
  for (const log of logs) editor.removeStatement(log, log.filler)
  if (source.hasLaterTools && !keepLoggersInUse(source, skeleton!, logs, editor)) return undefined
  const epilogue =
    language === 'ts' && !source.hasLaterTools ? [useOfOrphans(firstLoggerOfEachImport(loggers, logs))] : []
  const text = finish(editor, epilogue, code.length, source.mayLeaveBlanks === true)
  return { output: outputOf(text, source), ...report(source, logs, methods) }
}

/** In order. Gives `undefined` if a logger has any other use. */
function logsIn(code: string, skeleton: Skeleton, loggers: Iterable<string>, from: number): LogStatement[] | undefined {
  const logs: LogStatement[] = []
  for (const logger of loggers) {
    for (let start = from - 1; (start = skeleton.nextUseOf(logger, start + 1)) >= 0;) {
      const log = logStatementAt(code, skeleton, logger, start)
      if (!log) return undefined
      logs.push(log)
    }
  }
  return logs.sort((first, second) => first.start - second.start)
}

function canSimplyGo(code: string, skeleton: Skeleton, logs: LogStatement[]): boolean {
  if (hasHazard(code, skeleton, logs) || (logs.some(({ args }) => args.readsAtOnce) && mayHoldSignals(skeleton)))
    return false
  const remaining = new RemainingUses(skeleton, logs)
  return logs.every(({ start, args }) => args.names.every(name => remaining.cover(name, start)))
}

/** As `keepDeadUses`: once in each function. Gives `false` if it is not clear which function a log is in. */
function keepLoggersInUse(source: Source, skeleton: Skeleton, logs: LogStatement[], editor: Editor): boolean {
  const kept = new Set<string>()
  for (const { start, logger } of logs) {
    let body = skeleton.openerAround(start)
    while (body >= 0 && skeleton.isControlBlock(body)) body = skeleton.openerAround(body)
    if (body < 0 || !skeleton.isBody(body)) return false
    if (!kept.has(`${body} ${logger}`))
      editor.insert(start, deadUseOf(logger, source.language === 'ts' && !!source.mayMeetEsbuild))
    kept.add(`${body} ${logger}`)
  }
  return true
}

function firstLoggerOfEachImport(loggers: Map<string, Link>, logs: LogStatement[]): string[] {
  const used = new Set(logs.map(({ logger }) => logger))
  const first = new Map<Link, string>()
  for (const [name, link] of loggers) if (used.has(name) && !first.has(link)) first.set(link, name)
  return [...first.values()]
}

function report(
  source: Source,
  logs: LogStatement[],
  methods: Map<string, RemovedMethod>,
): Omit<Compilation, 'output'> {
  const reporter = new Reporter(source, false)
  const used = new Set<RemovedMethod>()
  for (const { start, logger, callee, args } of logs) {
    const method = methods.get(callee)!
    const message = { method: callee.slice(logger.length + 1), texts: args.texts.filter(hasWordCharacter) }
    reporter.siteLike(method.finding, { start, end: args.end }, message)
    used.add(method)
  }
  const all = (key: 'labels' | 'dependencies'): string[] => [...new Set([...used].flatMap(method => method[key]))]
  return { findings: { ...reporter.findings, labels: all('labels') }, dependencies: all('dependencies') }
}
