export { allBundlers, build, type BuildOptions, type Built, type Bundler, mainBundlers } from './build.js'
export { createProject, e2eRoot, type Files, writeFiles } from './project.js'
export { run } from './run.js'
