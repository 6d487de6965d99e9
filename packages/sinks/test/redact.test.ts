import { inspect } from 'node:util'
import fc from 'fast-check'
import { redact } from '../src/index.js'
import { expect, test } from 'vitest'
import { asJson, asText, collector, record } from './records.js'

const R = '[Redacted]'

function redacted(paths: string[], ...input: Parameters<typeof record>) {
  const out = collector()
  redact(paths, out)(record(...input))
  return out.records[0]!
}

test.each([
  ['a', { a: { b: 1 }, c: { a: 1 } }, { a: R, c: { a: 1 } }],
  ['a.b', { a: { b: 1, c: 2 } }, { a: { b: R, c: 2 } }],
  ['a.b', { a: null }, { a: null }],
  ['*.b', { a: { b: 1 }, b: 2 }, { a: { b: R }, b: 2 }],
  ['a[*].n', { a: [{ n: 1 }, 2] }, { a: [{ n: R }, 2] }],
  ['a[1]', { a: [1, 2] }, { a: [1, R] }],
  ['a["b.c"].x-y', { a: { 'b.c': { 'x-y': 1 } } }, { a: { 'b.c': { 'x-y': R } } }],
  ['**.t', { t: 1, a: [{ b: { t: 2 } }] }, { t: R, a: [{ b: { t: R } }] }],
  ['a.k', { a: new Map([['k', 1]]) }, { a: new Map([['k', R]]) }],
  ['a.*.k', { a: new Set([{ k: 1 }]) }, { a: new Set([{ k: R }]) }],
])('%s in fields and arguments, leaving the original: case %#', (path, value, expected) => {
  const before = structuredClone(value)
  expect(redacted([path], ['text', value], { fields: value })).toMatchObject({ args: ['text', expected] })
  expect(redacted([path], [], { fields: value }).fields).toEqual(expected)
  expect(value).toEqual(before)
})

class Account {
  #token = 'SECRET'
  toJSON() {
    return { token: this.#token, open: 'public' }
  }
}
class Request {
  open = 'public'
  get token() {
    return 'SECRET'
  }
}
const cyclic: any = { token: 'SECRET', open: 'public' }
cyclic.socket = { owner: cyclic }
const base = { token: 'SECRET', open: 'public' }

test.each(
  Object.entries({
    'a cycle': cyclic,
    'a frozen object': Object.freeze({ ...base }),
    'a private member behind toJSON': new Account(),
    'a toJSON that holds the original': { ...base, toJSON: () => base },
    'a custom inspect': { ...base, [inspect.custom]: () => base },
    'a getter of the class': new Request(),
    'an error': Object.assign(new Error('no'), base),
    Headers: new Headers(base),
    URLSearchParams: new URLSearchParams(base),
  }),
)('the secret does not get out of %s', (_, value) => {
  const output = redacted(['v.token'], ['%j', { v: value }, value], { fields: { v: value } })
  expect(asJson(output) + asText(output) + inspect(output, { depth: 9 })).not.toContain('SECRET')
  expect(JSON.parse(asJson(output)).v).toMatchObject({ token: R, open: 'public' })
})

const secret = () => ({ token: 'SECRET' })
const form = new FormData()
form.set('token', 'SECRET')

test.each(
  Object.entries({
    'a promise': Promise.resolve(secret()),
    'an iterator': [secret()].values(),
    "a Map's iterator": new Map([['a', secret()]]).values(),
    'a private member behind a custom inspect': new (class {
      #held = secret();
      [inspect.custom] = () => this.#held
    })(),
    'a custom inspect that gives text': { [inspect.custom]: () => `Client ${inspect(secret())}` },
    FormData: form,
    "a Map's key": new Map([[secret(), 1]]),
    "a Map's own key": Object.assign(new Map(), secret()),
    "a Buffer's own key": Object.assign(Buffer.alloc(1), secret()),
    'a symbol key': { [Symbol('state')]: secret() },
    'a cause that is a getter': new (class extends Error {
      get cause() {
        return secret()
      }
      toJSON() {}
    })(),
  }),
)('** finds the secret in %s', (_, value) => {
  const output = redacted(['**.token'], ['got', value], { fields: { value } })
  expect(asJson(output) + asText(output) + inspect(output, { depth: 9 })).not.toContain('SECRET')
})

test('an object that prints itself, but not the secret key, stays as it is', () => {
  const args = [new URL('http://a/'), Promise.resolve({ passwords: 2 }), Buffer.from('a'), /a/]
  expect(redacted(['**.password'], args).args).toBe(args)
})

test('an error stays an error, with its class, stack and cause', () => {
  const error = new TypeError('no', { cause: { token: 1 } })
  const { err } = JSON.parse(asJson(redacted(['cause.token'], [error])))
  expect(err).toEqual({ type: 'TypeError', message: 'no', stack: error.stack, cause: { token: R } })
})

test('what holds no secret is passed on as it is', () => {
  const date = new Date()
  expect(redacted(['token'], [], { fields: { token: 1, date } }).fields.date).toBe(date)
})

test('a record too large to check loses the large value', () => {
  const rows = Array.from({ length: 100_000 }, () => ({ a: 1, token: 'SECRET' }))
  expect(redacted(['**.token'], ['rows', rows], { fields: { id: 1, token: 'SECRET' } })).toMatchObject({
    args: ['rows', '[Redacted: could not be checked]'],
    fields: { id: 1, token: R },
  })
})

test('only the value that is too large is replaced, also inside an error', () => {
  const rows = Array.from({ length: 250_000 }, () => 0)
  const error = Object.assign(new TypeError('no'), { token: 'SECRET', response: { status: 500, rows } })
  const line = JSON.parse(asJson(redacted(['**.token'], [{ rows, user: { id: 1, token: 'SECRET' } }, 'failed', error])))
  const unchecked = '[Redacted: could not be checked]'
  expect(line).toMatchObject({
    rows: unchecked,
    user: { id: 1, token: R },
    err: { type: 'TypeError', stack: error.stack, token: R, response: { status: 500, rows: unchecked } },
    msg: 'failed',
  })
})

test('a path may name a key as the line has it', () => {
  const error = Object.assign(new Error('no'), { type: 'SECRET' })
  const line = asJson(redacted(['_name', 'err._type', 'msg'], [{ name: 'SECRET', id: 1 }, 'SECRET', error]))
  expect(JSON.parse(line)).toMatchObject({ _name: R, id: 1, err: { _type: R, message: 'no' }, msg: R })
})

test('** hides a key as a JSON replacer would, in any data', () => {
  const key = fc.constantFrom('t', 'a', '__proto__')
  const { tree } = fc.letrec(tie => ({
    tree: fc.oneof({ maxDepth: 4 }, fc.nat(), fc.array(tie('tree'), { maxLength: 3 }), fc.dictionary(key, tie('tree'))),
  }))
  const check = (value: unknown) => {
    const before = JSON.stringify(value)
    const expected = JSON.stringify(value, (name, item) => (name === 't' ? R : item))
    expect(JSON.stringify(redacted(['**.t'], [value]).args[0])).toBe(expected)
    expect(JSON.stringify(value)).toBe(before)
  }
  fc.assert(fc.property(tree, check), { seed: 1, numRuns: 200 })
})

test.each(['', '.a', 'a.', 'a..b', 'a[', 'a[b]', 'pass*', 'a.**', 'a, b', 5])('the path %o is refused', (path: any) => {
  expect(() => redact([path], collector())).toThrow(/bad path .* Write keys as in user\.password/)
})
