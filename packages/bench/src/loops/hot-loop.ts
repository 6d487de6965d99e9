import { checkedPasses, type Loop, type Variant } from './subject.js'

function expectedResult(): number {
  let sum = 0
  for (let i = 0; i < checkedPasses; i++) sum = (Math.imul(sum, 31) + i) | 0
  return sum
}

/** Each pass needs the result of the one before, and does next to nothing, so that a log has nowhere to hide. */
export const hotLoop: Loop = {
  source: logs => `
    const order = { id: 7, items: ['tea', 'milk'] }
    export function run(passes) {
      let sum = 0
      for (let i = 0; i < passes; i++) {
        sum = (Math.imul(sum, 31) + i) | 0
        ${logs}
      }
      return sum
    }`,
  result: expectedResult(),
  perNanosecond: 1,
}

/** The loop's two messages, as expressions. */
export const first = '`pass ${i}: sum ${sum}`'
export const second = '`order ${JSON.stringify(order)}`'

/** Two logs that write nothing as timed, and in each pass once they are on. */
export const twoLogs: Variant['records'] = [0, 2 * checkedPasses]

export const noLogs: Variant = { name: 'no logs', logger: 'none', logs: '', records: [0, 0] }
