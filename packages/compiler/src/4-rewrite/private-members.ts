import type { File } from '../2-analyze/file.js'
import type { RemovableDefinition } from '../2-analyze/sites/definitions.js'
import { closest, contains, type Name, type Node, parentOf } from '../2-analyze/syntax/nodes.js'
import { isData } from '../2-analyze/syntax/plain.js'
import type { Scopes } from '../2-analyze/syntax/scopes.js'

/** A `#private` field or method. No code outside its class can read it, yet bundlers keep it. */
export interface PrivateMember {
  /** Where it is set to a logger. */
  definitions: RemovableDefinition[]
  /** Its other declarations that have no effect. */
  declarations: Node[]
  /** All its other uses outside those. */
  uses: Name[]
}

export function privateMembersOf({ tree, scopes }: File, removable: RemovableDefinition[]): PrivateMember[] {
  if (!tree.privateNames.length || scopes.global('eval').reads.length) return []
  const definitionAt = new Map(removable.map(definition => [definition.target, definition]))
  return tree.privateNames.flatMap(names => membersNamed(names, definitionAt, scopes))
}

function membersNamed(names: Name[], definitionAt: Map<Node, RemovableDefinition>, scopes: Scopes): PrivateMember[] {
  const byClassBody = new Map<Node | undefined, PrivateMember>()
  for (const holder of names.map(name => parentOf(parentOf(name)))) {
    if (holder.type === 'ClassBody') byClassBody.set(holder, { definitions: [], declarations: [], uses: [] })
  }
  for (const name of names) {
    const member = byClassBody.get(closest(name, node => byClassBody.has(node)))
    const parent = parentOf(name)
    const definition = definitionAt.get(name)
    if (!member || member.declarations.some(declaration => contains(declaration, name))) continue
    if ('decorators' in parent && parent.decorators?.length) member.uses.push(name)
    else if (definition) member.definitions.push(definition)
    else if (isIdle(parent, scopes)) member.declarations.push(parent)
    else member.uses.push(name)
  }
  return [...byClassBody.values()]
}

const isIdle = (node: Node, scopes: Scopes): boolean =>
  node.type === 'MethodDefinition' ||
  (node.type === 'PropertyDefinition' && (!node.value || isData(node.value, scopes)))
