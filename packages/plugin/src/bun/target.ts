import { readFileSync } from 'node:fs'

export interface TargetOptions {
  target?: string
  entrypoints?: string[]
  compile?: unknown
  bytecode?: boolean
}

/** Without a `target` Bun builds for browsers, unless something shows that the program is for Bun itself. */
export function isForBrowser({ target, entrypoints = [], compile, bytecode }: TargetOptions): boolean {
  return target ? target === 'browser' : !compile && !bytecode && !entrypoints.some(hasShebang)
}

function hasShebang(file: string): boolean {
  try {
    return readFileSync(file, 'utf8').startsWith('#!/usr/bin/env bun')
  } catch {
    return false
  }
}
