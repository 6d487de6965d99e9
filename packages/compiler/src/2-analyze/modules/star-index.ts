import type { Term } from '../terms/term.js'

/** Which `export *` of a barrel gives which name. Without it, each importer would search, and depend on, every module in it. */
export interface StarIndex {
  byName: Map<string, Term>
  /** The modules that may export more names than they list, as one with an `export *` of its own does. */
  open: Term[]
  /** The ids of the modules that were read for it. */
  read: Set<string>
}
