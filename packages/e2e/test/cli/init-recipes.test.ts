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
