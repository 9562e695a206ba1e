packages:
  - packages/*
  - examples/*
  - benchmarks
  - test/previous-majors

# Published manifests use plain version ranges, which npm can read when it installs from a git URL.
linkWorkspacePackages: true

allowBuilds:
  esbuild: false
