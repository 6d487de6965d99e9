interface Watcher {
  on(name: 'event', listener: (event: { code: string; error?: unknown }) => void): unknown
  close(): Promise<void>
}

/** Times the second build of a Rollup or Rolldown watcher, without its wait for further changes. */
export function timeSecondBuild(watcher: Watcher, edit: () => void): Promise<number> {
  let editing: NodeJS.Timeout | undefined
  let start = 0
  return new Promise<number>((resolve, reject) => {
    watcher.on('event', ({ code, error }) => {
      if (code === 'ERROR') reject(error)
      if (code === 'START') {
        clearInterval(editing)
        start = performance.now()
      }
      if (code !== 'END') return
      if (editing) resolve(performance.now() - start)
      // Repeated, because a watcher does not say when it has begun to watch every file.
      else editing = setInterval(edit, 200)
    })
  }).finally(() => {
    clearInterval(editing)
    return watcher.close()
  })
}
