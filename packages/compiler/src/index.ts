export { levelNames, type LevelName } from '@logshake/runtime/internal/levels'
export type { ReadQueue, SharingHost } from './2-analyze/modules/read-queue.js'
export { type Skim, skimmerFor, type SkimRules } from './2-analyze/modules/skim.js'
export { Compiler } from './compiler.js'
export { type Diagnostic, diagnostics } from './diagnostics.js'
export type {
  Compilation,
  EscapeFinding,
  Evidence,
  Findings,
  LookAlikeFinding,
  PatternKey,
  SiteFinding,
  SourceMap,
  Verdict,
} from './findings.js'
export type { Host, ImportKind, Language, Module, Position, PublishedPackage, Source } from './host.js'
export { type Adoptable, adoptable, adoptableByPackage } from './libraries/adoptable.js'
export type { PurePackages } from './libraries/registry.js'
export { runtimePackages } from './libraries/tables/logshake.js'
export type { Message } from './output/message.js'
export { removedConsoleMethods, type Scan, type ScannedCall, scanScript } from './output/scan.js'
export { type Reason, reasons } from './reasons.js'
export type { Outlook } from './skipping.js'
export type { AutoImport } from './host.js'
export { type OverrideSettings, type Platform, type CompilerSettings, type Toggle, type Toggles } from './settings.js'
