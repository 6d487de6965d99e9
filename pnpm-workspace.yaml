packages:
  - packages/*
  - packages/frameworks/vite7
  - packages/frameworks/recipes
  - packages/frameworks/angular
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
