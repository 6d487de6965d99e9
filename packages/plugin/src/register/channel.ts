// `require` cannot wait for a promise, and the compiler gives one. So the compiler has a thread of its own, and the
// thread that loads a module sleeps until the answer has come.
import { writeSync } from 'node:fs'
import { MessageChannel, type MessagePort, receiveMessageOnPort } from 'node:worker_threads'

export interface ChannelEnd {
  port: MessagePort
  /** Its one number turns 1 when an answer waits. */
  signal: Int32Array
}

export interface Question {
  file: string
  code: string
}

export interface Answer {
  /** Absent if the module stays as it is. */
  code?: string | undefined
  /** For standard error. */
  messages: string
  hasFailed?: boolean
}

const patienceInMs = 120_000

/** Gives the end that asks and the end that answers. */
export function createChannel(): [ChannelEnd, ChannelEnd] {
  const { port1, port2 } = new MessageChannel()
  const signal = new Int32Array(new SharedArrayBuffer(4))
  return [
    { port: port1, signal },
    { port: port2, signal },
  ]
}

/** Without a question, asks whether the config could be loaded. */
export function ask({ port, signal }: ChannelEnd, question?: Question): Answer {
  Atomics.store(signal, 0, 0)
  port.postMessage(question)
  if (Atomics.wait(signal, 0, 0, patienceInMs) === 'timed-out') {
    throw new Error(`logshake/register got no answer from its compiler about ${question?.file ?? 'the config'}.`)
  }
  const answer = receiveMessageOnPort(port)!.message as Answer
  try {
    // Not `process.stderr`, which outside the main thread writes late or never.
    if (answer.messages) writeSync(2, answer.messages)
  } catch {
    // A closed or full pipe must not stop the program.
  }
  return answer
}

export function answerWith({ port, signal }: ChannelEnd, answer: (question?: Question) => Promise<Answer>): void {
  port.on('message', async (question?: Question) => {
    port.postMessage(await answer(question))
    Atomics.store(signal, 0, 1)
    Atomics.notify(signal, 0)
  })
}
