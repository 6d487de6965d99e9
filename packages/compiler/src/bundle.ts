// The build replaces what tsc makes of this file with the whole compiler in one: see scripts/bundle-compiler.js.
export { Compiler } from './compiler.js'
