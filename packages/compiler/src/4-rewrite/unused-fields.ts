import type { File } from '../2-analyze/file.js'
import type { Inert } from '../2-analyze/sites/definitions.js'
import { closest, type Name, type Node, parentOf } from '../2-analyze/syntax/nodes.js'

/** A private field that gets a logger. No code outside its class can read it. */
export interface LoggerField {
  definitions: Inert[]
  /** Its declaration, if that has no value. */
  bare: Node | undefined
  otherUses: Name[]
}

export function loggerFieldsOf({ tree }: File, inert: Inert[]): LoggerField[] {
  const definitionAt = new Map(inert.map(definition => [definition.target, definition]))
  const names = new Set(inert.flatMap(({ target }) => (target.type === 'PrivateIdentifier' ? `#${target.name}` : [])))
  return [...names].flatMap(name => {
    const uses = tree.names.get(name)!
    const byClassBody = new Map<Node | undefined, LoggerField>()
    for (const holder of uses.map(use => parentOf(parentOf(use)))) {
      if (holder.type === 'ClassBody') byClassBody.set(holder, { definitions: [], bare: undefined, otherUses: [] })
    }
    for (const use of uses) {
      const field = byClassBody.get(closest(use, node => byClassBody.has(node)))
      const parent = parentOf(use)
      const definition = definitionAt.get(use)
      if (!field) continue
      if ('decorators' in parent && parent.decorators?.length) field.otherUses.push(use)
      else if (definition) field.definitions.push(definition)
      else if (parent.type === 'PropertyDefinition' && !parent.value) field.bare = parent
      else field.otherUses.push(use)
    }
    return [...byClassBody.values()].filter(({ definitions }) => definitions.length)
  })
}
