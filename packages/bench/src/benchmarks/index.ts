import type { Benchmark } from '../benchmark.js'
import { adopted } from './adopted.js'
import { bundlers, rebuild, vite } from './builds.js'
import { bytes } from './bytes.js'
import { disabled } from './disabled.js'
import { enabled } from './enabled.js'
import { headline } from './headline.js'
import { parsers } from './parsers.js'
import { installed, sources } from './published.js'
import { scaling } from './scaling.js'

export const benchmarks: Benchmark[] = [
  disabled,
  headline,
  adopted,
  enabled,
  sources,
  installed,
  vite,
  bundlers,
  rebuild,
  scaling,
  parsers,
  bytes,
]
