import { expect, test } from 'vitest'
import { languageOf } from '../../src/core/ids.js'

test.each([
  ['/app/a.js', 'js'],
  ['/app/a.JSX', 'js'],
  ['/app/a.cts', 'ts'],
  ['/app/a.tsx?v=1a2b', 'tsx'],
  ['/app/a.ts#part', 'ts'],
  ['/app/c#/a.ts', 'ts'],
  ['/app/v1.2/bin', 'js'],
  ['C:\\app\\a.ts', 'ts'],
  ['\\\\?\\C:\\app\\a.ts', 'ts'],
  ['/app/App.vue', 'component'],
  ['/app/state.svelte.ts', 'ts'],
  ['/app/App.vue?vue&type=script&setup=true&lang.ts', 'ts'],
  ['/app/index.html?html-proxy&index=0.js', 'js'],
  ['/app/w.ts?worker_file&type=module', 'ts'],
  ['\0virtual:app.logger', 'js'],
  ['virtual:log.ts', 'ts'],
])('%j is %s', (id, language) => expect(languageOf(id)).toBe(language))

test.each([
  '/app/a.js?raw',
  '/app/a.js?import&url',
  '/app/w.js?worker&inline',
  '/app/a.css',
  '/app/a.json',
  '/app/logo.png',
  '/app/model.unheard',
  '/app/a.constructor',
  '/app/App.vue?vue&type=style&index=0&lang.css',
  '/app/App.svelte?svelte&type=style&lang.css',
  '/app/index.html?html-proxy&inline-css&index=0.css',
  '\0virtual:theme.css',
])('%j is no script', id => expect(languageOf(id)).toBeUndefined())
