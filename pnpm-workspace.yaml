packages:
  - packages/*
  - packages/frameworks/vite7
  - packages/frameworks/recipes
  - examples/*
allowBuilds:
  bun: false
  deno: false
  esbuild: false
  sharp: false
  workerd: false
  '@nestjs/core': false
  '@parcel/watcher': false
autoInstallPeers: false
