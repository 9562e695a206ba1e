name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

concurrency:
  group: ${{ github.workflow }}-${{ github.ref }}
  cancel-in-progress: true

jobs:
  check:
    runs-on: ubuntu-24.04
    timeout-minutes: 50
    env:
      # The runner's image has Chrome and Firefox. Ubuntu itself offers them only as snaps.
      CHROMIUM_PATH: /usr/bin/google-chrome
      FIREFOX_PATH: /usr/bin/firefox
    steps:
      - uses: actions/checkout@v4
        with:
          persist-credentials: false
          # The tests build the released commit.
          fetch-depth: 0
      - uses: actions/setup-node@v4
        with:
          node-version: 20
      # Node 20 comes with npm 10, which cannot install a folder of a git repository.
      - run: npm install --global npm@11
      # Ubuntu's name for the package that holds `jsc` is not Debian 12's.
      - run: sudo apt-get update && sudo apt-get install --yes libjavascriptcoregtk-bin
      - run: .ci/run
