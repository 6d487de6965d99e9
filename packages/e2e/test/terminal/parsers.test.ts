import { parseArgs } from 'node:util'
import { Command } from 'commander'
import { createTerminal } from 'logshake/terminal'
import { expect, test } from 'vitest'

const args = ['-vv', '--out', 'a.txt', '--log', 'debug', 'in.txt', '--', '--quiet']

test('a strict parseArgs takes what is left', () => {
  const { absorbArgs, settings } = createTerminal({ env: {} })
  const parsed = parseArgs({ args: absorbArgs(args), options: { out: { type: 'string' } }, allowPositionals: true })
  expect(parsed).toEqual({ values: { out: 'a.txt' }, positionals: ['in.txt', '--quiet'] })
  expect(settings).toMatchObject({ verbosity: 2, filter: 'debug' })
})

test('commander takes what is left, keeps a flag that was not chosen, and shows the usage', () => {
  const { absorbArgs, usage, settings } = createTerminal({ env: {}, flags: ['verbose', 'log'] })
  let help = ''
  const program = new Command()
    .exitOverride()
    .configureOutput({ writeOut: text => (help += text) })
    .argument('<files...>')
    .option('--out <file>')
    .option('--language <name>')
    .addHelpText('after', usage())
  program.parse(absorbArgs(['--language', 'rust', ...args]), { from: 'user' })
  expect([program.opts(), program.args]).toEqual([{ out: 'a.txt', language: 'rust' }, ['in.txt', '--quiet']])
  expect(settings).toMatchObject({ verbosity: 2, language: undefined })
  program.outputHelp()
  expect(help).toMatch(/--out <file>.*-v, --verbose.*--log FILTER/s)
})
