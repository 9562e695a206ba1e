name: CI

on:
  push:
    branches: [main]
  pull_request:
  workflow_call:

permissions:
  contents: read

concurrency:
  group: ci-${{ github.workflow }}-${{ github.ref }}
  cancel-in-progress: true

jobs:
  check:
    name: ${{ matrix.stage }}
    runs-on: ubuntu-24.04
    timeout-minutes: 30
    strategy:
      fail-fast: false
      matrix:
        stage: [engines, lint, released, unit, toolchains, pages, install, e2e, release]
    env:
      # The runner's image has Chrome and Firefox. Ubuntu itself offers them only as snaps.
      CHROMIUM_PATH: /usr/bin/google-chrome
      FIREFOX_PATH: /usr/bin/firefox
    steps:
      - uses: actions/checkout@v5
        with:
          persist-credentials: false
          # The tests build the released commits.
          fetch-depth: 0
      - uses: actions/setup-node@v6
        with:
          node-version: 20
          package-manager-cache: false
      # Node 20 comes with npm 10, which cannot install a folder of a git repository.
      - run: npm install --global npm@11
      # Ubuntu's name for the package that holds `jsc` is not Debian 12's.
      - if: matrix.stage == 'engines'
        run: sudo apt-get update && sudo apt-get install --yes libjavascriptcoregtk-bin
      - run: .ci/run ${{ matrix.stage }}
