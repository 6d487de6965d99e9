// Angular's application builder takes no plugins, and the builders that add some put them behind its compiler, where
// they see no file. So this module is loaded before Angular, and gives it an esbuild that puts logshake first.
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { isMainThread } from 'node:worker_threads'
import type { BuildOptions } from 'esbuild'
import { AngularApp } from './app.js'
import { isAngularBuild } from './builder.js'

type Esbuild = typeof import('esbuild')

/** From the project to each package that may run esbuild. */
const routes = [
  ['@angular/build'],
  ['@angular-devkit/build-angular'],
  ['@angular-devkit/build-angular', '@angular/build'],
]

function esbuildAlong(route: string[]): string[] {
  try {
    const manifest = route.reduce(
      (from, name) => createRequire(from).resolve(`${name}/package.json`),
      join(process.cwd(), 'package.json'),
    )
    return [createRequire(manifest).resolve('esbuild')]
  } catch {
    return []
  }
}

export function joinAngular(): void {
  // Angular's worker threads inherit the flag.
  if (!isMainThread) return
  const files = new Set(routes.flatMap(esbuildAlong))
  if (files.size === 0) {
    console.error(`[logshake] Angular is not installed in ${process.cwd()}. Run this in the folder of angular.json.`)
    process.exit(2)
  }

  const app = new AngularApp()
  const require = createRequire(import.meta.url)
  for (const file of files) {
    const esbuild = require(file) as Esbuild
    const joined = (options: BuildOptions): BuildOptions =>
      isAngularBuild(options) ? app.join(options, file) : options
    require.cache[file]!.exports = {
      ...esbuild,
      build: async (options: BuildOptions) => esbuild.build(joined(options)),
      context: async (options: BuildOptions) => esbuild.context(joined(options)),
    }
  }

  process.on('exit', code => {
    if (code !== 0 || app.hasBuilds || process.argv[2] !== 'build' || process.argv.includes('--help')) return
    console.warn(
      "[logshake] logshake/angular removed nothing, since this build did not run Angular's esbuild builder.\n" +
        '  With the webpack builder, add logshake/webpack through @angular-builders/custom-webpack instead.',
    )
  })
}
