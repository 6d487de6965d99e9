import { logshakeVersion } from '../config/load.js'
import { LogshakeError, printable } from '../diagnostics.js'
import { help, parseCommand, UsageError } from './arguments.js'
import { printDiagnostics } from './print.js'

async function dispatch(args: string[]): Promise<number> {
  const { name, paths, flags } = parseCommand(args)
  if (name === 'init') return (await import('./init/init.js')).init(paths, flags)
  if (name === 'check') return (await import('./check.js')).check(paths, flags)
  if (name === 'explain') return (await import('./explain.js')).explain(paths[0]!, flags)
  if (name === 'strip') return (await import('./strip.js')).strip(paths[0]!, flags)
  if (name === 'verify') return (await import('./verify.js')).verify(paths[0]!, flags)
  process.stdout.write(name === 'help' ? help : `${logshakeVersion}\n`)
  return 0
}

/** Gives the exit code: 0 if all is well, 1 if the files have errors, 2 if the arguments or the config do. */
export async function run(args: string[]): Promise<number> {
  try {
    return await dispatch(args)
  } catch (error) {
    if (error instanceof LogshakeError) printDiagnostics(error.diagnostics)
    else if (error instanceof UsageError) process.stderr.write(`logshake: ${printable(error.message)}\n`)
    else console.error(error)
    return 2
  }
}
