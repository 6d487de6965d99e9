import { readFileSync, realpathSync } from 'node:fs'
import { dirname, join, resolve } from 'node:path'
import type { InputOption } from 'rollup'
import { isFile } from '../config/find.js'
import { normalizePath } from '../core/ids.js'
import { isPageName } from '../output/names.js'
import { scriptElement } from '../output/script-element.js'

/** The scripts on disk that a build starts from. One that is missed costs only time. */
export function entryScripts(input: InputOption | undefined, root: string): string[] {
  const inputs = typeof input === 'string' ? [input] : Object.values(input ?? {})
  return inputs
    .flatMap(entry => onDisk(resolve(root, entry)))
    .flatMap(file => (isPageName(file) ? scriptsOfPage(file, root).flatMap(onDisk) : file))
}

function scriptsOfPage(page: string, root: string): string[] {
  const sources = Array.from(readFileSync(page, 'utf8').matchAll(scriptElement), match => match[1] ?? '')
    .filter(attributes => /\stype=["']?module\b/.test(attributes) && !/\svite-ignore\b/.test(attributes))
    .flatMap(attributes => /\ssrc=["']?([^"'\s]+)/.exec(attributes)?.[1] ?? [])
  return sources.map(source => join(source.startsWith('/') ? root : dirname(page), source))
}

const onDisk = (file: string): string[] => (isFile(file) ? [normalizePath(realpathSync.native(file))] : [])
