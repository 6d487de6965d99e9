import { isFunction, type Node, parentOf, unwrap } from '../2-analyze/syntax/nodes.js'
import type { Part } from './editor.js'
import { joined } from './placement.js'
import { bodyOfThunk, isLiteral, isNeverFunction, isNeverPromise, type ThunkBody } from './thunks.js'

/** One argument of a kept site. */
export interface KeptArgument {
  node: Node
  /** The literal that a thunk returns, which can simply take its place. */
  literal: Node | undefined
  /** The body of a thunk that runs in a statement of its own. */
  body: ThunkBody | undefined
  hasEffect: boolean
}

/** How far thunks can be taken apart: not at all, down to literals, or wherever statements can stand. */
export type Unwrapping = 'none' | 'literals' | 'all'

export interface Surroundings {
  code: string
  /** The statements and arrow bodies that their own site may turn into a block. */
  blockPlaces: ReadonlySet<Node>
}

export function keptArgumentsOf(
  args: Node[],
  effects: Node[],
  unwrapping: Unwrapping,
  { code, blockPlaces }: Surroundings,
): KeptArgument[] {
  // After a spread, nobody knows an argument's index.
  const hasIndexes = unwrapping === 'all' && !args.some(({ type }) => type === 'SpreadElement')
  return args.map(node => {
    const body = unwrapping === 'none' ? undefined : bodyOfThunk(node, code)
    const literal = body?.result && !body.statements && isLiteral(body.result) ? body.result : undefined
    // A result that is a site itself needs its function around it.
    const isTaken = body?.result && (blockPlaces.has(body.result) || blockPlaces.has(parentOf(body.result)))
    return {
      node,
      literal,
      body: hasIndexes && !literal && !isTaken ? body : undefined,
      hasEffect: effects.includes(node),
    }
  })
}

export const isFinal = ({ node, literal }: KeptArgument): boolean => !!literal || isNeverFunction(node)

const itemOf = ({ node, literal, body }: KeptArgument): Part[] => [literal ?? (body ? '0' : node)]

const listOf = (items: Part[][]): Part[] => ['[', ...joined(items, ', '), ']']

export const arrayOf = (keptArguments: KeptArgument[]): Part[] => listOf(keptArguments.map(itemOf))

const isSkippable = ({ node, hasEffect }: KeptArgument): boolean =>
  !hasEffect && !isLiteral(node) && !isFunction(unwrap(node)) && unwrap(node).type !== 'Identifier'

/**
 * An array of arguments that is made even while `test` fails, when only its effects are evaluated; and the test for
 * writing it. `marker` is code for a value that no program logs.
 */
export function arrayOfEffects(
  keptArguments: KeptArgument[],
  { test, array, marker }: { test: string; array: string; marker: string },
  code: string,
): { items: Part[]; writes: string } {
  // The filter can turn on during a pause. What was skipped before it is lost then, so nothing is written.
  const firstSkipped = keptArguments.findIndex(isSkippable)
  const pauses = ({ node, hasEffect }: KeptArgument, index: number): boolean =>
    hasEffect && index > firstSkipped && /\b(?:await|yield)\b/.test(code.slice(node.start, node.end))
  const isMarked = firstSkipped >= 0 && keptArguments.some(pauses)

  const items = keptArguments.map((keptArgument): Part[] => {
    const { node } = keptArgument
    if (!isSkippable(keptArgument)) return itemOf(keptArgument)
    return node.type === 'SpreadElement'
      ? [`...(${test} ? `, node.argument, ` : [${isMarked ? marker : ''}])`]
      : [`${test} ? `, node, ` : ${isMarked ? marker : 'void 0'}`]
  })
  return { items: listOf(items), writes: isMarked ? `${test} && !${array}.includes(${marker})` : test }
}

/** Statements that give each argument its final value, as the runtime would: what a thunk throws takes its place. */
export function resolving(
  keptArguments: KeptArgument[],
  names: { array: string; logger: string; error: string },
): Part[] {
  const { array, logger, error } = names
  return keptArguments.flatMap((keptArgument, index): Part[] => {
    const item = `${array}[${index}]`
    if (isFinal(keptArgument)) return []
    if (!keptArgument.body) return [`${item} = ${logger}.$value(${item}); `]
    const { statements, result } = keptArgument.body
    const value = result?.type === 'SequenceExpression' ? ['(', result, ')'] : [result ?? 'void 0']
    return [
      'try { ',
      ...(statements ? [statements, '; '] : []),
      `${item} = `,
      ...value,
      ...(result && !isNeverPromise(result) ? [`; ${logger}.$catch?.(${item})`] : []),
      ` } catch (${error}) { ${item} = ${error} } `,
    ]
  })
}
