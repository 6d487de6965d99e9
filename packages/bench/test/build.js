import { execSync } from 'node:child_process'

/** The benchmarks run in processes of their own, from built code. */
export default function build() {
  for (const folder of ['../../..', '..']) execSync('npm run --silent build', { cwd: new URL(folder, import.meta.url) })
}
