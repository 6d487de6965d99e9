export { levelNames, type LevelName } from '@logshake/runtime/internal/levels'
export { Compiler } from './compiler.js'
export { type Diagnostic, diagnostics } from './diagnostics.js'
export type {
  Compilation,
  EscapeFinding,
  Evidence,
  Findings,
  LookAlikeFinding,
  SiteFinding,
  SourceMap,
  Verdict,
} from './findings.js'
export type { Host, ImportKind, Language, Module, Position, Source } from './host.js'
export type { PurePackages } from './libraries/index.js'
export { runtimePackages } from './libraries/logshake.js'
export { type Reason, reasons } from './reasons.js'
export {
  type Adoptable,
  adoptable,
  type OverrideSettings,
  type Platform,
  type CompilerSettings,
  type Toggle,
  type Toggles,
} from './settings.js'
