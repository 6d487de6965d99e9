import { parse, type Parsed, type ParserName, type Refusal } from '../1-parse/parse.js'
import type { Language, Module } from '../host.js'
import { mayHoldComponents } from './syntax/react.js'
import { Scopes } from './syntax/scopes.js'
import { indexTree, type Tree } from './syntax/tree.js'
import { Terms } from './terms/builder.js'
import { collectExports } from './terms/exports.js'
import type { OuterNames } from './terms/term.js'

/** All that can be known about a file without looking at another. */
export interface File extends Parsed {
  module: Module
  code: string
  tree: Tree
  scopes: Scopes
  terms: Terms
  /** React Compiler may work on it. */
  mayHoldComponents: boolean
}

/** How a build reads its files. */
export interface Reading {
  parser: ParserName
  describesFunctions: boolean
  followsAutoImports?: boolean
  /** Leaves the exports of an ES module empty. Their terms take in most of its functions and classes. */
  skipsExports?: boolean
}

export async function openFile(
  module: Module,
  code: string,
  language: Language,
  reading: Reading,
): Promise<File | Refusal> {
  const parsed = await parse(code, language, reading.parser)
  return 'refused' in parsed ? parsed : fileOf(module, code, parsed, reading)
}

/** With `outer`, the code is a part of the module. */
export function fileOf(
  module: Module,
  code: string,
  parsed: Parsed,
  { describesFunctions, followsAutoImports, skipsExports }: Reading,
  outer?: OuterNames,
): File {
  const tree = indexTree(parsed.program)
  const scopes = new Scopes(tree)
  const terms = new Terms(module, tree, scopes, { ...parsed, code, describesFunctions, followsAutoImports, outer })
  if (!skipsExports || !tree.isModule) collectExports(terms)
  return { module, code, tree, scopes, terms, mayHoldComponents: mayHoldComponents(tree), ...parsed }
}
