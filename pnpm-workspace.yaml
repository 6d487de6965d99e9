packages:
  - packages/*
  - examples/*
allowBuilds:
  bun: false
  deno: false
  esbuild: false
autoInstallPeers: false
