import { open } from 'node:fs/promises'
import { parseArgs } from 'node:util'
import { absorbArgs, closeQuietly, log, say, usage } from 'logshake/terminal'

const help = `Usage: count [options] FILE...

Counts the words in files.

  -h, --help          Show this text
${usage()}`

async function countWords(path) {
  log.debug('opening %s', path)
  const file = await open(path)
  try {
    const words = (await file.readFile('utf8')).match(/\S+/g) ?? []
    say(1, '%s: %d', path, words.length)
    say(2, '  different words: %d', () => new Set(words).size)
    return words.length
  } finally {
    await closeQuietly(file, path)
  }
}

function readCommandLine(args) {
  const options = { help: { type: 'boolean', short: 'h' } }
  const { values, positionals } = parseArgs({ args: absorbArgs(args), options, allowPositionals: true })
  if (!values.help && positionals.length === 0) throw new Error('Name at least one file, or ask for --help.')
  return { wantsHelp: values.help, paths: positionals }
}

/** Runs the program and returns its exit code. */
export async function main(args) {
  let command
  try {
    command = readCommandLine(args)
  } catch (error) {
    log.fatal(error.message)
    return 2
  }
  if (command.wantsHelp) {
    console.log(help)
    return 0
  }

  let total = 0
  let exitCode = 0
  for (const path of command.paths) {
    try {
      total += await countWords(path)
    } catch (error) {
      log.error('cannot read %s (%s)', path, error.code)
      exitCode = 1
    }
  }
  say(0, '%d words', total)
  return exitCode
}
