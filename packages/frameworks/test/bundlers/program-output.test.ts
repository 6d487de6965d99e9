import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { mainBundlers } from '../../../e2e/test/support/index.js'
import { build, createProject, frameworksRoot, run } from '../support/index.js'

const programs = {
  yargs: `import yargs from 'yargs'
    console.log('GONE')
    yargs(process.argv.slice(2)).scriptName('shop').locale('en').command('buy', 'Buys a thing').version('1.2.3').parse()`,
  commander: `import { program } from 'commander'
    console.log('GONE')
    program.name('shop').version('1.2.3').command('buy').description('Buys a thing')
    program.parse()`,
}

describe.each(mainBundlers)('%s', bundler => {
  test.each(Object.keys(programs))('a program made with %s still prints its help and its version', async name => {
    const dir = createProject({ 'main.js': programs[name] })
    const { file, code } = await build(bundler, { dir, options: { adopt: ['console'], strict: true } })
    expect(code).not.toContain('GONE')
    for (const flag of ['--help', '--version']) {
      const { lines } = await run(file, { args: [flag] })
      expect(['GONE', ...lines]).toEqual((await run(join(dir, 'main.js'), { args: [flag] })).lines)
      expect(lines.join()).toMatch(flag === '--help' ? 'Buys a thing' : '1.2.3')
    }
  })
})

test("Turbopack keeps a dependency's console.log on the server only", async () => {
  const config = {
    agentRules: false,
    experimental: { agentUpgrade: false },
    turbopack: {
      root: join(frameworksRoot, '../..'),
      rules: {
        '*.js': {
          condition: { path: '**/node_modules/printer/**' },
          loaders: [{ loader: 'logshake/loader', options: { adopt: ['console'] } }],
        },
      },
    },
  }
  const dir = createProject({
    'next.config.js': `export default ${JSON.stringify(config)}`,
    'node_modules/printer/package.json': { name: 'printer', main: 'index.js' },
    'node_modules/printer/index.js': `export function print() { console.debug('GONE'); console.log('PRINTED'); return 'RETURNED' }`,
    'app/layout.jsx': `export default ({ children }) => <html><body>{children}</body></html>`,
    'app/page.jsx': `'use client'\nimport { print } from 'printer'\nexport default () => <p>{print()}</p>`,
  })
  await run(join(frameworksRoot, 'node_modules/next/dist/bin/next'), { cwd: dir, args: ['build'] })
  const wordsIn = (folder: string) => {
    const files = readdirSync(join(dir, '.next', folder), { recursive: true, encoding: 'utf8' })
    const code = files.filter(file => file.endsWith('.js')).map(file => readFileSync(join(dir, '.next', folder, file)))
    return ['GONE', 'PRINTED', 'RETURNED'].filter(word => code.some(text => text.includes(word)))
  }
  expect(wordsIn('server')).toEqual(['PRINTED', 'RETURNED'])
  expect(wordsIn('static')).toEqual(['RETURNED'])
})
