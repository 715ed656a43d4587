# Every week, builds and tests with the newest compilers, CMake and libraries of conda-forge.
name: Newest tools
on:
  schedule:
    - cron: '0 4 * * 1'
  workflow_dispatch:
permissions:
  contents: read
jobs:
  test:
    runs-on: ubuntu-latest
    timeout-minutes: 60
    strategy:
      fail-fast: false
      matrix:
        compiler: [gcc, clang]
    steps:
      - uses: actions/checkout@v4
      # With no environment named, this only puts micromamba on the PATH.
      - uses: mamba-org/setup-micromamba@v2
        with:
          init-shell: none
      - run: tools/test-newest ${{ matrix.compiler }}
