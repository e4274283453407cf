# The README's two commands on each system, and every way of installing.
name: Test

on:
  push:
    branches: [main]
  pull_request:
  workflow_dispatch:

permissions:
  contents: read

concurrency:
  group: ${{ github.workflow }}-${{ github.ref }}
  cancel-in-progress: true

jobs:
  readme:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, windows-latest, macos-latest]
        python: ["3.11", "3.x"]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 90
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-python@v6
        with:
          python-version: ${{ matrix.python }}
          cache: pip
      - run: python -m pip install .
      # `python -m platebook lab` runs until it is stopped, so a script starts and stops it.
      - name: Open the workbook, and go from a spreadsheet to a package
        working-directory: ${{ runner.temp }}
        run: python "${{ github.workspace }}/tools/run_main_job.py"
      - run: python -m pip install ".[test]" && python -m pytest

  install:
    runs-on: ubuntu-latest
    timeout-minutes: 60
    steps:
      - uses: actions/checkout@v5
        with:
          fetch-depth: 0  # it is installed from as a Git repository
      - uses: actions/setup-python@v6
        with:
          python-version: "3.11"
      - run: python -m pip install packaging uv
      - run: python tools/check_installation.py
