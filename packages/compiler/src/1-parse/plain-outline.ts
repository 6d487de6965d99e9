// The imports of a module that needs no lexer, as data that can pass between threads.
import { detached, type Import, requiresIn } from './imports.js'
import { importStatementsFrom } from './later-imports.js'

export interface PlainOutline {
  /** Two texts for each: the one up to the specifier, and the specifier. */
  statements: string[]
  requires: Import[]
  /** Set if all statements are in the head of the file. */
  headEnd: number | undefined
}

const filler = /(?:[\s;]+|\/\/.*|\/\*[^]*?\*\/|#!.*|'use [\w ]+'|"use [\w ]+")/y
/** Gives the clause, which ends with the opening quote, and the specifier. */
const plainImport = /[\s;]*((?:import\s*|(?:import|export)\b[\w$\s,{}*]*?\bfrom\s*)['"])([^'"\\\n\r]+)['"]/y
export const givesNoValue: RegExp =
  /^import\s*['"]$|^(?:import|export)\s+type\s*(?:\{[\w$\s,]*\}|\*\s*as\s+[\w$]+|\s[\w$]+\s)\s*from\s*['"]$/

export function plainOutlineOf(code: string): PlainOutline | undefined {
  const statements: string[] = []
  const add = (clause: string, specifier: string): void => {
    if (!givesNoValue.test(clause)) statements.push(detached(clause), detached(specifier))
  }
  // Nearly all modules start with their imports. Reading just those spares the lexer.
  let headEnd = 0
  for (;;) {
    plainImport.lastIndex = filler.lastIndex = headEnd
    const match = plainImport.exec(code)
    if (!match && !filler.test(code)) break
    if (match) add(match[1]!, match[2]!)
    headEnd = (match ? plainImport : filler).lastIndex
  }
  const later = importStatementsFrom(code, headEnd)
  if (!later) return undefined
  for (const { clause, specifier } of later) add(clause, specifier)
  return { statements, requires: requiresIn(code), headEnd: later.length === 0 ? headEnd : undefined }
}
