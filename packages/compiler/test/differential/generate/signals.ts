// Logs inside an effect. Their reads are its only subscriptions, so it runs again only if they stay.
import { enter, freshName, type Scope } from './scope.js'
import { fill } from './templates.js'

/** `%s` is a signal. Each effect does more than log, or it need not run again. */
const effects = [
  'effect(() => { %C¶ %O¶ })¶',
  'effect(() => { %O¶ %B })¶',
  'effect(() => (%C, %O))¶',
  'effect(() => out(%X))¶',
  'const %a = () => { %B %O¶ }¶ effect(%a)¶',
  'const %a = () => %C¶ effect(() => { %a()¶ %O¶ })¶',
  'effect(() => { [1].forEach(() => %C)¶ %O¶ })¶',
]

const reads = [
  '%s.value',
  '%s.get()',
  '%s?.value',
  "%s['value']",
  '`some text ${%s.value}`',
  "'some text' + %s.get()",
  "{ text: 'some text', value: %s.value }",
  "['some text', %s.value].join(' ')",
  '{ ...%s }',
  '...[%s.value]',
  'JSON.stringify(%s)',
  'Object.values(%s).length',
  'String(%s.value)',
  'same(%s.value)',
  'onlyForLogs(%s.value)',
  "same('some text', %s.value)",
  '[%s].map(each => each.value)',
  '(() => %s.value)()',
  "%Q ? %s.value : 'some text'",
  '%Q && %s.value',
  "'a' + '' && %s.value",
  "(yes ? 'a' : '') + '' ? %s.value : 0",
  "box['count'] + %s.value",
  "({ 'the key': %s })['the key'].value",
  "(key => %s[key])('value')",
  '(n++, %s.value)',
  '() => %s.value',
]

export function signalRead(scope: Scope): string {
  scope.notes.features.add('signal')
  return fill(scope.choices.pick(reads), scope, { s: scope.signal! })
}

export function reactiveBlock(scope: Scope): string {
  const signal = freshName(scope)
  const effect = fill(scope.choices.pick(effects), { ...enter(scope, 'arrow'), signal })
  return `{ const ${signal} = signal(0)¶ ${effect} ${signal}.value = 1¶ }`
}
