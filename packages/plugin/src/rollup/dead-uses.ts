import type { Plugin, TransformResult } from 'rollup'
import { parseId } from '../core/ids.js'

/** `if (false) [a, b];` and `false ? [a, b] : 0,`, also with `0 > 1`, however other plugins have printed them. */
const deadUse =
  /\bif\s*\((?:false|0\s*>\s*1)\)\s*\[[\p{ID_Continue}$,\s]+\](?=;(?!\s*else\b))|\b(?:false|0\s*>\s*1)\s*\?\s*\[[\p{ID_Continue}$,\s]+\]\s*:\s*0,/gu

/**
 * Where a removed call was the last use of `format`, the compiler leaves `if (false) [format];` so that later plugins
 * still see the name as used. This takes those out at the end: inside a `try` Rollup would keep them, and `format` too.
 */
export class DeadUses {
  readonly #files = new Set<string>()

  noteChanged(id: string): void {
    this.#files.add(parseId(id).name)
  }

  plugin(): Plugin {
    const handler = (code: string, id: string): TransformResult => {
      if (!this.#files.has(parseId(id).name)) return null
      const names = code.match(deadUse)?.flatMap(use => /\[([^]*)\]/.exec(use)![1]!.split(','))
      if (!names) return null
      // Spaces keep all positions, so no source map is needed.
      const cleaned = code.replace(deadUse, use => use.replace(/\S/g, char => ' '.repeat(char.length)))
      // Rollup warns of an external import that nothing names.
      return {
        code: `${cleaned}\n;false && [${[...new Set(names.map(name => name.trim()))].join(', ')}];\n`,
        map: null,
      }
    }
    return { name: 'logshake:dead-uses', transform: { order: 'post', handler } }
  }
}
