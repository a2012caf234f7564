name: Test and package

on:
  push:
    branches: [main]
    tags: ['v*']
  pull_request:
  workflow_dispatch:

permissions:
  contents: read

concurrency:
  group: ${{ github.workflow }}-${{ github.ref }}
  cancel-in-progress: true

env:
  # Fail rather than ship the fallback runtime.
  ESTUARY_ELECTRON: official

jobs:
  test-and-package:
    strategy:
      fail-fast: false
      matrix:
        include:
          - os: ubuntu-24.04
            app: dist/linux-unpacked/estuary
            packages: '*.deb *.AppImage *.tar.gz'
          - os: macos-latest
            app: dist/mac-arm64/Estuary.app/Contents/MacOS/Estuary
            packages: '*.dmg'
          - os: windows-latest
            app: dist/win-unpacked/Estuary.exe
            packages: '*.exe'
    runs-on: ${{ matrix.os }}
    timeout-minutes: 60
    defaults:
      run:
        shell: bash
    steps:
      - uses: actions/checkout@v4
        with:
          persist-credentials: false
      - uses: actions/setup-node@v4
        with:
          node-version: 20

      - name: Allow the user namespaces that the tests and Chromium's sandbox need
        if: runner.os == 'Linux'
        run: sudo sysctl kernel.apparmor_restrict_unprivileged_userns=0

      - run: npm test
      - run: npm run package

      - name: Check that every package was made and that the app starts
        run: |
          (cd dist && ls -l ${{ matrix.packages }})
          ${{ runner.os == 'Linux' && 'xvfb-run' || '' }} ${{ matrix.app }} --version

      - name: Install the .deb, which needs root
        if: runner.os == 'Linux'
        run: sudo env "PATH=$PATH" ESTUARY_ELECTRON=official npm run e2e -- package

      - uses: actions/upload-artifact@v4
        with:
          name: estuary-${{ runner.os }}
          if-no-files-found: error
          path: |
            dist/*.deb
            dist/*.AppImage
            dist/*.tar.gz
            dist/*.dmg
            dist/*.exe

      - uses: actions/upload-artifact@v4
        if: failure()
        with:
          name: test-results-${{ runner.os }}
          if-no-files-found: ignore
          path: '**/test-results/'
