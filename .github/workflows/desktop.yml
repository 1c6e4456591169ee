name: Desktop packages

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  package:
    strategy:
      fail-fast: false
      matrix:
        include:
          - { os: ubuntu-latest, app: dist/linux-unpacked/surfbeat, display: xvfb-run --auto-servernum }
          - { os: windows-latest, app: dist/win-unpacked/Surfbeat.exe }
          - { os: macos-latest, app: dist/mac-arm64/Surfbeat.app/Contents/MacOS/Surfbeat }
    runs-on: ${{ matrix.os }}
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 24
          cache: npm
      - run: npm ci
      - run: npx --no install-electron
      - name: Allow the sandbox, as docs/install.md tells users to
        if: runner.os == 'Linux'
        run: |
          sudo tee /etc/apparmor.d/surfbeat <<EOF
          abi <abi/4.0>,
          profile surfbeat "$PWD/{node_modules/electron/dist/electron,${{ matrix.app }}}" flags=(unconfined) {
            userns,
          }
          EOF
          sudo apparmor_parser --replace /etc/apparmor.d/surfbeat
      - name: Test Electron on the checkout
        run: ${{ matrix.display }} npx vitest run tests/e2e/electron.test.js
      - run: npm run dist
      - name: Test the packaged application
        run: ${{ matrix.display }} npx vitest run tests/e2e/electron.test.js
        env:
          SURFBEAT_PACKAGED: ${{ matrix.app }}
      - uses: actions/upload-artifact@v4
        with:
          name: surfbeat-${{ matrix.os }}
          path: |
            dist/*.AppImage
            dist/*.exe
            dist/*.dmg
