import type { Position } from './host.js'

export interface Diagnostic extends Position {
  /** Stable from release to release, and listed in the docs. */
  code: string
  severity: 'warning' | 'error'
  file: string
  message: string
  fix: string
}

/** The compiler's diagnostics. A message goes on with the details of the case. */
export const diagnostics = {
  'kept-argument': {
    message: 'This argument has an effect, so it is still evaluated when the call does not write',
    fix: 'Move the effect out of the log call, or into a thunk if only the log needs it.',
  },
  'call-survives': {
    message: 'The config may remove this call, but it stays in the bundle',
    fix: 'Or accept it with // logshake-keep on the line above.',
  },
  'logger-escapes': {
    message: 'A logger goes into code that cannot be followed, so calls that the config removes can survive there',
    fix: 'Import the logger where it is used, or accept this with // logshake-keep on the line above.',
  },
  'look-alike-survives': {
    message: 'This looks like a log that the config removes, but nothing makes it a site, so it stays in the bundle',
    fix: 'Or accept it with // logshake-keep on the line above.',
  },
  'undeclared-logger': {
    message: 'This file exports a logger that its package does not declare, so the files that import it may keep logs',
    fix: "Add the logging package to that package's dependencies, or set strict, which trusts no manifest.",
  },
  'parse-failed': {
    message: 'This file does not parse, so its logs are left as they are',
    fix: 'Correct the syntax, or list the file under exclude.',
  },
  'file-too-large': {
    message: 'This file is too large, so its logs are left as they are',
    fix: 'Split the file, or list it under exclude.',
  },
  'nesting-too-deep': {
    message: 'This file is nested too deeply, so its logs are left as they are',
    fix: 'Break up the expression, or list the file under exclude.',
  },
  'compiler-failed': {
    message: 'logshake failed on this file, so its logs are left as they are',
    fix: 'This is a bug in logshake: please report it. Until it is fixed, list the file under exclude.',
  },
} as const

export type DiagnosticCode = keyof typeof diagnostics
