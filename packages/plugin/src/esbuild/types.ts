import type { OnLoadArgs, OnLoadResult, OnStartResult, PluginBuild } from 'esbuild'

/** What tells one module from another. */
export type Target = Pick<OnLoadArgs, 'path' | 'namespace'> & Partial<Pick<OnLoadArgs, 'suffix' | 'pluginData'>>

/** Bun also names the loader that it would use. */
export type LoadArguments = OnLoadArgs & Pick<OnLoadResult, 'loader'>

export type OnLoad = Parameters<PluginBuild['onLoad']>[1]

export type Messages = Pick<OnStartResult, 'errors' | 'warnings'>
