import { readFileSync } from 'node:fs'
import { parse } from 'acorn'
import { walk } from 'estree-walker'

/**
 * Finds calls by how their callee is spelt, with another parser and none of the compiler's code, so that a site which
 * the compiler never saw shows too. Gives each call's text by its place, as `node_modules/file:line:column`.
 */
export function callsSpelt(callee: RegExp, files: string[]): Map<string, string> {
  const calls = new Map<string, string>()
  for (const file of files) {
    const code = readFileSync(file, 'utf8')
    if (!/console|debug|log/i.test(code)) continue
    const options = { ecmaVersion: 'latest', locations: true, allowReturnOutsideFunction: true } as const
    const sourceType = /(?:^|[;}])(?:import|export)[\s{]/m.test(code) ? 'module' : 'script'
    walk(parse(code, { ...options, sourceType }) as any, {
      enter(node: any) {
        if (node.type !== 'CallExpression' || node.callee.end - node.callee.start > 100) return
        if (!callee.test(code.slice(node.callee.start, node.callee.end).replace(/\s|\?/g, ''))) return
        const { line, column } = node.loc.start
        const place = `${file.replaceAll('\\', '/').replace(/.*\/(?=node_modules\/)/, '')}:${line}:${column + 1}`
        calls.set(place, code.slice(node.start, node.end))
      },
    })
  }
  return calls
}
