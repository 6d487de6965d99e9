import { transform } from 'esbuild'

/** The JavaScript that TypeScript files become, under the names that import them. oxc lacks `export let` in a namespace. */
export async function stripTypes(files: Record<string, string>): Promise<Record<string, string>> {
  const stripped = Object.entries(files).map(async ([path, code]) => {
    if (!path.endsWith('ts')) return [path, code]
    return [path.replace(/ts$/, 'js'), (await transform(code, { loader: 'ts', sourcefile: path })).code]
  })
  return Object.fromEntries(await Promise.all(stripped))
}
