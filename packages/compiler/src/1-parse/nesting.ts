// The native parser recurses without a limit, and when its stack overflows the process dies. So the depth is
// estimated from the tokens first. The costs follow the stack that each construct takes; the budget is under 4 MB.
import { endsInText } from './open-text.js'
import { Tokens } from './tokens.js'

const budget = 20_000
const cost = { bracket: 18, rightOperator: 8, keyword: 4, leftOperator: 1 }

/** Shorter code cannot overflow the stack, however it nests. */
const harmlessLength = 3000

interface Level {
  /** The depth at which this level began. */
  base: number
  /** The cost of the operators of the current statement or list item. */
  chain: number
  /** Type arguments or JSX elements that are open. */
  angles: number
}

/** For each ASCII character, the most that a token which holds it can add to the depth. */
const mostFor = Uint8Array.from({ length: 128 }, (_, code) => {
  const char = String.fromCharCode(code)
  if ('([{'.includes(char)) return cost.bracket + cost.leftOperator
  if ('=?*<:'.includes(char)) return cost.rightOperator
  // Each keyword holds one of these letters.
  if ('efow'.includes(char)) return cost.keyword
  return /[\w\s]/.test(char) ? 0 : cost.leftOperator
})

/** Nothing is open before an export, unless it stands in a namespace or in text. */
const topLevel = /^(?=export (?:const|function|class|type|interface|default|\* from|\* as) )/m

/** The depth if nothing were ever closed. Far quicker than reading tokens, and within the budget for most files. */
function depthAtMost(code: string): number {
  let depth = 0
  for (let at = 0; at < code.length && depth <= budget; at++) depth += mostFor[code.charCodeAt(at)] ?? 0
  return depth
}

function isShallow(code: string): boolean {
  if (depthAtMost(code) <= budget) return true
  const canNestExports = (code.match(/\$\{|\bnamespace\s|\bmodule\s/g)?.length ?? 0) > 200
  return !canNestExports && code.split(topLevel).every(part => depthAtMost(part) <= budget && !endsInText(part))
}

/** The offset at which the code gets too deep for the native parser, if it does. */
export function findTooDeep(code: string): number | undefined {
  if (code.length < harmlessLength || isShallow(code)) return undefined
  const outer: Level[] = []
  const tokens = new Tokens(code)
  let level: Level = { base: 0, chain: 0, angles: 0 }
  let depth = 0
  for (let kind = tokens.next(); kind !== 'end'; kind = tokens.next()) {
    if (tokens.startsStatement) level.chain = level.angles = 0
    switch (kind) {
      case 'open':
        level.chain += cost.leftOperator
        outer.push(level)
        level = { base: depth + cost.bracket, chain: 0, angles: 0 }
        break
      case 'close':
        level = outer.pop() ?? level
        break
      case 'comma':
        level.chain = 0
        break
      case 'openAngle':
        level.angles++
        break
      case 'closeTag':
        level.angles = Math.max(0, level.angles - 1)
        level.chain = 0
        break
      case 'keyword':
      case 'rightOperator':
      case 'leftOperator':
        level.chain += cost[kind]
    }
    depth = level.base + level.chain + level.angles * cost.rightOperator
    if (depth > budget) return tokens.start
  }
  return undefined
}
