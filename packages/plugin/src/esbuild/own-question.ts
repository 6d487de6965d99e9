/** Marks what one of our `onResolve` callbacks asks the bundler. All of them pass it by, or they would ask without end. */
export const ownQuestion = { logshake: true }
