import { relative, sep } from 'node:path'

/** A file's path as globs, diagnostics and reports have it: from the root, with `/`. */
export function pathFrom(root: string, file: string): string {
  return relative(root, file).replaceAll(sep, '/')
}
