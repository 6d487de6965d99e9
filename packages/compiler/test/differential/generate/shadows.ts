// Every way to hide a name. `%s` is the name, and `%v` is what it holds inside.
import { lookalike, type Scope, withReceiver } from './scope.js'
import { fill, pickFrom, type Table } from './templates.js'

const shadows: Table = {
  none: [
    '{ const %s = %v¶ %B }',
    '{ let %a = 1, %s = %v¶ %B }',
    '{ const { %s } = { %s: %v }¶ %B }',
    '{ const { key: [%s] } = { key: [%v] }¶ %B }',
    '{ const { %s = %v } = {}¶ %B }',
    '{ const { ...%s } = %v¶ %B }',
    '{ class %s {} Object.assign(%s, %v)¶ %B }',
    'for (const %s of [%v]) %S',
    'for (let %s = %v, %a = 0; %a < 1; %a++) %S',
    'try { throw %v¶ } catch (%s) { %B }',
    'try { throw [%v]¶ } catch ([%s]) { %B }',
    'switch (1) { case 1: const %s = %v¶ default: %S }',
  ],
  arrow: [
    '(%s => { %B })(%v)¶',
    '(%s => %C)(%v)¶',
    '((%s, %a = %C) => %a)(%v)¶',
    '(({ %s }) => { %B })({ %s: %v })¶',
    '{ const %a = () => { %B }¶ const %s = %v¶ %a()¶ }',
    '(() => { %s = %v¶ %B if (no) { var %s¶ } })()¶',
    '(() => { for (var %s of [%v]) ; %B })()¶',
    '(() => { try { var [%s] = [%v]¶ } finally {} %B })()¶',
    '(() => { Object.assign(%s, %v)¶ %B function %s() {} })()¶',
  ],
  function: [
    '(function (%s) { %B })(%v)¶',
    '(function %s() { Object.assign(%s, %v)¶ %B })()¶',
    '({ set key(%s) { %B } }).key = %v¶',
  ],
  field: ['(class %s { static { Object.assign(this, %v)¶ %B } })¶', '(class { static { %s = %v¶ %B var %s¶ } })¶'],
}

const sloppyShadows: Table = {
  none: ['with ({ %s: %v }) %S'],
  function: [
    '(function () { { function %s() {} } Object.assign(%s, %v)¶ %B })()¶',
    '(function () { if (yes) function %s() {} Object.assign(%s, %v)¶ %B })()¶',
    '(function () { switch (1) { case 1: function %s() {} } Object.assign(%s, %v)¶ %B })()¶',
    '(function () { eval("var %s = %v")¶ %B })()¶',
  ],
}

/** The name stands nearby, but `%C` and `%B` still see the outer one. */
const nearMisses: Table = {
  none: [
    '{ { const %s = %v¶ } %B }',
    '{ for (const %s of []) ; %B }',
    '{ try {} catch (%s) {} %B }',
    '{ (function %s() {})¶ (class %s {})¶ %B }',
    '{ const { %s: %a } = { %s: 1 }¶ %B }',
    '{ (() => { var %s¶ })()¶ %B }',
    '{ (class { static { var %s¶ } })¶ %B }',
    'switch (%C) { default: let %s¶ }',
  ],
  arrow: ['((%a = %C) => { var %s = %v¶ })()¶'],
}

export function shadow(scope: Scope): string {
  const { choices, isSloppy } = scope
  const names = scope.receivers.flatMap(({ code }) => /^(?!this|fake)\w+/.exec(code) ?? [])
  const name = choices.pick([...names, 'L'])
  const given = { s: name, v: name === 'L' ? 'shuffled' : 'fake' }
  if (choices.oneIn(5)) {
    const { template, inner } = pickFrom(scope, nearMisses)
    return fill(template, inner, given)
  }

  const { template, inner } = pickFrom(scope, shadows, isSloppy && sloppyShadows)
  const isOpaque = /with |eval/.test(template)
  // In a function named `log`, the console counts as that logger's transport.
  const hidesConsole = isOpaque || /function\*? %s/.test(template)
  const receivers = inner.receivers
    .filter(({ code, logger }) => !new RegExp(`\\b${name}\\b`).test(code) && !(hidesConsole && logger === 'console'))
    .map(receiver => (isOpaque ? { ...receiver, isProvable: false } : receiver))
  const rest = { ...inner, receivers, hasLabels: inner.hasLabels && name !== 'L' }
  return fill(template, withReceiver(rest, lookalike(name === 'L' ? 'fake' : name)), given)
}
