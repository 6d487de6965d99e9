import { defineConfig } from 'tsdown'
import { alias } from '../../build/workspace.js'

// Each file is an entry, since workers are started by their path. The root's build leaves this package out, because an
// install from git has none of its dependencies.
export default defineConfig({
  entry: 'src/**/*.ts',
  alias,
  deps: { neverBundle: [/^(?!@logshake\/|[./]|[a-z]:[\\/])/i] },
  unbundle: true,
  root: 'src',
  fixedExtension: false,
  dts: false,
  logLevel: 'warn',
  checks: { pluginTimings: false },
})
