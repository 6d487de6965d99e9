import { beforeAll, describe, expect, test } from 'vitest'
import { type Bundler, mainBundlers } from '../support/index.js'
import { type Case, readCases } from './cases.js'
import { type Outcome, outcomesOf, writeCases } from './outcomes.js'

const bundlers = (process.env.BUNDLERS?.split(',') as Bundler[] | undefined) ?? mainBundlers
const cases = readCases().filter(({ name }) => new RegExp(process.env.CASES ?? '').test(name))
const dir = writeCases(cases)

describe.each(bundlers)('%s', bundler => {
  let outcomes: Map<Case, Outcome | Error>
  beforeAll(async () => {
    outcomes = await outcomesOf(bundler, cases, { dir })
  })

  test.each(cases.map(one => [one.name, one] as const))('%s', (_name, one) => {
    const outcome = outcomes.get(one)!
    if (outcome instanceof Error) throw outcome
    expect(outcome.prints).toBe(one.prints)
    expect(outcome.code.split('\n').filter(line => line.includes('GONE'))).toEqual([])
    for (const text of one.warns ?? []) expect(outcome.warnings).toContain(text)
    if (one.warns?.length === 0) expect(outcome.warnings).not.toMatch(/ \[[a-z]+(-[a-z]+)+\]/)
  })
})
