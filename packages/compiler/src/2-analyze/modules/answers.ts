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
  ask(question: string, find: () => Promise<Value>): Answer<Value> {
    let answer = this.get(question)
    if (!answer) {
      const asked: Answer<Value> = {
        settled: undefined,
        promise: stored(find().then(value => (asked.settled = { value }).value)),
      }
      this.set(question, (answer = asked))
    }
    return answer
  }
}
