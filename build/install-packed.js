import { execSync } from 'node:child_process'
import { mkdirSync, mkdtempSync, readdirSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'

const root = join(import.meta.dirname, '..')
const published = { logshake: root, '@logshake/runtime': join(root, 'packages/runtime') }

/**
 * Vitest's global set-up for end-to-end tests. It builds and packs both packages, and unpacks them into the project's
 * own node_modules, so that the tests see only what users get.
 *
 * @type {(project: import('vitest/node').TestProject) => void}
 */
export default function installPacked({ config }) {
  execSync('npm run --silent build', { cwd: root })
  for (const [name, source] of Object.entries(published)) {
    const packed = mkdtempSync(join(tmpdir(), 'logshake-pack-'))
    execSync(`npm pack --silent --ignore-scripts --pack-destination "${packed}"`, { cwd: source })
    const target = join(config.root, 'node_modules', name)
    rmSync(target, { recursive: true, force: true })
    mkdirSync(target, { recursive: true })
    execSync(`tar -xzf "${join(packed, readdirSync(packed)[0])}" --strip-components=1`, { cwd: target })
    rmSync(packed, { recursive: true })
  }
}
