// A synthetic app of any size, for the residue test and for build benchmarks. Plain JavaScript, so Node can import it.
import { mkdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'

const modulesPerGroup = 50
const functionsPerModule = 8

const range = (from, to) => Array.from({ length: to - from }, (_, index) => from + index)

function tally(id, index, logs) {
  const log = `  log.debug(() => \`GONE tally ${index} in ${id}: \${amount} \${JSON.stringify([...counts])}\`);`
  return [
    `function tally${index}(order) {`,
    '  const counts = new Map();',
    `  let amount = ${id + index};`,
    '  for (const { product, cost, count } of order) {',
    '    if (count < 1 || !Number.isFinite(cost)) continue;',
    '    counts.set(product, count + (counts.get(product) ?? 0));',
    `    amount += ${index + 1} * count * cost;`,
    '  }',
    ...(logs ? [log] : []),
    `  return amount % (counts.size > ${index} ? 101 : 83);`,
    '}',
    '',
  ]
}

function leaf(id, logs) {
  const indexes = range(0, functionsPerModule)
  return [
    ...(logs ? [`import { log } from './log.js';`] : []),
    ...indexes.flatMap(index => tally(id, index, logs)),
    `export default order => ${indexes.map(index => `tally${index}(order)`).join(' + ')};`,
  ]
}

const branch = names => [
  ...names.map(name => `import ${name} from './${name}.js';`),
  `export default order => [${names.join(', ')}].reduce((total, part) => total + part(order), 0);`,
]

/**
 * Writes `modules` modules in groups of 50, and gives the path of the entry, which prints one number. Every fourth
 * module has eight debug logs that hold the word GONE. With `logs: false` it is the same app as if nobody had logged.
 */
export function writeSampleApp(dir, modules, { logs = true } = {}) {
  mkdirSync(dir, { recursive: true })
  const write = (name, lines) => writeFileSync(join(dir, `${name}.js`), `${lines.join('\n')}\n`)
  const groups = range(0, Math.ceil(modules / modulesPerGroup)).map(group => {
    const ids = range(group * modulesPerGroup, Math.min(modules, (group + 1) * modulesPerGroup))
    for (const id of ids) write(`m${id}`, leaf(id, logs && id % 4 === 0))
    write(`g${group}`, branch(ids.map(id => `m${id}`)))
    return `g${group}`
  })
  write('all', branch(groups))
  if (logs) write('log', [`import { createLogger } from 'logshake';`, `export const log = createLogger('app');`])
  write('main', [`import total from './all.js';`, `console.log(total([{ product: 'tea', cost: 3, count: 2 }]));`])
  return join(dir, 'main.js')
}
