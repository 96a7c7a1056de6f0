name: Package

on:
  push:
    branches: [main]
    tags: ["v*"]
  pull_request:
  workflow_dispatch:

permissions:
  contents: read

jobs:
  package:
    strategy:
      fail-fast: false
      matrix:
        # A Linux package runs only on systems at least as new as the one that built it.
        # macos-latest is Apple silicon, and its package runs only there.
        os: [windows-2022, macos-latest, ubuntu-22.04]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 40
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-python@v6
        with:
          python-version: "3.12"
      - name: Install Qt's system libraries
        if: runner.os == 'Linux'
        run: sudo "$(which python)" -B -m build_scripts.system_packages smoke
      - run: python build_scripts/run.py package
      - run: python build_scripts/run.py smoke
      - uses: actions/upload-artifact@v6
        with:
          name: CutStack-${{ runner.os }}
          path: dist/CutStack-*
          if-no-files-found: error
      - run: python build_scripts/run.py test -q
