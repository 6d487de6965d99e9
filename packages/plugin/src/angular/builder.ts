import type { BuildOptions } from 'esbuild'

/** Angular also runs esbuild for styles and global scripts, and those builds lack its compiler. */
export const isAngularBuild = ({ plugins }: BuildOptions): boolean =>
  plugins?.some(plugin => plugin?.name === 'angular-compiler') ?? false

export const angularCommand = 'node --import logshake/angular node_modules/@angular/cli/bin/ng.js build'
