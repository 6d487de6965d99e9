import { buildSync, type BuildOptions } from 'esbuild'
import { e2eRoot } from '../support/index.js'

/** A minified production bundle of a program, made without the plugin. */
export const bundle = (contents: string, options: BuildOptions = {}) =>
  buildSync({
    stdin: { contents, resolveDir: e2eRoot },
    bundle: true,
    minify: true,
    format: 'esm',
    define: { 'process.env.NODE_ENV': '"production"' },
    logLevel: 'error',
    ...options,
    write: false,
  }).outputFiles[0]!.text
