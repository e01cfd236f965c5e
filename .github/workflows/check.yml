# Lints, tests and builds. What passed is kept for the workflows that publish it.
name: Check

on:
  pull_request:
  workflow_call:

permissions:
  contents: read

jobs:
  check:
    runs-on: ubuntu-24.04
    timeout-minutes: 120
    steps:
      - uses: actions/checkout@v6
        with:
          persist-credentials: false
      - uses: actions/setup-node@v6
        with:
          node-version: 24
      - run: rustup toolchain install 1.95 --profile minimal && rustup default 1.95
      - name: Install actionlint
        run: |
          "$CONDA/bin/conda" create --yes --prefix "$RUNNER_TEMP/actionlint" \
            --override-channels --channel conda-forge actionlint
          echo "$RUNNER_TEMP/actionlint/bin" >>"$GITHUB_PATH"
      - name: Install PyTorch, for the example
        run: |
          "$CONDA/bin/conda" create --yes --prefix ~/.cache/lowcast/pytorch \
            --override-channels --channel conda-forge pytorch-cpu=2.10 numpy
      - uses: actions/cache@v5
        with:
          path: |
            ~/.cache/lowcast/target
            ~/.cargo/registry
          key: check-${{ hashFiles('Cargo.lock', 'Cargo.toml', '.cargo/config.toml') }}
          restore-keys: check-
      # The real data is not in the repository. Where CI is set, the tests that need it fail.
      - run: env -u CI ./dev ci
      - run: npm pack ./pkg
      - uses: actions/upload-artifact@v7
        with:
          name: release-npm
          path: lowcast-*.tgz
          if-no-files-found: error
      - uses: actions/upload-pages-artifact@v5
        with:
          path: www/dist
