packages:
  - packages/*
  - examples/*
allowBuilds:
  esbuild: false
autoInstallPeers: false
