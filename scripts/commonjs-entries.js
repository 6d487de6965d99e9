// Writes the file behind each `require` condition in package.json, with its types. Each only leads on to the ES
// module, so there is one copy of the code. Node and most bundlers skip it; TypeScript needs it in CommonJS projects.
import { existsSync, readFileSync, writeFileSync } from 'node:fs'
import { basename } from 'node:path'

const root = new URL('..', import.meta.url)
const { exports } = JSON.parse(readFileSync(new URL('package.json', root), 'utf8'))

/** @type {(path: string, text: string) => void} */
function write(path, text) {
  const file = new URL(path, root)
  if (!existsSync(file) || readFileSync(file, 'utf8') !== text) writeFileSync(file, text)
}

/** @type {(specifier: string, declarations: string) => string} */
function typesFor(specifier, declarations) {
  if (!declarations.includes("'module.exports'")) {
    const names = /\bexport default\b|\bdefault[, ]/.test(declarations.replace(/\/\*.*?\*\//gs, ''))
      ? ['*', '{ default }']
      : ['*']
    const note = '// @ts-ignore Every supported Node can require an ES module.'
    return names.map(name => `${note}\nexport ${name} from '${specifier}'\n`).join('')
  }
  return [
    `import type * as entry from '${specifier}' with { 'resolution-mode': 'import' }`,
    'declare const logshake: typeof entry.default',
    ...(/\bOptions\b[^\n]*}/.test(declarations) ? ['declare namespace logshake { type Options = entry.Options }'] : []),
    'export = logshake\n',
  ].join('\n')
}

for (const { require: shim, default: module } of Object.values(exports)) {
  const declarations = shim && new URL(module.replace(/\.js$/, '.d.ts'), root)
  if (!declarations || !existsSync(declarations)) continue
  const specifier = `./${basename(module)}`
  write(shim, `module.exports = require('${specifier}')\n`)
  write(shim.replace(/\.cjs$/, '.d.cts'), typesFor(specifier, readFileSync(declarations, 'utf8')))
}
