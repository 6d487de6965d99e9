// Writes the file behind each `require` condition in package.json, with its types. Each only leads on to the ES
// module, so there is one copy of the code. Node and most bundlers skip it; TypeScript needs it in CommonJS projects.
import { readFileSync } from 'node:fs'
import { basename } from 'node:path'
import { root, write } from './write.js'

const { exports } = JSON.parse(readFileSync(new URL('package.json', root), 'utf8'))

const canRequire = '// @ts-ignore Every supported Node can require an ES module.'

/** @type {(specifier: string, declarations: string) => { code: string[], types: string[] }} */
function commonJsFor(specifier, declarations) {
  const forward = `module.exports = require('${specifier}')`
  const all = [canRequire, `export * from '${specifier}'`]
  if (declarations.includes("'module.exports'")) {
    const types = [
      `import type { default as plugin, Options as Keys } from '${specifier}' with { 'resolution-mode': 'import' }`,
      'declare const logshake: typeof plugin',
      'declare namespace logshake { type Options = Keys }',
      'export = logshake',
    ]
    return { code: [forward], types }
  }
  if (!/^export (default\b|{[^}]*\bdefault[, ])/m.test(declarations)) return { code: [forward], types: all }
  // Spelt out, because tools look for these two names in the text.
  const code = [
    `const entry = require('${specifier}')`,
    'Object.assign(exports, entry)',
    'exports.__esModule = true',
    'exports.default = entry.default',
  ]
  return { code, types: [...all, canRequire, `export { default } from '${specifier}'`] }
}

for (const { require: shim, default: module } of Object.values(exports)) {
  if (!shim) continue
  const declarations = readFileSync(new URL(module.replace(/\.js$/, '.d.ts'), root), 'utf8')
  const { code, types } = commonJsFor(`./${basename(module)}`, declarations)
  write(shim, `${code.join('\n')}\n`)
  write(shim.replace(/\.cjs$/, '.d.cts'), `${types.join('\n')}\n`)
}
