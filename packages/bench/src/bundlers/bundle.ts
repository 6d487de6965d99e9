import { join } from 'node:path'
import { build, type PluginOption, type Rolldown } from 'vite'

export interface BundleOptions {
  /** Without them, the plugin is not used. */
  plugin?: object | undefined
  /** Node leaves the packages outside the bundle; a browser has them in it. */
  platform: 'node' | 'browser'
}

/** Makes the program that is to be measured: `dir/main.js` as Vite builds it for production, minified. */
export async function bundle(dir: string, { plugin, platform }: BundleOptions): Promise<string> {
  const { default: logshake } = await import('logshake/vite')
  const built = await build({
    root: dir,
    configFile: false,
    logLevel: 'error',
    plugins: plugin ? [logshake({ config: false, report: false, ...plugin }) as PluginOption] : [],
    ssr: { external: true },
    build: {
      ssr: platform === 'node',
      write: false,
      minify: 'oxc',
      target: 'esnext',
      modulePreload: false,
      rolldownOptions: { input: join(dir, 'main.js') },
    },
  })
  return (built as Rolldown.RolldownOutput).output[0].code
}
