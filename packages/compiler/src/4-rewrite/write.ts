// Writes the kept sites of logshake's own loggers. The members that it uses are listed in the runtime's generated.ts.
import { levels } from '../../../runtime/dist/levels.js'
import type { Input } from '../2-analyze/sites/effects.js'
import { closest, isFunction, type Node, unwrap } from '../2-analyze/syntax/nodes.js'
import { isOptional, pathCode } from '../2-analyze/syntax/paths.js'
import { blockPlaceOf } from '../3-decide/usage.js'
import type { Plan } from '../3-decide/verdicts.js'
import type { Position } from '../host.js'
import type { Part } from './editor.js'
import { type Canvas, joined, quote, replaceExpression, replaceStatement } from './placement.js'
import { bodyOfThunk, isLiteral, isNeverFunction, type ThunkBody } from './thunks.js'

export interface Writing extends Canvas {
  /** Absent unless records are to carry their site. */
  placeOf: ((node: Node) => Position & { file: string }) | undefined
  /** The name of a variable of the whole file, for a logger that a call returns. */
  sharedVariable(): string
  /** Svelte warns when state is read outside a function, so a thunk at the top level stays one. */
  isSvelte: boolean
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
  const { editor, code } = writing
  const { site, verdict } = plan
  const args = plan.inputs.filter(({ isArgument }) => isArgument).slice(site.rule.writesFrom)
  const { path, source, dot } = loggerOf(plan)
  const isGuarded = verdict === 'guarded'
  const place = blockPlaceOf(site.node)
  const hasEffects = isGuarded && args.some(arg => plan.effects.includes(arg))

  const keepsThunks = writing.isSvelte && !closest(site.node, isFunction)
  const bodies = args.map(({ node }) => (keepsThunks ? undefined : bodyOfThunk(node, code)))
  const isConstant = (body: ThunkBody | undefined): boolean =>
    !!body?.result && !body.statements && isLiteral(body.result)
  const unwraps =
    !!place && !args.some(({ node }) => node.type === 'SpreadElement') && bodies.some(body => body && !isConstant(body))
  const needsBlock = !!place && (unwraps || hasEffects || (isGuarded && !path))

  const logger = path ?? (needsBlock ? editor.name('logger') : isGuarded ? writing.sharedVariable() : '')
  const test = isGuarded ? `${logger}${dot}${bitTest(plan)}` : dot === '?.' && needsBlock ? logger : undefined
  const item = (arg: Input, index: number): Part[] => {
    const { node } = arg
    if (isConstant(bodies[index])) return [bodies[index]!.result!]
    if (unwraps && bodies[index]) return ['0']
    const isFree = isLiteral(node) || isFunction(unwrap(node)) || unwrap(node).type === 'Identifier'
    if (!hasEffects || isFree || plan.effects.includes(arg)) return [node]
    return node.type === 'SpreadElement'
      ? [`...(${test} ? `, node.argument, ' : [])']
      : [`${test} ? `, node, ' : void 0']
  }
  const list: Part[] = ['[', ...joined(args.map(item), ', '), ']']
  const array = editor.name('args')
  const isResolved = unwraps || args.every(({ node }, index) => isNeverFunction(node) || isConstant(bodies[index]))
  const write = (items: Part[]): Part[] => [
    `${logger}${dot}$write(${levelOf(plan)}, `,
    ...items,
    ...trailingArguments(writing, plan, isResolved, !!path),
  ]

  if (needsBlock) {
    const steps = unwraps
      ? args.flatMap((arg, index) =>
          resolving(
            `${array}[${index}]`,
            arg.node,
            isConstant(bodies[index]) ? 'done' : bodies[index],
            logger,
            editor.name('error'),
          ),
        )
      : []
    const define = unwraps || hasEffects ? [`const ${array} = `, ...list, '; '] : []
    const rest = [...steps, ...write(define.length ? [array] : list)]
    const body = !test
      ? [...define, ...rest]
      : hasEffects
        ? [...define, `if (${test}) { `, ...rest, ' }']
        : [`if (${test}) { `, ...define, ...rest, ' }']
    const isOneStatement = !!path && !!test && !hasEffects && place.type === 'ExpressionStatement'
    replaceStatement(
      writing,
      place,
      isOneStatement ? body : ['{ ', ...(path ? [] : [`const ${logger} = `, ...source, '; ']), ...body, ' }'],
    )
  } else if (!isGuarded) replaceExpression(writing, site.node, [...(path ? [] : source), ...write(list)], 'tightly')
  else if (hasEffects)
    replaceExpression(
      writing,
      site.node,
      [`(${array} => ${test} ? `, ...write([array]), ' : void 0)(', ...list, ')'],
      'tightly',
    )
  else if (place?.type === 'ExpressionStatement')
    replaceStatement(writing, place, [`if (${test}) `, ...write(list), ';'])
  else {
    const head = path ? [test!] : [`(${logger} = `, ...source, `).${bitTest(plan)}`]
    replaceExpression(writing, site.node, [...head, ' ? ', ...write(list), ' : void 0'], 'loosely')
  }
}

function levelOf({ site: { topic } }: Plan): string {
  return quote('level' in topic ? topic.level : 'labels' in topic ? 'debug' : 'info')
}

/** Puts an argument's final value in its slot, as the runtime would: what a thunk throws takes its place. */
function resolving(
  slot: string,
  node: Node,
  body: ThunkBody | 'done' | undefined,
  logger: string,
  error: string,
): Part[] {
  if (body === 'done' || isNeverFunction(node)) return []
  if (!body) return [`${slot} = ${logger}.$value(${slot}); `]
  const result: Part[] = !body.result
    ? ['void 0']
    : body.result.type === 'SequenceExpression'
      ? ['(', body.result, ')']
      : [body.result]
  return [
    'try { ',
    ...(body.statements ? [body.statements, '; '] : []),
    `${slot} = `,
    ...result,
    ` } catch (${error}) { ${slot} = ${error} } `,
  ]
}

function trailingArguments({ placeOf }: Writing, { site }: Plan, isResolved: boolean, isCalleeFree: boolean): Part[] {
  const mask = 'mask' in site.topic ? site.topic.mask! : 0
  const place = placeOf?.(site.node)
  if (!place) return [isResolved ? `, ${mask}, 1)` : mask ? `, ${mask})` : ')']
  const origin = `{ site: { file: ${quote(place.file)}, line: ${place.line}, column: ${place.column} } }`
  const text = `, ${mask}, ${Number(isResolved)}, ${origin}, (print, line) => print(...line))`
  // The console names the line of this relay, so it is mapped to the callee, not to the end of the call.
  const { end } = site.call!.callee
  return isCalleeFree ? [text, { start: end, end }] : [text]
}
