# Only the Linux job's commands have been run. The Windows and macOS jobs are untried.
name: Build and test
on: [push, pull_request]
permissions:
  contents: read

jobs:
  linux:
    runs-on: ubuntu-latest
    container: debian:12
    steps:
      - uses: actions/checkout@v4
      - run: .ci/run
      - run: ./dev package
      - run: ./dev package linux
      - uses: actions/upload-artifact@v4
        with:
          name: linux
          path: |
            build/*.deb
            build/*.tar.xz

  others:
    strategy:
      fail-fast: false
      matrix:
        os: [windows-latest, macos-latest]
    runs-on: ${{ matrix.os }}
    defaults:
      run:
        shell: bash
    env:
      QT_QPA_PLATFORM: offscreen
    steps:
      - uses: actions/checkout@v4
      - uses: jurplel/install-qt-action@v4
        with:
          version: 6.8.*
          modules: qtserialport
      - name: Fetch QCustomPlot
        run: curl -fsSL https://www.qcustomplot.com/release/2.1.1/QCustomPlot-source.tar.gz | tar xz
      - name: Fetch the icon font
        run: tar xzf "$(npm pack --silent material-design-icons-iconfont@6.7.0)"
      - name: Install the libraries
        if: runner.os == 'Windows'
        run: |
          vcpkg install --triplet x64-windows-static-md zlib tomlplusplus libyaml
          echo "CMAKE_PREFIX_PATH=$VCPKG_INSTALLATION_ROOT/installed/x64-windows-static-md" >> "$GITHUB_ENV"
          echo "ZLIB_ROOT=$VCPKG_INSTALLATION_ROOT/installed/x64-windows-static-md" >> "$GITHUB_ENV"
      - run: brew install tomlplusplus libyaml
        if: runner.os == 'macOS'
      - run: cmake -B build -DQCUSTOMPLOT_SOURCE_DIR=qcustomplot-source -DESPARTED_ICON_DIR=package
      - run: cmake --build build --config Release --parallel 3
      - run: ctest --test-dir build --build-config Release --output-on-failure
