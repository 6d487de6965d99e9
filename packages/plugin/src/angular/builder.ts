import type { BuildOptions, Plugin } from 'esbuild'

export const isAngularCompiler = (plugin: Plugin | undefined): boolean => plugin?.name === 'angular-compiler'

/** Angular also runs esbuild for styles and global scripts, and those builds lack its compiler. */
export const isAngularBuild = ({ plugins = [] }: BuildOptions): boolean => plugins.some(isAngularCompiler)

export const angularCommand = 'node --import logshake/angular node_modules/@angular/cli/bin/ng.js build'
