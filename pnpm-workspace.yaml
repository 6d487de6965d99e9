packages:
  - packages/*
  - packages/frameworks/vite7
  - examples/*
allowBuilds:
  bun: false
  deno: false
  esbuild: false
  sharp: false
autoInstallPeers: false
