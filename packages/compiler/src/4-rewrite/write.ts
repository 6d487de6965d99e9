// Writes the kept sites of logshake's own loggers. The members that it uses are listed in the runtime's generated.ts.
import { levels } from '@logshake/runtime/internal/levels'
import { closest, isFunction, type Node, parentOf, wrapped } from '../2-analyze/syntax/nodes.js'
import { isOptional, pathCode } from '../2-analyze/syntax/paths.js'
import { type BlockPlace, blockPlaceOf } from '../3-decide/usage.js'
import type { Plan } from '../3-decide/verdicts.js'
import type { Position } from '../host.js'
import { arrayOf, arrayOfEffects, isFinal, resolving, type Slot, slotsOf, type Surroundings } from './arguments.js'
import type { Part } from './editor.js'
import { type Canvas, quote, replaceExpression, replaceStatement } from './placement.js'

export interface Writing extends Canvas, Surroundings {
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
export function writeTest(canvas: Canvas, plan: Plan): void {
  const { path, source, dot } = loggerOf(plan)
  replaceExpression(canvas, plan.site.node, ['!!(', ...(path ? [path] : source), `${dot}${bitTest(plan)})`], 'unary')
}

export function writeSite(writing: Writing, plan: Plan): void {
  const { site, verdict, inputs, effects } = plan
  const place = blockPlaceOf(site.node)
  const args = inputs.flatMap(({ node, isArgument }) => (isArgument ? node : [])).slice(site.rule.writesFrom)
  const unwrapping =
    writing.isSvelte && !closest(site.node, isFunction)
      ? 'none'
      : place && !writing.mayHoldComponents
        ? 'all'
        : 'literals'
  const slots = slotsOf(args, verdict === 'guarded' ? effects.map(({ node }) => node) : [], unwrapping, writing)
  const needsVariable = verdict === 'guarded' && !loggerOf(plan).path
  if (place && (needsVariable || slots.some(({ body, hasEffect }) => body || hasEffect)))
    writeBlock(writing, plan, slots, place)
  else writeExpression(writing, plan, slots)
}

function writeBlock(writing: Writing, plan: Plan, slots: Slot[], place: BlockPlace): void {
  const { editor } = writing
  const { path, source, dot } = loggerOf(plan)
  const names = { array: editor.name('args'), logger: path ?? editor.name('logger'), error: editor.name('error') }
  const { array, logger } = names
  const test = plan.verdict === 'guarded' ? `${logger}${dot}${bitTest(plan)}` : dot === '?.' ? logger : undefined
  const hasEffects = slots.some(({ hasEffect }) => hasEffect)
  const unwraps = slots.some(({ body }) => body)

  const { items, writes } =
    test && hasEffects
      ? arrayOfEffects(slots, { test, array, marker: `${logger}${dot}$value` }, writing.code)
      : { items: arrayOf(slots), writes: test }
  const define = [`const ${array} = `, ...items, '; ']
  const write = [
    ...(unwraps ? resolving(slots, names) : []),
    logger,
    ...writeCall(writing, plan, [array], unwraps || slots.every(isFinal)),
  ]
  const guarded = (parts: Part[]): Part[] => (writes ? [`if (${writes}) { `, ...parts, ' }'] : parts)
  const statements = [
    ...(path ? [] : [`const ${logger} = `, ...source, '; ']),
    ...(hasEffects ? [...define, ...guarded(write)] : guarded([...define, ...write])),
    ...(place.returns ? ['; return'] : []),
  ]
  const isOneStatement = path && test && !hasEffects && !place.returns && place.node.type === 'ExpressionStatement'
  const block = isOneStatement && !place.condition ? statements : ['{ ', ...statements, ' }']
  writing.blocks.add(place.node)
  replaceStatement(writing, place.node, place.condition ? ['if (', place.condition, ') ', ...block] : block)
}

function writeExpression(writing: Writing, plan: Plan, slots: Slot[]): void {
  const { node } = plan.site
  const { path, source, dot } = loggerOf(plan)
  const write = (args: Part[]): Part[] => writeCall(writing, plan, args, slots.every(isFinal))
  if (plan.verdict === 'inlined') {
    return replaceExpression(writing, node, [...(path ? [path] : source), ...write(arrayOf(slots))], 'tightly')
  }

  const logger = path ?? writing.sharedVariable()
  const test = `${logger}${dot}${bitTest(plan)}`
  if (slots.some(({ hasEffect }) => hasEffect)) {
    // The arguments stay outside the function, where they can still await and yield.
    const array = writing.editor.name('args')
    const { items, writes } = arrayOfEffects(slots, { test, array, marker: `${logger}${dot}$value` }, writing.code)
    const parts = [`(${array} => ${writes} ? ${logger}`, ...write([array]), ' : void 0)(', ...items, ')']
    return replaceExpression(writing, node, parts, 'tightly')
  }
  const call = [logger, ...write(arrayOf(slots))]
  const statement = parentOf(wrapped(node))
  if (statement.type === 'ExpressionStatement')
    return replaceStatement(writing, statement, [`if (${test}) `, ...call, ';'])
  const firstTest = path ? [test] : [`(${logger} = `, ...source, `).${bitTest(plan)}`]
  replaceExpression(writing, node, [...firstTest, ' ? ', ...call, ' : void 0'], 'loosely')
}

/** The call of `$write`, from its dot on. */
export function writeCall({ placeOf }: Writing, plan: Plan, args: Part[], isResolved: boolean): Part[] {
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
