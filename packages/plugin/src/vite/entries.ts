import { readFileSync, realpathSync, statSync } from 'node:fs'
import { dirname, join, resolve } from 'node:path'
import type { InputOption } from 'rollup'
import { normalizePath } from '../core/ids.js'
import { isPageName } from '../output/names.js'

const scriptSource = /<script\b[^>]*?\ssrc=["']?([^"'\s>]+)/gi

/** The scripts on disk that a build is likely to start from. One that is missed, or wrong, costs only time. */
export function entryScripts(input: InputOption | undefined, root: string): string[] {
  const inputs = typeof input === 'string' ? [input] : Object.values(input ?? {})
  return inputs
    .flatMap(entry => onDisk(resolve(root, entry)))
    .flatMap(file => (isPageName(file) ? scriptsOfPage(file, root).flatMap(onDisk) : file))
}

function scriptsOfPage(page: string, root: string): string[] {
  const sources = Array.from(readFileSync(page, 'utf8').matchAll(scriptSource), match => match[1]!)
  return sources.map(source => join(source.startsWith('/') ? root : dirname(page), source))
}

function onDisk(file: string): string[] {
  try {
    return statSync(file).isFile() ? [normalizePath(realpathSync.native(file))] : []
  } catch {
    return []
  }
}
