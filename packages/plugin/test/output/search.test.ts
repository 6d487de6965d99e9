import { transformSync } from 'esbuild'
import { expect, test } from 'vitest'
import { MessageSearch } from '../../src/output/search.js'

const search = (method: string | undefined, text: string) => new MessageSearch([{ method, texts: [text] }])

test.each([
  'a',
  `it's "so" \`x\``,
  'C:\\new\n\tline',
  'größe 日本 🙂',
  'a :) (b',
  '</script> ${x}',
  '\x1b[0m \0 \v \b \f',
])('the text %j is found however it is written', text => {
  const code = `log.debug({ id: f(1) }, ${JSON.stringify(text)})`
  const minified = (['ascii', 'utf8'] as const).map(charset => transformSync(code, { minify: true, charset }).code)
  for (const script of [code, ...minified, `eval(${JSON.stringify(code)})`]) {
    expect(search('debug', text).findIn(script, true), script).toContain(text)
  }
})

test.each([`n("cart was loaded")`, `(0,n.x)(e,"cart was loaded")`])('%s is found without a method', script => {
  expect(search(undefined, 'cart was loaded').findIn(script, true)).toEqual(['cart was loaded'])
})

test('the same text outside the call asks for no parser, nor does a short one in a copied script', () => {
  const script = `log.debug(x),log.warn("cart was loaded"),a="cart was loaded",other.debug("init")`
  expect(search('debug', 'cart was loaded').findIn(script, true)).toEqual([])
  expect([true, false].map(isOwn => search('debug', 'init').findIn(script, isOwn))).toEqual([['init'], []])
})

test('one of thousands of texts is found among thousands of similar ones', () => {
  const numbers = Array.from({ length: 3000 }, (_, index) => index)
  const many = new MessageSearch(numbers.map(number => ({ method: 'debug', texts: [`item ${number} was dropped`] })))
  const script = numbers.map(number => `log.debug("item ${number} was added")`).join()
  expect(many.findIn(script, true)).toEqual([])
  expect(many.findIn(`${script},log.debug("item 2999 was dropped")`, true)).toEqual(['item 2999 was dropped'])
})
