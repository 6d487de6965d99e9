// Runs a bundle in a DOM, clicks each button twice, and prints the page after every step.
import { pathToFileURL } from 'node:url'
import { Window } from 'happy-dom'

const window = new Window()
for (const name of ['window', 'document', 'navigator', ...Object.keys(window).filter(key => /^[A-Z]/.test(key))]) {
  globalThis[name] ??= window[name]
}
globalThis.out = console.log

async function show() {
  await new Promise(resolve => setTimeout(resolve, 30))
  console.log('page:', document.body.innerHTML)
}

await import(pathToFileURL(process.argv[2]))
await show()
for (const button of document.querySelectorAll('button')) {
  for (let count = 0; count < 2; count++) {
    button.click()
    await show()
  }
}
await window.happyDOM.close()
