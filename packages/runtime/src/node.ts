// What the runtime uses of Node, Bun and Deno where it finds them. It imports nothing, so that it bundles anywhere.

export interface OutputStream {
  writableLength?: number
  writableCorked?: number
  write(text: string, done: (error?: unknown) => void): unknown
  once(event: 'error', listener: () => void): unknown
  off(event: 'error', listener: () => void): unknown
}

export interface AsyncStorage<Value> {
  getStore(): Value | undefined
  disable(): void
  run<Argument>(value: Value, work: (argument: Argument) => unknown, argument: Argument): unknown
}

interface Process {
  env: Record<string, string | undefined>
  version?: string
  stdout?: OutputStream
  stderr?: OutputStream
  getBuiltinModule?(name: 'async_hooks'): { AsyncLocalStorage: new <Value>() => AsyncStorage<Value> } | undefined
  getBuiltinModule?(name: 'timers'): { setTimeout(work: () => void, delay: number): { unref?(): void } } | undefined
}

export function nodeProcess(): Process | undefined {
  let found: Process | undefined
  try {
    found = (globalThis as { process?: Process }).process
  } catch {
    // A sandbox forbids it.
  }
  return found
}
