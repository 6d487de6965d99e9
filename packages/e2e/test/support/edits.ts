// Edits that bring a logger to a file which was skipped, or take it away. Every watcher has to follow them.
import { vi } from 'vitest'
import { build } from './build.js'
import { createProject, type Files, writeFiles } from './project.js'

const impostor = 'export const leaf = globalThis.other'

/** No text in these looks like a log, so only a logger's arrival has them compiled. */
export const quietApp: Files = {
  'logshake.config.json': { stripBelow: 'info' },
  'log.js': `import { createLogger } from 'logshake'\nexport const log = createLogger('app')`,
  'other.js': 'export const out = globalThis.other',
  'barrel.js': `export * from './other.js'`,
  'leaf.js': impostor,
  'twig.js': `export { leaf as twig } from './leaf.js'`,
  'branch.js': `import { twig } from './twig.js'\nexport const branch = twig`,
  'place/index.js': 'export const placed = globalThis.other',
  'methods.js': `import { log } from './log.js'\nexport const say = globalThis.other\nexport const tell = log.info`,
  'pass.js': 'export function pass(value) { globalThis.all.push(value) }',
  'passed.js': `import { log } from './log.js'\nimport { pass } from './pass.js'\nexport const passed = pass(log)`,
  'a.js': `import { out } from './barrel.js'\nout.debug(1, 'TEXT barrel')`,
  'b.js': `import { branch } from './branch.js'\nbranch.debug(1, 'TEXT leaf')`,
  'c.js': `import { placed } from './place'\nplaced.debug(1, 'TEXT shadow')`,
  // This one logs from the start, so it is compiled, but only for the names that a logger arrives under.
  'd.js': `import { log } from './log.js'\nimport { say } from './methods.js'\nlog.info('d')\nsay(1, 'TEXT method')`,
  'e.js': `import { passed } from './passed.js'\npassed.debug(1, 'TEXT passed')`,
  'f.js': `import { log } from './log.js'\nimport { branch } from './branch.js'\nlog.info('f')\nbranch.debug(1, 'TEXT both')`,
  'main.js': [...'abcdef'].map(name => `import './${name}.js'\n`).join(''),
}

export interface Edit {
  name: string
  files: Files
  /** The texts that the full compile ships after this edit. */
  texts: string
}

const changes: Record<string, Files> = {
  'no edit': {},
  'a barrel starts to re-export a logger': { 'barrel.js': `export { log as out } from './log.js'` },
  'a leaf turns into a logger': { 'leaf.js': `export { log as leaf } from './log.js'` },
  'the leaf stops being one': { 'leaf.js': impostor },
  'the leaf is one again': { 'leaf.js': `import { log } from './log.js'\nexport const leaf = log.child('leaf')` },
  'a method is renamed': { 'methods.js': `import { log } from './log.js'\nexport const { debug: say } = log` },
  'a function starts to hand its argument back': { 'pass.js': 'export const pass = value => value' },
  'a new file shadows an import': { 'place.js': `export { log as placed } from './log.js'` },
}

export const textsIn = (code: string): string => `${code.match(/TEXT \w+/g)?.sort() ?? 'none'}`

/** Each builds on those before it. */
export async function editsOfQuietApp(): Promise<Edit[]> {
  const dir = createProject(quietApp)
  const edits: Edit[] = []
  vi.stubEnv('LOGSHAKE_COMPILE_ALL', '1')
  for (const [name, files] of Object.entries(changes)) {
    writeFiles(dir, files)
    const texts = textsIn((await build('esbuild', { dir })).code)
    if (texts === edits.at(-1)?.texts) throw new Error(`Nothing shows that ${name}.`)
    edits.push({ name, files, texts })
  }
  vi.stubEnv('LOGSHAKE_COMPILE_ALL', undefined)
  return edits
}
