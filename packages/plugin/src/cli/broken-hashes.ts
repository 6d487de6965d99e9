import { createHash } from 'node:crypto'
import { lstatSync, readFileSync } from 'node:fs'
import { readScript } from '../config/text.js'
import { filesBelow } from '../output/folder.js'
import { isPageName } from '../output/names.js'

/** Subresource integrity, as in `integrity="sha384-…"`, and the bare SHA-1 of Angular's `ngsw.json`. */
const hashPattern = /\bsha(?:256|384|512)-[A-Za-z\d+/]{43,86}|(?<=")[\da-f]{40}(?=")/g

/** In the forms that `hashPattern` finds, so without padding. */
function hashesOf(content: Buffer): string[] {
  const integrity = ['sha256', 'sha384', 'sha512'].map(
    name => `${name}-${createHash(name).update(content).digest('base64').replaceAll('=', '')}`,
  )
  return [...integrity, createHash('sha1').update(content).digest('hex')]
}

function hashesIn(file: string): Set<string> {
  try {
    return new Set(lstatSync(file).isFile() ? readScript(file).match(hashPattern) : [])
  } catch {
    // A data file that cannot be read is no reason to leave the scripts as they are.
    return new Set()
  }
}

/** Each file that is about to get a new text, while a page or a JSON file in the folder holds the hash of its present one. */
export function brokenHashes(folder: string, texts: Map<string, string>): { file: string; holders: string[] }[] {
  const lists = filesBelow(folder)
    .filter(file => isPageName(file) || file.endsWith('.json'))
    .map(holder => ({ holder, hashes: hashesIn(holder) }))
    .filter(({ hashes }) => hashes.size > 0)
  if (lists.length === 0) return []
  return [...texts].flatMap(([file, text]) => {
    const content = readFileSync(file)
    if (content.equals(Buffer.from(text))) return []
    const own = hashesOf(content)
    const holders = lists.filter(({ hashes }) => own.some(hash => hashes.has(hash))).map(({ holder }) => holder)
    return holders.length > 0 ? { file, holders } : []
  })
}
