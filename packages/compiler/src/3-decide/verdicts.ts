import { levels } from '@logshake/runtime/internal/levels'
import type { File } from '../2-analyze/file.js'
import type { Input } from '../2-analyze/sites/effects.js'
import type { LogSite } from '../2-analyze/sites/site.js'
import { callOf, memberOn, type Node, parentOf, wrapped } from '../2-analyze/syntax/nodes.js'
import { isValueUsed } from '../2-analyze/syntax/value-use.js'
import { isOptional, pathCode } from '../2-analyze/syntax/paths.js'
import { isInTry } from '../2-analyze/syntax/react.js'
import type { Verdict } from '../findings.js'
import type { Reason } from '../reasons.js'
import type { IsProgramOutput } from './program-output.js'
import { byDefault, type Decision, type FileToggles } from './toggles.js'
import { blockPlaceOf, isBehind } from './usage.js'

export interface Plan {
  site: LogSite
  verdict: Verdict
  key: string
  reason?: Reason | undefined
  /** It is left although the config removes it, or may. */
  survives: boolean
  inputs: Input[]
  /** The inputs that are evaluated even if the site does not write. */
  effects: Input[]
  /** Those of the `effects` that only read signals. */
  reads: Input[]
  /** For a site with labels, the bits that the filter decides. */
  guardMask?: number | undefined
  /** For another library's site, the test to put in front of it. */
  guard?: string | undefined
  /** For a logger that can be replaced: the toggles that it was made with may differ from this call's. */
  bypassesToggles?: boolean | undefined
  /** It stands in code that is dropped, so it needs no edit of its own. */
  isUnreachable?: boolean
}

export interface SiteContext {
  inputs: Input[]
  effects: Input[]
  reads: Input[]
  isKept: boolean
  isProgramOutput: IsProgramOutput
  expectsMocks: boolean
  toggles: FileToggles
  file: Pick<File, 'code' | 'isComponent' | 'mayHoldComponents'>
}

type Outcome = Pick<Plan, 'verdict' | 'reason' | 'guardMask' | 'guard' | 'bypassesToggles'>

const left = (reason: Reason): Outcome => ({ verdict: 'left', reason })

export function planSite(site: LogSite, context: SiteContext): Plan {
  const { inputs, effects, reads, isKept, toggles } = context
  const decisions = isKept
    ? [{ toggle: true, key: 'logshake-keep' }]
    : toggles.decisionsFor(site.topic, site.api.logger)
  const removal = decisions.find(({ toggle }) => toggle === false)
  const isOutput = removal !== undefined && context.isProgramOutput(site, removal)
  const outcome = isOutput ? left('program-output') : decide(site, decisions, context)
  if (isKept && outcome.verdict === 'left') outcome.reason = 'kept'
  const survives = outcome.verdict === 'left' && removal !== undefined && !site.rule.isTest && !isOutput
  const { key } = removal ?? decisions[0]!
  const { verdict, reason, guardMask, guard, bypassesToggles } = outcome
  return { site, verdict, key, reason, survives, inputs, effects, reads, guardMask, guard, bypassesToggles }
}

function decide(site: LogSite, decisions: Decision[], context: SiteContext): Outcome {
  const { api, topic, rule, node } = site
  const { toggle } = decisions[0]!
  if (api.uncertainty) return left(api.uncertainty)
  if ('unknown' in topic && (decisions.length > 1 || toggle !== false)) return left(topic.unknown)
  if (decisions.length > 1) return left('unknown-name')

  if (api.mayBeUnset && mayBeSkipped(site, context)) return left('reassigned')

  if (toggle === false) {
    if (site.doesMore) return left('does-more')
    const canGiveValue = rule.isTest || rule.returns === 'nothing' || (rule.returns === 'receiver' && site.receiver)
    return canGiveValue || !isValueUsed(node) ? { verdict: 'removed' } : left('value-used')
  }
  if (site.isGenerated) return toggle === true ? { verdict: 'inlined' } : left('library-decides')
  if (rule.writesFrom === undefined || api.isIndirect) return keepForeign(site, decisions[0]!, context)
  // A mock needs the plain call. A real logger then obeys the project's toggles itself, but not those of one file or call.
  if (context.expectsMocks && !/^overrides|^logshake-keep/.test(decisions[0]!.key)) return left('library-decides')
  const outcome = keepOwn(site, toggle === true, context)
  return api.slots && outcome.verdict !== 'left' ? keepReplaceable(site, outcome, context) : outcome
}

/** A `?.` on a logger that is unset skips the arguments, and whatever follows in the chain. */
const mayBeSkipped = ({ node, call, callee, rule }: LogSite, { effects }: SiteContext): boolean =>
  isOptional(call ?? callee) && (effects.length > 0 || !!rule.isTest || !!memberOn(node) || !!callOf(node))

/** The call may go to any object, so it stays a call of its method. */
function keepReplaceable(site: LogSite, outcome: Outcome, { effects, isKept, toggles, file }: SiteContext): Outcome {
  const { topic, node, rule } = site
  const method = pathCode(site.callee)
  if (!method || rule.isTest || refusesConditions(node, file)) return left('library-decides')
  const bypassesToggles = isKept || toggles.differByFile
  if (outcome.verdict === 'inlined') return { ...outcome, bypassesToggles }
  if (effects.length) return left('library-decides')
  const [masks, bits] = 'level' in topic ? ['levels', levels[topic.level]] : ['labels', outcome.guardMask]
  const guard = `(${method}${isOptional(node) ? '?.' : '.'}$logger?.$on.${masks} ?? -1) & ${bits}`
  return isBehind(guard, node, file.code) ? outcome : { ...outcome, guard, bypassesToggles }
}

const isStatement = (call: Node): boolean => parentOf(wrapped(call)).type === 'ExpressionStatement'

/** Whether a `?:` or `&&` here would make React Compiler give up. */
const refusesConditions = (node: Node, file: SiteContext['file']): boolean => file.mayHoldComponents && isInTry(node)

function keepOwn(site: LogSite, isOn: boolean, { effects, toggles, file }: SiteContext): Outcome {
  const { topic, api, node, rule } = site
  // A logger that is not a plain path is held in a variable while the arguments are evaluated.
  if (!pathCode(site.receiver ?? site.callee)) {
    // Outside a block that variable is the file's: effects could change it, and a component has no place for it.
    const isShared = !isOn && !rule.isTest && !blockPlaceOf(node)
    const cannotShare = file.isComponent || file.mayHoldComponents || effects.some(({ isArgument }) => isArgument)
    if (isOptional(node) || (isShared && cannotShare)) return left('library-decides')
  }
  if (rule.isTest && site.call!.arguments.length > 1) return left('library-decides')
  if (isOn) return { verdict: 'inlined' }
  const isPlainIf = rule.isTest || (isStatement(node) && !effects.length)
  if (!isPlainIf && refusesConditions(node, file)) return left('library-decides')
  if (!('labels' in topic)) return { verdict: 'guarded' }

  let guardMask = 0
  for (const label of topic.labels) {
    const decisions = toggles.decisionsForLabel(label, api.logger.name)
    if (decisions.length > 1) return left('unknown-name')
    if (decisions[0]!.toggle) guardMask |= api.logger.labels![label]! & topic.mask!
  }
  return { verdict: 'guarded', guardMask }
}

function keepForeign(site: LogSite, { toggle, key }: Decision, { inputs, effects, file }: SiteContext): Outcome {
  const { rule, node, api } = site
  const callee = pathCode(site.callee)
  const isSafe =
    toggle === 'runtime' &&
    !api.isIndirect &&
    !site.doesMore &&
    !effects.length &&
    !isOptional(node) &&
    !refusesConditions(node, file)
  const keepsValue = rule.returns === 'nothing' || !isValueUsed(node)
  const isWanted = inputs.some(({ works }) => works) || !(key === byDefault.key || key.endsWith('stripBelow'))
  const guard =
    callee &&
    isSafe &&
    keepsValue &&
    isWanted &&
    (api.slots ? rule.guardForAnyObject : rule.guard)?.(callee, site.receiver && pathCode(site.receiver), api.logger)
  if (!guard) return left(site.doesMore ? 'does-more' : 'library-decides')
  return isBehind(guard, node, file.code) ? { verdict: 'guarded' } : { verdict: 'guarded', guard }
}
