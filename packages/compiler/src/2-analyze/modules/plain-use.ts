// Most files do nothing with a logger but log. Their text shows that, so they pass no logger on, and only the calls on
// these few names have to be looked at:
//
//   import { log } from './log.js'
//   const dbLog = log.child('db')
//   dbLog.debug('connected')
import { levelNames } from '@logshake/runtime/internal/levels'
import { matchAt, matchesInCode } from '../../1-parse/comments.js'
import { keyOf, type Node, unwrap } from '../syntax/nodes.js'
import { bringsLogger, type Link } from './links.js'

const maxNames = 8

const logCall = new RegExp(String.raw`[\w$]+\??\.(?:${levelNames.join('|')}|at|log)\(`, 'y')
const comments = /\/\*[^]*?\*\/|(?<=^|\s)\/\/.*/g
/** Not `=`, `(`, `return` or the like, after which the value of a call is used. */
const statementEnd = /(?:[;{}]|[\w$)\]'"`](?<!\b(?:default|await|yield|new|extends))[ \t]*[\n\r]|\))\s*$/
const definition = /(?<=(?<!export\s+|\*\/ +)\bconst ([\w$]+) = )[\w$]+[.(]/y

/** The names that may hold a logger, if all that the code does with them is to log, or to define another such name. */
export function plainlyUsed(code: string, links: Link[]): Set<string> | undefined {
  const names = new Set<string>()
  let start = 0
  for (const { imported } of links.filter(bringsLogger)) {
    const head = imported.inHead?.()
    if (!head) return undefined
    for (const local of head.locals) names.add(local)
    start = head.end
  }
  for (const name of names) {
    if (names.size > maxNames || name.includes('$')) return undefined
    const uses = new RegExp(`${name}(?![\\w$])(?<!(?:[\\w$]|[^.]\\.|\\bconst )${name})`, 'g')
    for (const { index } of matchesInCode(code, uses, start)) {
      if (matchAt(code, logCall, index) && isStatement(code, index)) continue
      const defined = matchAt(code, definition, index)?.[1]
      if (!defined) return undefined
      names.add(defined)
    }
  }
  return names
}

function isStatement(code: string, offset: number): boolean {
  const lineStart = code.lastIndexOf('\n', offset - 200)
  if (offset - lineStart > 1000) return /[;{}]/.test(code[offset - 1]!)
  const before = code.slice(lineStart + 1, offset)
  return statementEnd.test((before.includes('/') ? before.replace(comments, '') : before).slice(-60))
}

/** Whether one of these names is a link of a chain such as `a.b().c`. */
export function isChainOn(names: ReadonlySet<string>, expression: Node): boolean {
  for (let node = unwrap(expression); ;) {
    if (node.type === 'Identifier') return names.has(node.name)
    if (node.type === 'MemberExpression') {
      if (names.has(keyOf(node) ?? '')) return true
      node = unwrap(node.object)
    } else if (node.type === 'CallExpression' || node.type === 'NewExpression') node = unwrap(node.callee)
    else return false
  }
}
