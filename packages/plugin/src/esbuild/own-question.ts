/** The `pluginData` of a `build.resolve` made inside one of our `onResolve` callbacks. They skip it, or they would recurse. */
export const ownQuestion = { logshake: true }
