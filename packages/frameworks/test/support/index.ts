// The support of the end-to-end tests, for projects that take their dependencies from this package.
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { createProject as createProjectIn, type Files } from '../../../e2e/test/support/index.js'

export { build, type Files, run, writeFiles } from '../../../e2e/test/support/index.js'

export const frameworksRoot = fileURLToPath(new URL('../..', import.meta.url))

/** The project lies inside the repository, because Turbopack follows no link out of its root. */
export const createProject = (files: Files, dependenciesOf = frameworksRoot): string =>
  createProjectIn(files, { parent: join(frameworksRoot, '.tmp'), dependenciesOf })
