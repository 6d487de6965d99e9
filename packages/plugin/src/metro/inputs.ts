import { createHash } from 'node:crypto'
import { resolve } from 'node:path'
import { readScript } from '../config/text.js'
import type { MetroResolver } from './resolver.js'
import type { Inputs } from './setup.js'

export const hashOf = (text: string): string => createHash('sha1').update(text).digest('base64url')

function hashOnDisk(file: string): string {
  try {
    return hashOf(readScript(file))
  } catch {
    return ''
  }
}

/** Whether the files still have those texts, and the imports still lead where they did. */
export function areCurrent({ texts, resolutions }: Inputs, root: string, resolver: MetroResolver): boolean {
  if (!texts.every(([file, hash]) => hashOnDisk(resolve(root, file)) === hash)) return false
  if (resolutions.length > 0) resolver.forget()
  return resolutions.every(
    ([specifier, importer, kind, target]) =>
      (resolver.resolve(specifier, resolve(root, importer), kind) ?? null) === (target && resolve(root, target)),
  )
}
