// Joins the compiler's modules into the one file that the plugin imports. Node takes about a millisecond to load
// each module, and every build would pay that.
import { isAbsolute } from 'node:path'
import { fileURLToPath } from 'node:url'
import { build } from 'rolldown'
import { root, write } from './write.js'

const { output } = await build({
  cwd: fileURLToPath(root),
  input: 'packages/compiler/dist/compiler.js',
  external: id => !id.startsWith('.') && !isAbsolute(id),
  platform: 'node',
  write: false,
})
write('packages/compiler/dist/bundle.js', output[0].code)
