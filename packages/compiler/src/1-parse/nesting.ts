// The native parser recurses without a limit, and when its stack overflows the process dies. So the depth is
// estimated from the tokens first. The costs follow the stack that each construct takes; the budget is under 4 MB.
const budget = 20_000
const cost = { bracket: 18, rightOperator: 8, keyword: 4, leftOperator: 1 }

/** Shorter code cannot overflow the stack, however it nests. */
const harmlessLength = 3000

// An apostrophe inside a word is JSX text, not the start of a string.
const token =
  /\/\/.*|\/\*[^]*?(?:\*\/|$)|"[^"\\\n]*(?:\\[^][^"\\\n]*)*"|(?<=^|\W|return|case|from|import)'[^'\\\n]*(?:\\[^][^'\\\n]*)*'|[\w$\x80-\uffff]+|[=!]==?|[<>]=|<\/|\/>|=>|\*\*|&&|\|\||\?[?.]|[^\s]|\n/g
const templateText = /(?:[^`\\$]+|\\[^]|\$(?!\{))*(`|\$\{|$)/y
const regExpRest = /(?:[^/\\[\n]|\\.|\[(?:[^\]\\\n]|\\.)*\])+\//y
const nestingWords = new Set('if else for while with do new await yield typeof void delete keyof extends'.split(' '))
const rightOperators = new Set(['=', '=>', '?', '**'])

interface Level {
  /** The depth at which this level began. */
  base: number
  /** The cost of the operators of the current statement or list item. */
  chain: number
  /** Type arguments or JSX elements that are open. */
  angles: number
  inTemplate: boolean
}

/** The offset at which the code gets too deep for the native parser, if it does. */
export function findTooDeep(code: string): number | undefined {
  if (code.length < harmlessLength) return undefined
  const outer: Level[] = []
  let level: Level = { base: 0, chain: 0, angles: 0, inTemplate: false }
  let previous = ';'
  let onNewLine = false

  const depth = (): number => level.base + level.chain + level.angles * cost.rightOperator
  const open = (inTemplate: boolean): void => {
    level.chain += cost.leftOperator
    outer.push(level)
    level = { base: depth() + cost.bracket, chain: 0, angles: 0, inTemplate }
  }
  const skip = (pattern: RegExp): string | undefined => {
    pattern.lastIndex = token.lastIndex
    const match = pattern.exec(code)
    if (match) token.lastIndex = pattern.lastIndex
    return match?.[1]
  }

  token.lastIndex = 0
  for (let match; (match = token.exec(code));) {
    const text = match[0]
    if (text === '\n') onNewLine = true
    if (text === '\n' || text.startsWith('//') || text.startsWith('/*')) continue
    if (startsStatement(text, previous, onNewLine)) {
      level.chain = 0
      level.angles = 0
    }
    if (isWord(text)) level.chain += nestingWords.has(text) ? cost.keyword : 0
    else if (text === '(' || text === '[' || text === '{') open(false)
    else if (text === ')' || text === ']' || text === '}') {
      const { inTemplate } = level
      level = outer.pop() ?? level
      if (inTemplate && skip(templateText) === '${') open(true)
    } else if (text === '`') {
      if (skip(templateText) === '${') open(true)
    } else if (text === '/' && !endsValue(previous)) skip(regExpRest)
    else if (text === ',') level.chain = 0
    else if (text === '<') level.angles += isWord(code[token.lastIndex] ?? '') || code[token.lastIndex] === '>' ? 1 : 0
    else if (text === '</' || text === '/>') {
      level.angles = Math.max(0, level.angles - 1)
      level.chain = 0
    } else if (text === ':') level.chain += cost.keyword
    else if (text.length < 3 || text[0] === '=')
      level.chain += rightOperators.has(text) ? cost.rightOperator : cost.leftOperator
    if (depth() > budget) return match.index
    previous = text
    onNewLine = false
  }
  return undefined
}

function isWord(text: string): boolean {
  return /^[\w$\x80-\uffff]/.test(text)
}

function endsValue(text: string): boolean {
  return isWord(text) ? text !== 'return' && !nestingWords.has(text) : /^[)\]}"'`]/.test(text)
}

function startsStatement(text: string, previous: string, onNewLine: boolean): boolean {
  if (text === 'else') return false
  if (previous === ';' || text === 'case') return true
  if (!(onNewLine || previous === '}') || !isWord(text) || !endsValue(previous)) return false
  return previous !== ')' || !nestingWords.has(text)
}
