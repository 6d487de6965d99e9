import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { diagnostics, reasons } from '@logshake/compiler'
import { help } from '../src/cli/arguments.js'
import { optionKeys } from '../src/config/schema.js'
import { pluginDiagnostics } from '../src/diagnostics.js'
import { packageRoot } from './folder.js'

const read = (path: string) => readFileSync(join(packageRoot, path), 'utf8')
const rowNames = (text: string) => [...text.matchAll(/^\| `([^`]+)`/gm)].map(match => match[1]!).sort()

test('the docs list exactly the diagnostics and the reasons that exist', () => {
  const [codes, left] = read('docs/diagnostics.md').split('## Why a site is left')
  expect(rowNames(codes!)).toEqual(Object.keys({ ...diagnostics, ...pluginDiagnostics }).sort())
  expect(rowNames(left!)).toEqual(Object.keys(reasons).sort())
})

test('the docs have a row for each config key', () => {
  expect(rowNames(read('docs/config.md'))).toEqual(expect.arrayContaining(optionKeys))
})

test("the docs have each of the command's flags and each key of the report", () => {
  const page = read('docs/reports.md')
  const keys = read('packages/plugin/test/report/fixtures/version-1.json').match(/(?<=")\w+(?=":)/g)!
  const names = [...help.match(/--[a-z-]+/g)!, ...keys]
  expect(names.filter(name => !new RegExp(`\`${name}[\` ]`).test(page))).toEqual([])
})
