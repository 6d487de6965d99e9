import type { Comment } from 'oxc-parser'
import { type Node, parentOf, wrapped } from '../syntax/nodes.js'
import type { Term } from './term.js'

export const declaringTag = '@logshake '

/** V8 finds a text of under seven characters three times as fast. */
export const hasDeclaringTag = (code: string): boolean => code.includes('@logsh') && code.includes(declaringTag)

/** The `@logshake debug` comments of one file, each for the function, method or field below it. */
export class Declarations {
  /** By where the code after the comment starts. */
  readonly #terms = new Map<number, Term>()

  constructor(code: string, comments: Comment[]) {
    if (!hasDeclaringTag(code)) return
    const commentAt = new Map(comments.map(comment => [comment.start, comment]))
    const space = /\s*/y
    for (const { type, value, end } of comments) {
      const target = type === 'Block' && /(?:^|\s|\*)@logshake +([^\s*]+)/.exec(value)?.[1]
      if (!target) continue
      let at = end
      for (let next: number | undefined = end; next !== undefined; next = commentAt.get(at)?.end) {
        space.lastIndex = next
        space.test(code)
        at = space.lastIndex
      }
      this.#terms.set(at, { kind: 'declared', target })
    }
  }

  /** For a member of a class. */
  ofMember(member: Node): Term | undefined {
    return this.#terms.get(member.start)
  }

  /** For a function's declaration, or for the value of a variable, a property or an assignment. */
  ofValue(value: Node): Term | undefined {
    if (!this.#terms.size) return undefined
    const outer = wrapped(value)
    let holder = value.type === 'FunctionDeclaration' ? value : parentOf(outer)
    const held =
      holder.type === 'VariableDeclarator'
        ? holder.init
        : holder.type === 'AssignmentExpression'
          ? holder.right
          : undefined
    const isProperty = holder.type === 'Property' && holder.value === outer
    if (holder !== value && held !== outer && !isProperty && holder.type !== 'ExportDefaultDeclaration')
      return undefined
    for (; ; holder = parentOf(holder)) {
      const term = this.#terms.get(holder.start) ?? this.#aboveOverloads(holder)
      const around = parentOf(holder)
      const isFirst = around.type === 'VariableDeclaration' && around.declarations[0] === holder
      if (term || !(isFirst || around.type.startsWith('Export'))) return term
    }
  }

  /** TypeScript's overloads stand between the comment and the function. */
  #aboveOverloads(statement: Node): Term | undefined {
    const around = parentOf(statement)
    const siblings: Node[] = around.type === 'Program' ? around.body : []
    for (let index = siblings.indexOf(statement) - 1; index >= 0; index--) {
      const before = siblings[index]!
      if ((('declaration' in before && before.declaration) || before).type !== 'TSDeclareFunction') break
      if (this.#terms.has(before.start)) return this.#terms.get(before.start)
    }
    return undefined
  }
}
