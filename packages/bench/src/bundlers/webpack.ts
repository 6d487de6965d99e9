import webpack, { type Configuration, type Stats, type WebpackPluginInstance } from 'webpack'
import type { Build, Driver } from './driver.js'

const configOf = ({ dir, outDir, plugins }: Build): Configuration => ({
  context: dir,
  mode: 'production',
  entry: './main.js',
  devtool: 'source-map',
  output: { path: outDir },
  // Minifying takes several times as long as the rest, and would hide the plugin's share.
  optimization: { minimize: false },
  plugins: plugins as WebpackPluginInstance[],
})

const failureOf = (error: Error | null, stats: Stats | undefined): Error | null =>
  error ?? (stats!.hasErrors() ? new Error(stats!.toString('errors-only')) : null)

export const driver: Driver = {
  build: job =>
    new Promise((resolve, reject) => {
      webpack(configOf(job), (error, stats) => {
        const failure = failureOf(error, stats)
        if (failure) reject(failure)
        else resolve()
      })
    }),
  rebuild: (job, edit) =>
    new Promise((resolve, reject) => {
      let isEdited = false
      const watching = webpack({ ...configOf(job), cache: true }).watch({}, (error, stats) => {
        const failure = failureOf(error, stats)
        if (failure) watching!.close(() => reject(failure))
        else if (isEdited) watching!.close(() => resolve(stats!.endTime - stats!.startTime))
        else edit()
        isEdited = true
      })
    }),
}
