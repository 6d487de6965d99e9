import { L, log } from './log'

const button = document.querySelector('button')!
let count = 0

button.addEventListener('click', event => {
  log.at(L.clicks, 'clicked with', () => event.button) // guarded
  button.textContent = String(++count)
  log.at(L.paint, () => `repainted ${button.outerHTML}`) // removed
})

log.debug('listening on', button) // removed
log.info('ready') // guarded
