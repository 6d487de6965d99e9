import { levels } from '@logshake/runtime/internal/levels'
import { Lines } from './1-parse/lines.js'
import type { Refusal } from './1-parse/parse.js'
import type { LookAlike } from './2-analyze/own-loggers/look-alikes.js'
import type { Input } from './2-analyze/sites/effects.js'
import type { Escape } from './2-analyze/sites/escapes.js'
import type { LogSite } from './2-analyze/sites/site.js'
import { calleeOf, type Range } from './2-analyze/syntax/nodes.js'
import { calleeText } from './2-analyze/syntax/paths.js'
import type { FileToggles } from './3-decide/toggles.js'
import type { Plan } from './3-decide/verdicts.js'
import { type DiagnosticCode, diagnostics } from './diagnostics.js'
import type { Findings, LookAlikeFinding, PatternKey, SiteFinding } from './findings.js'
import type { Module, Position, Source } from './host.js'
import type { LoggerFacts } from './libraries/library.js'
import { describeName } from './libraries/logger-name.js'
import { type Message, messageOf } from './output/message.js'
import { reasons } from './reasons.js'

const maxTextLength = 200

export const noFindings = ({ path }: Module): Findings => ({
  file: path,
  sites: [],
  escapes: [],
  lookAlikes: [],
  diagnostics: [],
  labels: [],
})

/** Turns plans, escapes and refusals into one file's findings. */
export class Reporter {
  readonly findings: Findings
  readonly lines: Lines
  readonly #source: Source
  readonly #isStrict: boolean

  constructor(source: Source, isStrict: boolean) {
    this.findings = noFindings(source.module)
    this.lines = new Lines(source.code)
    this.#source = source
    this.#isStrict = isStrict
  }

  positionOf({ start }: Pick<Range, 'start'>): Position {
    const position = this.lines.positionOf(start)
    return this.#source.originalPosition?.(position) ?? position
  }

  refusal({ refused, offset, detail }: Refusal): void {
    this.#diagnose(refused, this.#isStrict ? 'error' : 'warning', { start: offset }, detail)
  }

  failure(error: unknown): void {
    const detail = error instanceof Error ? `${error.name}: ${error.message}` : String(error)
    this.#diagnose('compiler-failed', this.#isStrict ? 'error' : 'warning', { start: 0 }, detail)
  }

  undeclaredLogger(packageName: string): void {
    this.#diagnose('undeclared-logger', 'warning', { start: 0 }, packageName)
  }

  loggers(loggers: LoggerFacts[]): void {
    const tables = new Set(loggers.map(({ labels }) => labels))
    this.findings.labels = [...new Set([...tables].flatMap(table => (table ? Object.keys(table) : '*')))]
  }

  patterns(matched: PatternKey[]): void {
    if (matched.length) this.findings.matchedPatterns = matched
  }

  site(plan: Plan): void {
    const { site, verdict, key, reason } = plan
    const { node, api, topic, rule } = site
    // An unchanged `if (log.isDebugEnabled())` is not reported; the calls inside it are.
    if (verdict === 'left' && rule.isTest && (site.isGenerated || rule.writesFrom === undefined)) return
    const drops = verdict === 'removed' || verdict === 'guarded'
    const { line, column } = this.positionOf(node)
    const library = api.library.name
    const finding: SiteFinding = {
      line,
      column,
      by: site.by ?? (library === 'calls' || library === 'declared' ? library : 'binding'),
      library,
      logger: describeName(api.logger.name),
      verdict,
      key,
      text: this.#textOf(node),
      bytes: this.#bytesOf(node),
      droppedCalls: drops && plan.inputs.some(hasPlainCalls) ? droppedCallsOf(plan) : [],
    }
    if ('level' in topic) finding.level = topic.level
    else if ('labels' in topic) finding.labels = topic.labels
    else if ('verbosity' in topic) finding.verbosity = topic.verbosity
    if (reason) finding.reason = reason
    if (plan.survives) finding.survives = true
    if (verdict === 'removed' && site.call && !rule.isTest) finding.message = messageOf(site.call)
    if (site.pattern) finding.pattern = site.pattern.key
    if (site.pattern && verdict === 'removed' && isDemoted(site)) finding.demotedFrom = site.pattern.spelt!
    this.findings.sites.push(finding)

    if (drops && plan.effects.length) this.#keptArguments(plan)
    if (plan.survives && this.#isStrict) {
      const { cause, fix } = reasons[reason!]
      this.#diagnose('call-survives', 'error', node, `${cause} (${reason}, ${key})`, fix)
    }
  }

  /** For a removed call that differs from one already reported only in its place and its arguments. */
  siteLike(other: SiteFinding, call: Range, message: Message): void {
    const { line, column } = this.positionOf(call)
    this.findings.sites.push({ ...other, line, column, text: this.#textOf(call), bytes: this.#bytesOf(call), message })
  }

  #keptArguments({ effects, reads }: Plan): void {
    for (const { node, isArgument, effect = node } of effects.filter(input => !reads.includes(input))) {
      if (isArgument) this.#diagnose('kept-argument', 'warning', effect, this.#textOf(effect))
    }
  }

  escape({ node, api, topics }: Escape, toggles: FileToggles, isKept: boolean): void {
    const removal = topics
      .flatMap(topic => toggles.decisionsFor(topic, api.logger))
      .find(({ toggle }) => toggle === false)
    const text = this.#textOf(node)
    const logger = describeName(api.logger.name)
    this.findings.escapes.push({
      ...this.positionOf(node),
      library: api.library.name,
      logger,
      text,
      removable: !!removal,
    })
    if (removal && this.#isStrict && !isKept)
      this.#diagnose('logger-escapes', 'error', node, `${text} (${removal.key})`)
  }

  /** With `mustBeDecided`, `strict` does not pass one that is plainly a log. */
  lookAlike(
    { call, topic, logger, decidedBy, isPlain }: LookAlike,
    toggles: FileToggles,
    mustBeDecided: boolean,
  ): void {
    const removal = toggles.decisionsFor(topic, logger).find(({ toggle }) => toggle === false)
    if (!removal) return
    const config: LookAlikeFinding['config'] =
      typeof decidedBy === 'string' ? { adopt: [decidedBy] } : { calls: { [decidedBy.pattern]: decidedBy.level } }
    this.findings.lookAlikes.push({ ...this.positionOf(call), text: this.#textOf(call), config })
    if (this.#isStrict && isPlain && mustBeDecided) {
      const fix = `Add ${JSON.stringify(config).slice(1, -1)} to the config.`
      this.#diagnose('look-alike-survives', 'error', call, `${this.#textOf(call)} (${removal.key})`, fix)
    }
  }

  #bytesOf({ start, end }: Range): number {
    return Buffer.byteLength(this.#source.code.slice(start, end))
  }

  #textOf({ start, end }: Range): string {
    const text = this.#source.code.slice(start, Math.min(end, start + maxTextLength))
    return end - start > maxTextLength ? `${text.replace(/[\uD800-\uDBFF]$/, '')}…` : text
  }

  #diagnose(
    code: DiagnosticCode,
    severity: 'warning' | 'error',
    place: Pick<Range, 'start'>,
    detail: string,
    firstFix?: string,
  ): void {
    const { message, fix: usualFix } = diagnostics[code]
    // Nobody can put a comment into an installed file.
    const isBeyondEditing = this.#source.module.isDependency && usualFix.includes('logshake-keep')
    const fix = isBeyondEditing ? 'To accept it, list this installed file under exclude.' : usualFix
    this.findings.diagnostics.push({
      code,
      severity,
      file: this.findings.file,
      ...this.positionOf(place),
      message: `${message}: ${detail.replace(/\s+/g, ' ')}`,
      fix: firstFix ? `${firstFix} ${fix}` : fix,
    })
  }
}

function isDemoted({ pattern, topic }: LogSite): boolean {
  const spelt = pattern?.spelt?.level
  if (!spelt || levels[spelt] > levels.info) return false
  return !('level' in topic) || levels[topic.level] > levels[spelt]
}

const hasPlainCalls = ({ plainCalls }: Input): boolean => plainCalls.length > 0

function droppedCallsOf({ inputs, effects }: Plan): string[] {
  const calls = inputs.flatMap(input => (effects.includes(input) ? [] : input.plainCalls))
  return [...new Set(calls.map(call => calleeText(calleeOf(call))))]
}
