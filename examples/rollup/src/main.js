import { L, log } from './log.js'

const title = process.argv[2] ?? 'Ship Only the Logs You Choose'
log.debug('making a slug of', title) // removed

const words = title.toLowerCase().match(/\w+/g) ?? []
log.at(L.words, () => `split into ${JSON.stringify(words)}`) // removed
if (words.length > 5) log.warn('long title') // guarded

console.log(words.join('-'))
log.at(L.timing, 'done after', () => process.uptime()) // guarded
