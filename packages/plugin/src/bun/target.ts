import { readFileSync } from 'node:fs'
import type { BuildConfig } from 'bun'

/** Without a `target` Bun builds for browsers, unless something shows that the program is for Bun itself. */
export function isForBrowser({ target, entrypoints = [], compile, bytecode }: BuildConfig): boolean {
  return target ? target === 'browser' : !compile && !bytecode && !entrypoints.some(hasShebang)
}

function hasShebang(file: string): boolean {
  try {
    return readFileSync(file, 'utf8').startsWith('#!/usr/bin/env bun')
  } catch {
    return false
  }
}
