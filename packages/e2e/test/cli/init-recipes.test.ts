import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { e2eRoot } from '../support/index.js'
import { logshake, projectWith } from './command.js'

const page = readFileSync(join(e2eRoot, '../../docs/recipes.md'), 'utf8')

test.each([
  [['nuxt', 'vite'], "modules: ['logshake/nuxt']"],
  [['expo', 'react-native'], "require('expo/metro-config')"],
  [['react-native'], 'module.exports = withLogshake(getDefaultConfig(__dirname))'],
  [['@nestjs/core', 'webpack'], 'logshake strip dist'],
  [['wrangler'], '"build": { "command": "node build.mjs" }'],
  [[], 'node --import logshake/register'],
])('init prints the recipe for a project that depends on %j', (names, line) => {
  const dependencies = Object.fromEntries(names.map(name => [name, '*']))
  const dir = projectWith({ 'package.json': { dependencies }, 'main.js': '' })
  expect(logshake(dir, 'init').stdout).toContain(line)
  expect(page).toContain(line)
})

test.each([
  ['@angular/build:application', 1],
  ['@angular-devkit/build-angular:browser', 4],
])("init prints the recipe for Angular's builder %s", (builder, count) => {
  const workspace = { projects: { shop: { architect: { build: { builder } } } } }
  const dir = projectWith({ 'angular.json': workspace, 'vite.config.js': '', 'main.js': '' })
  const lines = logshake(dir, 'init')
    .stdout.split('For Angular')[1]!
    .match(/(?<=^  ).+/gm)!
  expect(lines).toHaveLength(count)
  for (const line of lines) expect(page).toContain(line)
})
