import type { Compilation } from './findings.js'
import type { Host, Source } from './host.js'
import type { Settings } from './settings.js'

/** Compiles the files of one build, and remembers what it learns about the modules that they import. */
export class Compiler {
  constructor(readonly settings: Settings) {}

  /** A file whose text does not match holds no site and imports nothing. For a bundler's native filter. */
  get codeFilter(): RegExp {
    return /(?:)/
  }

  /** The packages whose import has no effect, so that a bundler may drop it once nothing uses it. */
  get purePackages(): string[] {
    return []
  }

  /** Bad source gives diagnostics, never a rejection. Calls may overlap. */
  async compile(source: Source, _host: Host): Promise<Compilation> {
    const findings = { file: source.module.path, sites: [], escapes: [], diagnostics: [], labels: [] }
    return { output: undefined, findings, dependencies: [] }
  }

  /** Forgets a module's text and imports. Without an id, forgets where all imports lead: for a new or deleted file. */
  invalidate(_id?: string): void {}
}
