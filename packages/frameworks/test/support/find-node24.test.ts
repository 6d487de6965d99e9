import { chmodSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { findNode24 } from './find-node24.js'
import { createProject } from './index.js'

function nodeOf(version: string): string {
  const file = join(createProject({ node: `#!/bin/sh\necho ${version}` }), 'node')
  chmodSync(file, 0o755)
  return file
}

describe.skipIf(process.platform === 'win32')('the search for Node 24', () => {
  const [old, chosen, onPath] = ['v22.12.0', 'v24.0.0', 'v26.1.0'].map(nodeOf)
  const PATH = [old, onPath].map(file => join(file!, '..')).join(delimiter)

  test('the running one comes first, then the setting, then the first on the PATH that is new enough', () => {
    expect(findNode24({ LOGSHAKE_NODE: chosen, PATH }, 'v24.1.0')).toBe(process.execPath)
    expect(findNode24({ LOGSHAKE_NODE: chosen, PATH }, 'v20.19.0')).toBe(chosen)
    expect(findNode24({ PATH }, 'v20.19.0')).toBe(onPath)
  })

  test('a wrong setting is an error, and so is finding none in CI', () => {
    expect(() => findNode24({ LOGSHAKE_NODE: old }, 'v20.19.0')).toThrow('LOGSHAKE_NODE is')
    expect(() => findNode24({ LOGSHAKE_NODE: `${old}-missing` }, 'v20.19.0')).toThrow('LOGSHAKE_NODE is')
    expect(() => findNode24({ CI: 'true' }, 'v20.19.0')).toThrow('No Node 24')
    expect(findNode24({}, 'v20.19.0')).toBeUndefined()
  })
})
