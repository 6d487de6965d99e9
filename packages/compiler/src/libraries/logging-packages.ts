import { adoptableByPackage, adoptableLibraries } from './adoptable.js'

/**
 * The packages whose code is never changed, adopted or not: their `console` calls are how a program's logs get out,
 * errors included. A scope stands for every package in it.
 */
const names = new Set([
  ...Object.keys(adoptableByPackage),
  ...adoptableLibraries.flatMap(({ companions = [] }) => companions),

  // Loggers without a table.
  '@aws-lambda-powertools/logger',
  '@azure/logger',
  '@datadog/browser-logs',
  '@firebase/logger',
  '@ethersproject/logger',
  '@logtail',
  '@loglayer',
  '@roarr',
  '@slack/logger',
  '@wdio/logger',
  'adze',
  'anylogger',
  'console-log-level',
  'diary',
  'electron-log',
  'fancy-log',
  'js-logger',
  'lambda-log',
  'loglayer',
  'loglevelnext',
  'logdown',
  'morgan',
  'ngx-logger',
  'npmlog',
  'react-native-logs',
  'roarr',
  'rslog',
  'signale',
  'tracer',
  'tslog',
  'typescript-logging',
  'ulog',
  'vuejs-logger',
  'vuejs3-logger',
  'webpack-log',
])

export const isLoggingPackage = (name: string): boolean => names.has(name) || names.has(name.split('/')[0]!)
