/** An answer that is asked for once, and can be read without waiting when it has come. */
export interface Answer<Value> {
  promise: Promise<Value>
  settled: { value: Value } | undefined
}

/** For a promise that is kept for later. Its failure reaches whoever awaits it, and ends no process if nobody does. */
export function stored<Value>(promise: Promise<Value>): Promise<Value> {
  promise.catch(() => {})
  return promise
}

export class Answers<Value> extends Map<string, Answer<Value>> {
  ask(question: string, find: () => Value | Promise<Value>): Answer<Value> {
    let answer = this.get(question)
    if (!answer) this.set(question, (answer = answerOf(find())))
    return answer
  }
}

function answerOf<Value>(found: Value | Promise<Value>): Answer<Value> {
  if (!(found instanceof Promise)) return { settled: { value: found }, promise: Promise.resolve(found) }
  const answer: Answer<Value> = {
    settled: undefined,
    promise: stored(found.then(value => (answer.settled = { value }).value)),
  }
  return answer
}
