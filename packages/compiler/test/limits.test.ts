import { describe, expect, test } from 'vitest'
import { compileOne, importLog } from './project.js'

const codesOf = ({ diagnostics }) => diagnostics.map(({ code, severity }) => `${severity} ${code}`)

describe.each(['main.js', 'main.ts'])('in %s', path => {
  const compile = source => compileOne(`${importLog}${source}\n;log.debug(1)`, { strict: true }, path)

  test.each([
    ['a chain of 5,000 +', `x = ${'a + '.repeat(5000)}1`],
    ['such a chain in a log', `log.trace(${'f(a) + '.repeat(5000)}n++); log.warn(() => ${'"a" + '.repeat(5000)}1)`],
    ['a chain of 3,000 methods', `a${'.b()'.repeat(3000)}`],
    ['900 brackets', `x = ${'['.repeat(900)}${']'.repeat(900)}`],
    ['300 nested callbacks', `${'f(() => {'.repeat(300)}${'})'.repeat(300)}`],
    ['1,000 else-ifs', `${'if (a === 1) b(); else '.repeat(1000)}c()`],
    ['20,000 lines without semicolons', 'x = a ? b : c\nif (x) f()\n'.repeat(10_000)],
    ['10,000 cases', `switch (x) { ${'case 1: '.repeat(10_000)} }`],
    ['brackets in strings, patterns and comments', `x = ['(', "[", \`{\${1}(\`, /[(]\\(/] // (\n`.repeat(3000)],
    [
      '5,000 constants that copy each other',
      Array.from({ length: 5000 }, (_, n) => `const a${n} = a${n + 1};`).join('') + 'a0.f()',
    ],
  ])('%s is compiled', async (_name, source) => {
    const result = await compile(source)
    expect(codesOf(result).filter(code => code.startsWith('error'))).toEqual([])
    expect(result.verdicts.at(-1)).toBe('removed')
  })

  test.each([
    '(',
    '[',
    '{',
    'x={a:',
    'f(()=>{',
    '!',
    '-',
    'a+',
    'a?b:',
    'x=>',
    'a=',
    'if(a)',
    'if(a)\n',
    'if(a)b;else ',
    'new ',
    'l:',
    '`${',
    'a<',
    'do\n',
    'a**',
    'class a extends ',
  ])('%j 200,000 times is refused, and the process lives', async piece => {
    const result = await compile(`${piece.repeat(200_000)}a`)
    expect(result.output).toBeUndefined()
    expect(codesOf(result)).toEqual(['error nesting-too-deep'])
  })
})

test.each(['a.', 'a<b,'])('%j 200,000 times is refused in TypeScript, and compiled in JavaScript', async piece => {
  const source = `${importLog}${piece.repeat(200_000)}a; log.debug(1)`
  expect(codesOf(await compileOne(source, {}, 'main.ts'))).toEqual(['warning nesting-too-deep'])
  expect((await compileOne(source)).verdicts).toEqual(['removed'])
})

test('a long barrel is compiled', async () => {
  const barrel = await compileOne(`${importLog}${`\nexport * from 'node:fs'`.repeat(3000)}\nlog.debug(1)`)
  expect(barrel.verdicts).toEqual(['removed'])
})

test.each(['/*\nexport * x */', '/*\nexport const a */', '`\nexport const a`,', '"\\\nexport const a",'])(
  'the line in %j does not hide depth',
  async text => {
    const deep = await compileOne(`${importLog}x = ${`${'['.repeat(500)}${text}`.repeat(60)}; log.debug(1)`)
    expect(codesOf(deep)).toEqual(['warning nesting-too-deep'])
  },
)

test('the slashes of an address in JSX text hide no bracket', async () => {
  const links = Array.from({ length: 1000 }, (_, n) => `const C${n} = () => (<a>https://example.com/${n}</a>)\n`)
  expect((await compileOne(`${importLog}${links.join('')}log.debug(1)`, {}, 'main.tsx')).verdicts).toEqual(['removed'])
})

test('wide JSX is compiled and deep JSX is refused', async () => {
  const compile = jsx => compileOne(`${importLog}x = <a>${jsx}</a>; log.debug(1)`, {}, 'main.tsx')
  expect((await compile(`<p a="b" c={d}>it's: <br/> a = b?</p>\n`.repeat(5000))).verdicts).toEqual(['removed'])
  expect(codesOf(await compile('<a>'.repeat(50_000)))).toEqual(['warning nesting-too-deep'])
})

test('a 10 MB bundle is compiled', async () => {
  const part = n => `function f${n}(e,t){for(var r=0;r<e.length;r++)t=g(t,"${'text '.repeat(40)}")+e[r];return t}`
  const source = importLog + Array.from({ length: 38_000 }, (_, n) => part(n)).join('') + 'log.debug(1)'
  expect(source.length).toBeGreaterThan(10_000_000)
  expect((await compileOne(source)).verdicts).toEqual(['removed'])
})

test('a file past 32 MB is refused', async () => {
  expect(codesOf(await compileOne(importLog + ' '.repeat(33 * 1024 * 1024)))).toEqual(['warning file-too-large'])
})

test('a file that does not parse is left, with the place of the mistake', async () => {
  const result = await compileOne(`${importLog}log.debug('é')\nconst é = = 1`)
  expect(result.output).toBeUndefined()
  expect(result.diagnostics).toMatchObject([{ code: 'parse-failed', severity: 'warning', line: 3, column: 11 }])
})
