import type { PatternKey, SpeltLevel } from '../../findings.js'
import type { SiteRule, Topic } from '../../libraries/library.js'
import type { Call, Node } from '../syntax/nodes.js'
import type { Api } from '../values/value.js'

/** A log call, or a test of whether one would write. */
export interface LogSite {
  node: Node
  /** Absent where a member is read, as `debug.enabled` is, and for a tagged template. */
  call: Call | undefined
  /** What is called or read. */
  callee: Node
  /** The logger that the method is read from; absent for a detached method. */
  receiver: Node | undefined
  api: Pick<Api, 'logger' | 'uncertainty' | 'mayBeUnset' | 'isIndirect' | 'slots'> & { library: { name: string } }
  rule: SiteRule
  topic: Topic
  doesMore: boolean
  /** Absent for a call that provably goes to a logger, or that `calls` names. */
  by?: 'wrapper' | 'spelling'
  /** A guard that an earlier build wrote. */
  isGenerated?: boolean
  /** For a site from the config's `calls`: the pattern, and what the call itself says. */
  pattern?: { key: PatternKey; spelt: SpeltLevel | undefined }
}

/** A call that makes a logger or a table. */
export interface FactoryCall {
  call: Call
  made: Api | undefined
  /** The argument that takes the build's fixed toggles. */
  togglesArgument: number | undefined
}
