# The logic is in scripts/ and checks/, where it can be run by hand: see docs/contributing/releasing.md.
name: CI

on:
  push:
    branches: [main]
    tags: ['v*']
  pull_request:

permissions:
  contents: read

concurrency:
  group: ${{ github.workflow }}-${{ github.ref }}
  cancel-in-progress: ${{ github.event_name == 'pull_request' }}

# What is published is built with no cache, which another run could have poisoned, and with exact versions.
env:
  RUST: 1.95.0

defaults:
  run:
    shell: bash

jobs:
  check:
    runs-on: ubuntu-24.04
    env:
      # Ubuntu's AppArmor rules let Chrome's sandbox start, but not that of the runner's Chromium.
      CHROMIUM: /usr/bin/google-chrome
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-node@v7
        with: { node-version: 20 }
      - run: bash .ci/run
      - run: npm run check -- workflow

  benchmark:
    if: github.event_name == 'pull_request'
    runs-on: ubuntu-24.04
    steps:
      # The merge commit and its first parent, which is the base branch.
      - uses: actions/checkout@v7
        with: { fetch-depth: 2 }
      - uses: actions/setup-node@v7
        with: { node-version: 22 }
      - run: npm run -s bench -- compare HEAD^1 | tee -a "$GITHUB_STEP_SUMMARY"
      - if: ${{ !cancelled() }}
        uses: actions/upload-artifact@v7
        with: { name: benchmark, path: target/compare/results.* }

  build:
    name: build ${{ matrix.target }}
    runs-on: ${{ matrix.os }}
    strategy:
      fail-fast: false
      matrix:
        include:
          - { target: linux-x64-gnu, os: ubuntu-24.04, triple: x86_64-unknown-linux-gnu }
          - { target: linux-arm64-gnu, os: ubuntu-24.04, triple: aarch64-unknown-linux-gnu }
          - { target: linux-x64-musl, os: ubuntu-24.04, triple: x86_64-unknown-linux-musl }
          - { target: linux-arm64-musl, os: ubuntu-24.04, triple: aarch64-unknown-linux-musl }
          - { target: darwin-x64, os: macos-15, triple: x86_64-apple-darwin }
          - { target: darwin-arm64, os: macos-15, triple: aarch64-apple-darwin }
          - { target: win32-x64-msvc, os: windows-2025, triple: x86_64-pc-windows-msvc }
          - { target: win32-arm64-msvc, os: windows-2025, triple: aarch64-pc-windows-msvc }
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-node@v7
        with: { node-version: 22.23.3, package-manager-cache: false }
      - run: rustup toolchain install "$RUST" --profile minimal --target ${{ matrix.triple }} && rustup default "$RUST"
      - run: npm run build:target -- ${{ matrix.target }}
      - run: npm run build:target -- --for-tests ${{ matrix.target }}
      - uses: actions/upload-artifact@v7
        with:
          name: addon-${{ matrix.target }}
          path: artifacts
          if-no-files-found: error

  test:
    name: test ${{ matrix.target }}
    needs: build
    runs-on: ${{ matrix.os }}
    strategy:
      fail-fast: false
      matrix:
        include:
          - { target: linux-x64-gnu, os: ubuntu-24.04 }
          - { target: linux-arm64-gnu, os: ubuntu-24.04-arm }
          - { target: linux-x64-musl, os: ubuntu-24.04 }
          - { target: linux-arm64-musl, os: ubuntu-24.04-arm }
          - { target: darwin-x64, os: macos-15-intel }
          - { target: darwin-arm64, os: macos-15 }
          - { target: win32-x64-msvc, os: windows-2025 }
          - { target: win32-arm64-msvc, os: windows-11-arm }
    steps:
      # Git for Windows would turn the tests' line ends into CRLF.
      - run: git config --global core.autocrlf false
      - uses: actions/checkout@v7
      - uses: actions/setup-node@v7
        with: { node-version: 22.23.3, package-manager-cache: false }
      - uses: actions/download-artifact@v8
        with:
          name: addon-${{ matrix.target }}
          path: artifacts
      - if: ${{ !endsWith(matrix.target, 'musl') }}
        run: npm run check -- target ${{ matrix.target }}
      - if: endsWith(matrix.target, 'musl')
        run: >-
          docker run --rm --volume "$PWD:/ferrule" --workdir /ferrule node:22-alpine
          npm run check -- target ${{ matrix.target }}

  wasm:
    runs-on: ubuntu-24.04
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-node@v7
        with: { node-version: 22.23.3, package-manager-cache: false }
      - run: rustup toolchain install "$RUST" --profile minimal --target wasm32-unknown-unknown && rustup default "$RUST"
      - run: npm run build:wasm
      - run: npm run check -- firefox --short
      - uses: actions/upload-artifact@v7
        with: { name: wasm, path: wasm, if-no-files-found: error }

  packages:
    needs: [build, wasm]
    runs-on: ubuntu-24.04
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-node@v7
        with: { node-version: 22.23.3, package-manager-cache: false }
      - uses: actions/download-artifact@v8
        with: { pattern: addon-*, path: artifacts, merge-multiple: true }
      - uses: actions/download-artifact@v8
        with: { name: wasm, path: wasm }
      - run: rustup toolchain install "$RUST" --profile minimal --target wasm32-unknown-unknown && rustup default "$RUST"
      - run: npm run check -- package
      - run: npm run check -- install
      - run: npm run check -- smoke
      - run: npm run bench -- load

  publish:
    if: github.ref_type == 'tag'
    needs: [check, test, packages]
    runs-on: ubuntu-24.04
    environment: npm
    permissions:
      contents: read
      id-token: write
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-node@v7
        # Its npm is new enough for trusted publishing.
        with: { node-version: 24.21.0, package-manager-cache: false }
      - uses: actions/download-artifact@v8
        with: { pattern: addon-*, path: artifacts, merge-multiple: true }
      - uses: actions/download-artifact@v8
        with: { name: wasm, path: wasm }
      # No token: npm takes this job's identity, which each package names as its trusted publisher.
      - run: npm run release -- --no-build
