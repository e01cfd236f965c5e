# On a tag such as v0.1.0, drafts a release with the command and a wheel for each system, and the npm
# package.
name: Release

on:
  push:
    tags: ["v*"]

permissions:
  contents: read

defaults:
  run:
    shell: bash

jobs:
  check:
    uses: ./.github/workflows/check.yml

  command:
    strategy:
      fail-fast: false
      matrix:
        include:
          # Static, so that they start on a small board whatever its C library.
          - { runner: ubuntu-24.04, target: x86_64-unknown-linux-musl }
          - { runner: ubuntu-24.04-arm, target: aarch64-unknown-linux-musl }
          - { runner: macos-latest, target: aarch64-apple-darwin }
          - { runner: windows-latest, target: x86_64-pc-windows-msvc }
    runs-on: ${{ matrix.runner }}
    env:
      TARGET: ${{ matrix.target }}
    steps:
      - run: git config --global core.autocrlf false
      - uses: actions/checkout@v6
        with:
          persist-credentials: false
      - run: rustup toolchain install 1.95 --profile minimal --target "$TARGET" --no-self-update
      - if: runner.os == 'Linux'
        run: |
          sudo apt-get update -q && sudo apt-get install -y -q musl-tools
          echo "CC_${TARGET//-/_}=musl-gcc" >>"$GITHUB_ENV"
      - run: cargo +1.95 install --locked --path trainer --target "$TARGET" --root built
      - name: Run it
        run: |
          test "$(built/bin/lowcast --version)" = "lowcast ${GITHUB_REF_NAME#v}"
          built/bin/lowcast forecast trainer/tests/fixtures/released-0.1.0/people/a.csv
          built/bin/lowcast devices
      - name: Pack it
        run: |
          cp LICENSE-* README.md built/bin
          tar -czf "lowcast-$GITHUB_REF_NAME-$TARGET.tar.gz" -C built/bin .
      - uses: actions/upload-artifact@v7
        with:
          name: release-${{ matrix.target }}
          path: lowcast-*.tar.gz
          if-no-files-found: error

  wheel:
    strategy:
      fail-fast: false
      matrix:
        runner: [ubuntu-24.04, ubuntu-24.04-arm, macos-latest, windows-latest]
    runs-on: ${{ matrix.runner }}
    steps:
      - run: git config --global core.autocrlf false
      - uses: actions/checkout@v6
        with:
          persist-credentials: false
      # The oldest that the wheel serves.
      - uses: actions/setup-python@v6
        with:
          python-version: "3.10"
      # On Linux it builds in a container, against a C library as old as a cluster's.
      - uses: PyO3/maturin-action@v1
        with:
          args: --release --out wheels
          manylinux: "2_28"
          rust-toolchain: "1.95"
      - name: Run it
        run: |
          PYTHON=python tools/check-install.sh wheel "$PWD/wheels/lowcast-${GITHUB_REF_NAME#v}"-*.whl
      - uses: actions/upload-artifact@v7
        with:
          name: release-wheel-${{ matrix.runner }}
          path: wheels/*.whl
          if-no-files-found: error

  draft:
    needs: [check, command, wheel]
    runs-on: ubuntu-24.04
    permissions:
      contents: write
    steps:
      - uses: actions/download-artifact@v8
        with:
          pattern: release-*
          merge-multiple: true
      - env:
          GH_TOKEN: ${{ github.token }}
          GH_REPO: ${{ github.repository }}
        run: |
          test -e "lowcast-${GITHUB_REF_NAME#v}.tgz"
          sha256sum lowcast-* >SHA256SUMS
          gh release create "$GITHUB_REF_NAME" --draft --verify-tag --generate-notes lowcast-* SHA256SUMS
