import { L, log } from './log.js'

const queue = [
  { subject: 'Welcome', failures: 0 },
  { subject: 'Invoice', failures: 2 },
]

log.debug('starting with', queue.length, 'mails') // removed
for (const { subject, failures } of queue) {
  log.at(L.queue, () => `waiting: ${JSON.stringify(queue)}`) // removed
  if (failures > 0) log.at(L.retry, 'trying again:', subject) // guarded
  log.info('sent', subject) // guarded
}
