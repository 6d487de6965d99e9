import type { Findings } from '@logshake/compiler'
import { readOriginal } from '../compiled/transform.js'
import type { Program } from './program.js'

const removedTextsOf = (findings: Findings | undefined): string[] =>
  findings?.sites.flatMap(({ message }) => message?.texts ?? []) ?? []

/** Counts only behind a quote on the same line, which leaves out most names and comments. */
function countQuoted(code: string, text: string): number {
  let count = 0
  for (let at = code.indexOf(text); at >= 0; at = code.indexOf(text, at + text.length)) {
    if (
      /["'`]/.test(
        code
          .slice(Math.max(0, at - 200), at)
          .split('\n')
          .at(-1)!,
      )
    )
      count++
  }
  return count
}

/**
 * The texts that the sources have only in removed calls. Programs often log a message and also throw it, and counting
 * shows that without a parser.
 */
export async function withoutOtherUses(program: Program, texts: string[]): Promise<Set<string>> {
  const open = new Set(texts)
  if (open.size === 0) return open
  const files = await Promise.all(
    program.files().map(async file => ({ file, removed: removedTextsOf(await file.findings()) })),
  )
  // The other use is most often in the same file, and then no more are read.
  const isHome = ({ removed }: { removed: string[] }): boolean => removed.some(text => open.has(text))
  for (const { file, removed } of [...files.filter(isHome), ...files.filter(one => !isHome(one))]) {
    const code = file.code ?? readOriginal(file.id) ?? ''
    for (const text of open) {
      const count = countQuoted(code, text)
      if (count > 0 && count > removed.join('\0').split(text).length - 1) open.delete(text)
    }
    if (open.size === 0) break
  }
  return open
}
