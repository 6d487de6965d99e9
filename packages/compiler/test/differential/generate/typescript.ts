// What only a TypeScript file can hold. The tables have the holes of those that they add to.
import type { Binding } from './bindings.js'
import type { Table } from './templates.js'

/** Each is loaded only if a value from it is used. `quiet.js` has no effect. */
export const typedFiles = {
  'noisy.js': `out('noisy')¶ export const value = 1¶ export class Shape {} export interface Kind {} export default 2¶`,
  'quiet.js': 'export const value = 1¶ export enum Mode { on, off } export type Kind = 1¶',
}

export const typedForms = [
  '%r!.%m(%a)',
  '%r.%m!(%a)',
  '%r.%m(%a)!',
  '%r!?.%m!(%a)',
  '(%r as any)·.%m(%a)',
  '(%r as unknown as Logger)!.%m(%a)',
  '(%r satisfies object).%m(%a)',
  '(<any>%r).%m(%a)',
  '(%r.%m as Function)(%a)',
  '%r.%m<string, Array<1>>(%a)',
  '%r.%m?.<string>(%a)',
  '(%r.%m<string>)(%a)',
  "%r['%m' as const](%a)",
  '(%r.%m(%a) as void)',
  '(<void>%r.%m(%a))',
]

export const typedArguments = [
  'n as number',
  'list!',
  '<const>[n]',
  'same<number>(n)',
  '{ n } satisfies object',
  'n!++',
  '(n as number) += 2',
  '(<any>box).count++',
  'list!.push(n) as number',
  '(list.pop as Function).call(list)',
  'list.push!(1)',
  'delete (box as any).extra',
  '...([n++] as const)',
  '(): number => n++',
  '<Item,>(): Item => %O',
  '(() => %O) as Function',
  '(() => %O)!',
  '(() => n++) satisfies Function',
  '<any>(() => %O)',
  'lazy<string>',
  '() => n as number',
  '() => <any>{ n }',
  'function (this: void): string { return typeof this¶ }',
  '() => { type Own = number¶ return n as Own¶ }',
  '() => { enum list { first = 4 } return list.first¶ }',
  '() => { interface Own {} %O¶ }',
]

export const typedPositions: Table = {
  none: [
    '%C as unknown¶',
    '%C satisfies void¶',
    'out(<any>%C, %C!, %C as any as 1)¶',
    '%Q && (%C as any)¶',
    'if (%T as boolean) %S else %S',
    'if (!(%T satisfies boolean)!) %S else %S',
    '{ n as number¶ %C¶ (%O)¶ }',
    '{ type %a = typeof n¶ %C¶ [%O]¶ }',
    '{ let %a: number¶ %C¶ [%O]¶ }',
    '{ interface %a {} %C¶ (%O)¶ }',
    '{ const %a: boolean = %T¶ if (%a!) %S else %S }',
    '{ if (%T) { enum %a { first } out(%a)¶ } }',
  ],
  arrow: ['out((<Item,>(%a?: Item): void => %C)())¶', 'out(((): any => <any>%C)())¶'],
  function: ['{ function %a(): void¶ function %a(%b?: 1) { %B } %a()¶ }'],
  method: [
    '{ class %a<Item> { constructor(public %b: unknown = %C) { %B } } out(new %a<1>())¶ }',
    '{ abstract class %a { abstract other(): void¶ declare key: 1¶ protected run?(): void { %B } } new %a().run()¶ }',
    '{ class %a extends Object { constructor(readonly %b = 1) { super()¶ %B } } out(new %a())¶ }',
  ],
}

export const typedProvable: Binding[] = [
  ['%a', 'const %a: Logger = %r¶ %B'],
  ['%a', 'const %a = %r! as Logger satisfies object¶ %B'],
  ['this.only', 'class %a { private readonly only: Logger = %r¶ run(): void { %B } } new %a().run()¶', 'method'],
  ['this.only', 'class %a { only!: Logger¶ constructor() { this.only = %r¶ } run() { %B } } new %a().run()¶', 'method'],
]

export const typedHidden: Binding[] = [
  ['%a.log', 'const %a = { log: %r } as const¶ %B'],
  ['%a', 'const %a = (<Item,>(%b: Item) => %b)<Logger>(%r)¶ %B'],
  ['%a', 'function %b(this: void, %c: Logger) { return %c¶ } const %a = %b(%r)¶ %B'],
  ['this.held', 'class %a { constructor(private held = %r) {} run() { %B } } new %a().run()¶', 'method'],
  ['this.log', 'class %a { log = %r¶ } class %b extends %a { declare log: 1¶ run() { %B } } new %b().run()¶', 'method'],
]

export const typedDeceptive: Binding[] = [
  ['%a', 'let %a = %r¶ (%a as any) = fake¶ %B'],
  ['%a', 'let %a = %r¶ %a! = fake¶ %B'],
  ['%a', 'let %a = %r¶ [(<any>%a)] = [fake]¶ %B'],
  ['%a', 'function %b(this: any, %c: any, %d?: any) { return %c¶ } const %a = %b(fake, %r)¶ %B'],
  ['%a.log', 'const %a = { log: %r } as const¶ (%a as any).log = fake¶ %B'],
  ['%a.log', 'const %a = { log: %r }¶ (%a!.log as any) = fake¶ %B'],
  ['this.held', 'class %a { constructor(private held = %r) {} run() { %B } } new %a(fake).run()¶', 'method'],
  ['this.log', 'class %a { log = %r¶ run() { (this as any).log = fake¶ %B } } new %a().run()¶', 'method'],
  [
    'this.log',
    'class %a { log = %r¶ run() { %B } } class %b extends %a { constructor(public log: any) { super()¶ } } new %b(fake).run()¶',
    'method',
  ],
]

export const typedDeclarations = [
  'enum %a { first, second } %l.%m(%a.second)¶',
  'enum %a { first = %O } %l.%m(%a.first)¶',
  'const enum %a { net = 1, db = net << 1 } %l.at(%a.db, 1)¶ %l.at(%a.net | %a.db, () => n)¶',
  'enum %a { none, net, db } %l.at(%a.db, 1)¶ out(%a)¶',
  "enum %a { level = '%m' } %l[%a.level](1)¶",
  'const %a = 1¶ enum %b { first = %a } %l.%m(%a)¶ out(%b)¶',
  'const %a = 1¶ type %b = typeof %a¶ %l.%m(%a as %b)¶',
  'function %a(%b: 1): void¶ function %a(%b: any) {} %l.%m(%a(1))¶',
  'class %a { constructor(public key = %O) {} } %l.%m(%a)¶',
  'interface %a {} const %a = 1¶ %l.%m(%a)¶',
]

export const typedModuleDeclarations = [
  "import { value as %a } from './noisy.js'¶ %l.%m(%a)¶",
  "import %a, { type Kind as %b } from './noisy.js'¶ %l.%m(() => %a as %b)¶",
  "import * as %a from './noisy.js'¶ function %b() { %l.%m(%a.value)¶ } %b()¶",
  "import { Shape as %a } from './noisy.js'¶ let %b: %a¶ %l.%m(%a)¶",
  "import { Shape as %a } from './noisy.js'¶ %l.%m(n as %a, n++ as %a)¶",
  "import { value as %a } from './noisy.js'¶ %l.%m(n as typeof %a)¶",
  "import { Kind as %a, value as %b } from './noisy.js'¶ %l.%m<%a>(%b)¶",
  "import type { Shape as %a } from './noisy.js'¶ %l.%m(<%a>n)¶",
  "import { value as %a } from './noisy.js'¶ if (%l.enabled('%m')) out(%a)¶",
  "import { value as %a } from './noisy.js'¶ (() => { const %b = () => %a¶ %l.%m(%b)¶ })()¶",
  "import * as %a from './noisy.js'¶ import %b = %a.value¶ %l.%m(%b)¶",
  "import { Mode as %a, type Kind as %b } from './quiet.js'¶ %l.%m(%a.off as %b)¶ %l.at(%a.off, 1)¶",
  'declare const %a: 1¶ %l.%m(typeof %a)¶ (%O)¶',
  'namespace %a { %l.%m(1)¶ } out(typeof %a)¶',
  'namespace %a { const %b = 1¶ %l.%m(%b)¶ } out(typeof %a)¶',
  'namespace %a { export const %b = 1¶ export function %c() {} %l.%m(%b, %c)¶ } out(%a)¶',
  'namespace %a { export let %b = 1¶ %l.%m(%b++)¶ } out(%a)¶',
  "namespace %a { export let %b = %l.enabled('%m')¶ export const run = () => { if (%b) %O¶ }¶ } %a.%b = yes¶ %a.run()¶",
  'namespace %a.inner { export const own = %l.child({ id: n++ })¶ } %a.inner.own.%m(1)¶ %a.inner.own.warn(2)¶',
  'namespace %a { export let own = %l¶ } %a.own = fake¶ %a.own.%m(1)¶',
  'namespace %a { export let own = %l¶ export const run = () => own.%m(() => n)¶ } %a.run()¶ %a.own = fake¶ %a.run()¶',
  'namespace %a { export let own = %l¶ own = fake¶ } %a.own.%m(1)¶',
  'namespace %a { export const own = %l¶ } import %b = %a.own¶ %b.%m(n++)¶',
  'const %b = %l¶ namespace %a { export const %b = fake¶ } namespace %a { %b.%m(1)¶ }',
]
