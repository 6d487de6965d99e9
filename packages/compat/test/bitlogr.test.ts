// What BitLOGR 3.2.2 cannot be a reference for: its faults, and its older API.
import { l_array, LOGR } from '../src/bitlogr/index.js'
import { afterEach, describe, expect, test, vi } from 'vitest'

const labels = l_array(['EVENTS', 'CXNS'])

afterEach(() => {
  LOGR._reset_for_testing()
  vi.unstubAllGlobals()
  vi.restoreAllMocks()
})

test('making the singleton prints nothing, and the default handler is console.log', () => {
  const print = vi.spyOn(console, 'log').mockImplementation(() => {})
  LOGR.get_instance().create().raw('a', 1)
  expect(print.mock.calls).toEqual([['a', 1]])
})

test('with LOGR_ENABLED false, a new logger has its labels and writes nothing', () => {
  vi.stubGlobal('LOGR_ENABLED', false)
  const [instance, called] = [LOGR.get_instance(), vi.fn()]
  const logger = instance.create({ labels })
  instance.handler = called
  instance.toggle(logger.l, { CXNS: true })
  logger.log(logger.l.CXNS, called)
  logger.raw('off')
  expect(instance.log(labels.CXNS, called)).toBeUndefined()
  expect([logger.l.CXNS, logger.lref.get()]).toEqual([2, labels])
  expect(called).not.toHaveBeenCalled()
})

test('with LOGR_USE_GLOBAL_KEY false, a copy has a singleton of its own', () => {
  const shared = LOGR.get_instance()
  vi.stubGlobal('LOGR_USE_GLOBAL_KEY', false)
  expect(LOGR.get_instance()).not.toBe(shared)
  expect(LOGR.get_instance()).toBe(LOGR.instance())
})

describe('the older API', () => {
  function open() {
    const instance = LOGR.instance()
    instance.handler = vi.fn()
    instance.labels = labels
    instance.toggled = { EVENTS: true, CXNS: false }
    return { instance, lines: instance.handler.mock.calls }
  }

  test('logs on the instance, also bound or detached, and tells whether it wrote', () => {
    const { instance, lines } = open()
    const off = vi.fn()
    const logs = [instance.log.bind(instance), instance.log.bind(LOGR), instance.log]
    expect(logs.map((log, index) => log(labels.EVENTS | labels.CXNS, () => ['on', index]))).toEqual([true, true, true])
    expect(instance.log(labels.CXNS, off)).toBe(false)
    instance.log(labels.EVENTS, 'eager', 3)
    expect(lines.join(' ')).toBe('on,0 on,1 on,2 eager,3')
    expect(off).not.toHaveBeenCalled()
  })

  test('clears the toggles when the labels are set', () => {
    const { instance } = open()
    expect([instance.labels, instance.toggled]).toEqual([labels, 1n])
    instance.labels = { OTHER: 1 }
    expect(instance.toggled).toBe(0n)
  })

  test('shares its mask and handler with the newer one', () => {
    const { lines } = open()
    LOGR.get_instance()
      .create({ labels })
      .log(labels.EVENTS, () => ['shared'])
    expect(lines).toEqual([['shared']])
  })
})
