import { walk } from 'estree-walker'
import { expect, test } from 'vitest'
import { parse } from '../src/1-parse/parse.js'
import { childKeys } from '../src/2-analyze/syntax/children.js'
import { indexTree } from '../src/2-analyze/syntax/tree.js'
import { isTypeOnly, visit } from '../src/2-analyze/syntax/visit.js'

const script = `
import a, { b as c } from 'a' with { type: 'json' }
import * as all from 'b'
export { c as d } from 'c' with { type: 'json' }
export const { e = 1, ...rest } = a, [f, , ...more] = [1, , ...all]
export default class A extends B { #g = this; static { h } [i]() { return new A(j)?.k(l) } }
async function* l(m = function n(o) { throw o }) {
  outer: for (let p = 0; p < 1; p++) for (const q in r) for await (s of t) while (u) if (v) break outer; else continue outer
  do yield (await w, -x) ? y || z : (a = \`\${b}\`); while (tag\`\${c}\`)
  switch (d) { case e: try { f } catch (g) { h } finally { i => ({ [j]: k }) } }
}
`

const typed = `${script}
@one class C<T> extends D<T> implements E {
  @two field: T = value! as T
  @three method() {}
  constructor(@four a: T, @five [b]: T[], @six { c }: T, @seven d = 1, @eight private e?: T, @nine ...f: T[]) {}
}
enum F { G = h }
namespace I { export const j = <K<T> l={m} {...n}>text</K> }
`

async function parsed(code, language, parser) {
  const result = await parse(code, language, parser)
  if ('refused' in result) throw new Error(result.detail)
  return result.program
}

function bySearching(program) {
  const nodes = new Set()
  walk(program, {
    enter(node: any) {
      if (isTypeOnly(node)) this.skip()
      else nodes.add(node)
    },
  })
  return nodes
}

const placesOf = nodes => Array.from(nodes, ({ type, start }) => `${start} ${type}`).sort()

test.each([
  ['js', 'oxc', script],
  ['js', 'acorn', script],
  ['tsx', 'oxc', typed],
])('the known keys lead to every node of %s from %s, also once parents are linked', async (language, parser, code) => {
  const program = await parsed(code, language, parser)
  const expected = placesOf(bySearching(program))
  indexTree(program)
  const visited = new Set()
  visit(program, node => void visited.add(node))
  expect(placesOf(visited)).toEqual(expected)
})

test('the code above has every kind of node whose keys are listed', async () => {
  const types = Array.from(bySearching(await parsed(typed, 'tsx', 'oxc')), (node: any) => node.type)
  expect([...childKeys.keys()].filter(type => !types.includes(type))).toEqual([])
})
