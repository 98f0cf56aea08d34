# Tests on Linux, macOS and Windows, and builds a wheel for each. It publishes nothing.
# This workflow has not been run: it has only been checked with actionlint.
name: platforms

on:
  push:
    branches: [main]
  pull_request:
  workflow_dispatch:

permissions:
  contents: read

env:
  CARGO_INCREMENTAL: 0

defaults:
  run:
    shell: bash

jobs:
  test:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, macos-latest, windows-latest]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 120
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-python@v6
        with:
          python-version: "3.11"
      - run: rustup update stable && rustup default stable
      # The script installs Mesa's software Vulkan. Windows has a software adapter of its own, and macOS has Metal.
      - if: runner.os == 'Linux'
        run: scripts/test rust python
      - if: runner.os != 'Linux'
        run: cargo test --workspace --features bioscape/gpu --locked
      - name: Test a build without the feature gpu
        run: cargo test -p bioscape --locked --test product devices

  wheel:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, macos-latest, windows-latest]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 60
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-python@v6
        with:
          python-version: "3.11"
      - run: rustup update stable && rustup default stable
      - run: python -m pip install --upgrade pip && python -m pip install --group package pytest
      # Zig links against an old C library, as in scripts/package.
      - if: runner.os == 'Linux'
        run: |
          maturin build --release --out target/wheels --zig --compatibility manylinux2014
          scripts/setup-system libvulkan1 mesa-vulkan-drivers
      - if: runner.os != 'Linux'
        run: maturin build --release --out target/wheels
      - name: Try the wheel
        run: |
          python -m pip install target/wheels/*.whl
          bioscape devices
          python -m pytest python/tests/test_devices.py python/tests/test_simulation.py
      - uses: actions/upload-artifact@v4
        with:
          name: wheel-${{ matrix.os }}
          path: target/wheels/*.whl
