/** A module as the bundler knows it. */
export interface Module {
  /** Its identity. Never written to any output. */
  id: string
  /** From the project root, with `/` and no query. Globs match it, and sites and diagnostics name it. */
  path: string
  /** The nearest `package.json` that has a name, and this module's path from there. */
  package: { name: string; file: string; version?: string | undefined } | undefined
  /** Installed code, which does not change while a build is watched. */
  isDependency: boolean
}

/** How the compiler reaches other modules. It asks each question once, until `invalidate`. */
export interface Host {
  /** Gives `undefined` for what is external, built in or not found. Never rejects. A promise costs another round. */
  resolve(specifier: string, importer: Module, kind: ImportKind): Module | undefined | Promise<Module | undefined>
  /** Gives `undefined` for what is no script or cannot be read. Never rejects. */
  read(module: Module): Promise<string | undefined>
  /** The text of a file on disk. Unlike `read`, it never makes the bundler load a module. */
  peek?(module: Module): string | undefined
  /** What `resolve` would give, if that is known without asking the bundler. */
  locate?(specifier: string, importer: Module): Module | undefined
  /** Whether no alias or plugin can send an import elsewhere than the package or the path that it names. */
  isOrdinary?(specifier: string, importer: Module): boolean
  /** Whether resolving an import can print a warning that the build would not. It then waits until a call leads there. */
  mayWarnInVain?(specifier: string, importer: Module, kind: ImportKind): boolean
  /** A dev server, which may never be asked for the target of an `import()`. */
  loadsOnDemand?: boolean | undefined
  /** The package that an installed module belongs to, if it was published and so declares what it imports. */
  publishedPackageOf?(module: Module): PublishedPackage | undefined
  /**
   * The import that another tool adds for an undeclared name: `log`, or in a Vue template `_ctx.log`. Asked only with
   * `followsAutoImports`. Never rejects.
   */
  autoImport?(name: string, importer: Module): Promise<AutoImport | undefined>
  /** The version of a package as the importer would find it installed: for one that is external. */
  installedVersion?(name: string, importer: Module): string | undefined
  /**
   * The scripts that pass a test, whether or not they are imported: those of the project, or those of a module's
   * package if that is elsewhere. `question` names the test. Never rejects.
   */
  search?(around: Module | undefined, question: string, test: (code: string) => boolean): Promise<Module[]>
}

/** One object for each installed copy. */
export interface PublishedPackage {
  name: string
  /** The packages that it may import. */
  dependencyNames: ReadonlySet<string>
  /** Those that its authors work with. */
  toolNames: readonly string[]
  /** Those of its dependencies that are installed. One that is no published package is `undefined`. */
  dependencies(): (PublishedPackage | undefined)[]
}

export interface AutoImport {
  specifier: string
  /** The export's name, or `*` for the namespace. */
  name: string
}

export type ImportKind = 'import' | 'require'

/** A `component` is a Vue or Svelte file as its author wrote it. JavaScript may hold JSX. */
export type Language = 'js' | 'ts' | 'tsx' | 'component'

/** Counted from 1. */
export interface Position {
  line: number
  column: number
}

export interface Source {
  module: Module
  code: string
  /** Default: by the ending of the module's path. */
  language?: Language | undefined
  /** Other tools transform the output before the bundler shakes it, so each variable has to stay in use where it was. */
  hasLaterTools?: boolean | undefined
  /** One of those tools may be esbuild, to strip the types. */
  mayMeetEsbuild?: boolean | undefined
  /** The bundler prints the code anew, so a removed statement may become spaces. That spares the source map. */
  mayLeaveBlanks?: boolean | undefined
  /** Nobody keeps the result, so its `dependencies` may lack the modules that `isQuiet` found to give no logger. */
  isOneOff?: boolean | undefined
  /** The same for a result that is kept, but only for as long as its `Outlook` stays the same. */
  hasOutlook?: boolean | undefined
  /** Makes the source map at once, so that a failure in it leaves the file as it was. */
  needsMap?: boolean | undefined
  /** For code that another tool has already changed: leads back to what the author wrote. */
  originalPosition?: ((position: Position) => Position | undefined) | undefined
  /** What the author wrote, if that other tool drops comments and no earlier pass has read them. */
  original?: string | undefined
}
