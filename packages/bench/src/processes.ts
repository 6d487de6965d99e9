import { execFileSync } from 'node:child_process'
import { fileURLToPath } from 'node:url'

/** Gives what a script prints. The user's own settings for Node and for the loggers do not reach it. */
export function runNode(script: string, args: string[] = []): string {
  const { LOGSHAKE: _filter, DEBUG: _namespaces, NODE_OPTIONS: _options, ...env } = process.env
  return execFileSync(process.execPath, [script, ...args], {
    env: { ...env, NODE_ENV: 'production' },
    encoding: 'utf8',
    stdio: 'pipe',
    maxBuffer: Infinity,
  })
}

/**
 * A virtual machine may hand idle memory back to its host, and then takes milliseconds for each megabyte that it gets
 * again. That would add half a second to whichever build came at the wrong moment.
 */
export function warmMemory(megabytes: number): void {
  runNode('--eval', [`Buffer.alloc(${Math.round(megabytes)} * 2 ** 20, 1)`])
}

/** Runs a script of `workers/` in a new process. Its answer is the last line that it prints. */
export function runWorker<Answer>(name: 'loop' | 'write' | 'build' | 'compile', job: object): Answer {
  const script = fileURLToPath(new URL(`workers/${name}.js`, import.meta.url))
  return JSON.parse(
    runNode(script, [JSON.stringify(job)])
      .trimEnd()
      .split('\n')
      .at(-1)!,
  ) as Answer
}
