name: Gate

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  gate:
    runs-on: ubuntu-latest
    timeout-minutes: 45
    # Debian, because Ubuntu's Chromium package only installs a snap.
    container:
      image: node:20-bookworm
      # Tests kill processes, and something must reap their children.
      options: --init
    steps:
      - uses: actions/checkout@v4
      # Steps run as root, and git refuses to clone another user's repository, as the test of the git install does.
      - run: chown -R root:root .
      # The field files are other people's, and are not in the repository.
      - run: bash .ci/run --without-field-files
