import { expect, test } from 'vitest'
import { mainBundlers } from '../support/index.js'
import { readCases } from './cases.js'
import { outcomesOf, writeCases } from './outcomes.js'

// Shows that the checks of the cases can fail.
const names = ['effects/plain-call-is-dropped', 'imports/barrel']
const cases = readCases().filter(({ name }) => names.includes(name))

test.each(mainBundlers)('without the plugin, %s keeps the text and the calls of a disabled log', async bundler => {
  const outcomes = await outcomesOf(bundler, cases, { dir: writeCases(cases), options: false })
  expect([...outcomes.values()]).toMatchObject([
    { code: expect.stringContaining('GONE'), prints: 'dumped\na' },
    { code: expect.stringContaining('GONE'), prints: 'w' },
  ])
})
