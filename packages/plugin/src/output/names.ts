export const isScriptName = (name: string): boolean => /\.[cm]?js$|\.(?:js)?bundle$/i.test(name)

export const isPageName = (name: string): boolean => /\.html?$/i.test(name)

export const mayHoldCalls = (name: string): boolean => isScriptName(name) || isPageName(name)
