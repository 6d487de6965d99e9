import { readdirSync } from 'node:fs'
import { join } from 'node:path'

const packages = join(import.meta.dirname, '../packages')

/** Leads from each package's name to its source. An install from a git URL has none of pnpm's links. */
export const alias = Object.fromEntries(
  readdirSync(packages).flatMap(name => [
    [`@logshake/${name}/internal`, join(packages, name, 'src')],
    [`@logshake/${name}`, join(packages, name, 'src/index.ts')],
  ]),
)
