// Writes the kept sites of logshake's own loggers. The members that it uses are listed in the runtime's generated.ts.
import { levels } from '@logshake/runtime/internal/levels'
import { closest, isFunction, type Node, parentOf, wrapped } from '../2-analyze/syntax/nodes.js'
import { isOptional, pathCode } from '../2-analyze/syntax/paths.js'
import { type BlockPlace, blockPlaceOf } from '../3-decide/usage.js'
import type { Plan } from '../3-decide/verdicts.js'
import type { Position } from '../host.js'
import {
  arrayOf,
  arrayOfEffects,
  isFinal,
  resolving,
  type KeptArgument,
  keptArgumentsOf,
  type Surroundings,
} from './arguments.js'
import type { Part } from './editor.js'
import { type RewriteContext, quote, replaceExpression, replaceStatement } from './placement.js'

export interface WriteContext extends RewriteContext, Surroundings {
  /** Absent unless records are to carry their site. */
  placeOf: ((node: Node) => Position & { file: string }) | undefined
  /** The name of a variable of the whole file, for a logger that a call returns. */
  sharedVariable(): string
  /** Svelte warns when state is read outside a function, so a thunk at the top level stays one. */
  isSvelte: boolean
  /** An unwrapped thunk runs in a `try`, where React Compiler refuses most expressions. */
  mayHoldComponents: boolean
  /** The statements and arrow bodies that a kept site has turned into a block. */
  blocks: Set<Node>
}

/** The code that reads the site's logger, if that can be repeated; and the source that gives it. */
function loggerOf({ site }: Plan): { path: string | undefined; source: Part[]; dot: string } {
  const node = site.receiver ?? site.callee
  const path = pathCode(node)
  const dot = isOptional(site.node) ? '?.' : '.'
  const toLogger = site.receiver ? '' : `${dot}$logger`
  return { path: path && path + toLogger, source: site.receiver ? [node] : ['(', node, ')', toLogger], dot }
}

function bitTest({ site: { topic }, guardMask }: Plan): string {
  return 'level' in topic ? `$on.levels & ${levels[topic.level]}` : `$on.labels & ${guardMask}`
}

/** `log.enabled(…)` as a bit test, which obeys this file's toggles rather than those of the file that made the logger. */
export function writeTest(context: RewriteContext, plan: Plan): void {
  const { path, source, dot } = loggerOf(plan)
  replaceExpression(context, plan.site.node, ['!!(', ...(path ? [path] : source), `${dot}${bitTest(plan)})`], 'unary')
}

export function writeSite(context: WriteContext, plan: Plan): void {
  const { site, verdict, inputs, effects } = plan
  const place = blockPlaceOf(site.node)
  const args = inputs.flatMap(({ node, isArgument }) => (isArgument ? node : [])).slice(site.rule.writesFrom)
  const unwrapping =
    context.isSvelte && !closest(site.node, isFunction)
      ? 'none'
      : place && !context.mayHoldComponents
        ? 'all'
        : 'literals'
  const keptArguments = keptArgumentsOf(
    args,
    verdict === 'guarded' ? effects.map(({ node }) => node) : [],
    unwrapping,
    context,
  )
  const needsVariable = verdict === 'guarded' && !loggerOf(plan).path
  if (place && (needsVariable || keptArguments.some(({ body, hasEffect }) => body || hasEffect)))
    writeBlock(context, plan, keptArguments, place)
  else writeExpression(context, plan, keptArguments)
}

function writeBlock(context: WriteContext, plan: Plan, keptArguments: KeptArgument[], place: BlockPlace): void {
  const { editor } = context
  const { path, source, dot } = loggerOf(plan)
  const names = { array: editor.name('args'), logger: path ?? editor.name('logger'), error: editor.name('error') }
  const { array, logger } = names
  const test = plan.verdict === 'guarded' ? `${logger}${dot}${bitTest(plan)}` : dot === '?.' ? logger : undefined
  const hasEffects = keptArguments.some(({ hasEffect }) => hasEffect)
  const unwraps = keptArguments.some(({ body }) => body)

  const { items, writes } =
    test && hasEffects
      ? arrayOfEffects(keptArguments, { test, array, marker: `${logger}${dot}$value` }, context.code)
      : { items: arrayOf(keptArguments), writes: test }
  const define = [`const ${array} = `, ...items, '; ']
  const write = [
    ...(unwraps ? resolving(keptArguments, names) : []),
    logger,
    ...writeCall(context, plan, [array], unwraps || keptArguments.every(isFinal)),
  ]
  const guarded = (parts: Part[]): Part[] => (writes ? [`if (${writes}) { `, ...parts, ' }'] : parts)
  const statements = [
    ...(path ? [] : [`const ${logger} = `, ...source, '; ']),
    ...(hasEffects ? [...define, ...guarded(write)] : guarded([...define, ...write])),
    ...(place.returns ? ['; return'] : []),
  ]
  const isOneStatement = path && test && !hasEffects && !place.returns && place.node.type === 'ExpressionStatement'
  const block = isOneStatement && !place.condition ? statements : ['{ ', ...statements, ' }']
  context.blocks.add(place.node)
  replaceStatement(context, place.node, place.condition ? ['if (', place.condition, ') ', ...block] : block)
}

function writeExpression(context: WriteContext, plan: Plan, keptArguments: KeptArgument[]): void {
  const { node } = plan.site
  const { path, source, dot } = loggerOf(plan)
  const write = (args: Part[]): Part[] => writeCall(context, plan, args, keptArguments.every(isFinal))
  if (plan.verdict === 'inlined') {
    return replaceExpression(context, node, [...(path ? [path] : source), ...write(arrayOf(keptArguments))], 'tightly')
  }

  const logger = path ?? context.sharedVariable()
  const test = `${logger}${dot}${bitTest(plan)}`
  if (keptArguments.some(({ hasEffect }) => hasEffect)) {
    // The arguments stay outside the function, where they can still await and yield.
    const array = context.editor.name('args')
    const { items, writes } = arrayOfEffects(
      keptArguments,
      { test, array, marker: `${logger}${dot}$value` },
      context.code,
    )
    const parts = [`(${array} => ${writes} ? ${logger}`, ...write([array]), ' : void 0)(', ...items, ')']
    return replaceExpression(context, node, parts, 'tightly')
  }
  const call = [logger, ...write(arrayOf(keptArguments))]
  const statement = parentOf(wrapped(node))
  if (statement.type === 'ExpressionStatement')
    return replaceStatement(context, statement, [`if (${test}) `, ...call, ';'])
  const firstTest = path ? [test] : [`(${logger} = `, ...source, `).${bitTest(plan)}`]
  replaceExpression(context, node, [...firstTest, ' ? ', ...call, ' : void 0'], 'loosely')
}

/** The call of `$write`, from its dot on. */
export function writeCall({ placeOf }: WriteContext, plan: Plan, args: Part[], isResolved: boolean): Part[] {
  const { topic, node, call } = plan.site
  const { path, dot } = loggerOf(plan)
  const level = 'level' in topic ? topic.level : 'labels' in topic ? 'debug' : 'info'
  const mask = 'mask' in topic ? topic.mask! : 0
  const start = [`${dot}$write(${quote(level)}, `, ...args]
  const place = placeOf?.(node)
  if (!place) return [...start, isResolved ? `, ${mask}, 1)` : mask ? `, ${mask})` : ')']

  const origin = `{ site: { file: ${quote(place.file)}, line: ${place.line}, column: ${place.column} } }`
  // The console names the line of this relay, so it is mapped to the callee, not to the end of the call.
  const anchor = path ? [{ start: call!.callee.end, end: call!.callee.end }] : []
  return [...start, `, ${mask}, ${Number(isResolved)}, ${origin}, (print, line) => print(...line))`, ...anchor]
}
