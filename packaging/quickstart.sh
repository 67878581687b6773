#!/usr/bin/env bash
# Installs what is missing on Debian 12, builds under build/, and does what the first argument says.
set -euo pipefail
cd "$(dirname "$0")/.."
build=build/release

usage() {
    cat <<TEXT
Usage: packaging/quickstart.sh [demo|build|build-tests|test|bench|screenshots|package]
  demo         Build, and start the demonstration (the default)
  build        Only build; the programs are then in $build/bin
  build-tests  Build the tests too
  test         Build, and run every test
  bench        Build, and run the benchmarks named after it, or all of them
  screenshots  Make the pictures in docs/images anew
  package      Write a Debian package into build/
TEXT
}

# build TESTS [TARGET...]; WILCO_CMAKE_FLAGS adds options of your own.
build() {
    local extra
    read -ra extra <<<"${WILCO_CMAKE_FLAGS:-}"
    cmake --preset release --log-level=WARNING "-DWILCO_TESTS=$1" "-DWILCO_BENCHMARKS=$1" "${extra[@]}" >&2
    cmake --build --preset release --parallel "$(nproc)" --target "${@:2}" >&2
}

case "${1:-demo}" in
demo)
    packaging/install-packages.sh build
    if [[ -n ${DISPLAY:-}${WAYLAND_DISPLAY:-} ]]; then
        build OFF wilco
        # The window needs no command line, so that is built while the demonstration runs.
        nice cmake --build --preset release --target wilco-cli >"$build/wilco-cli.log" 2>&1 &
        exec "$build/bin/wilco" --demo
    fi
    build OFF wilco-cli
    exec "$build/bin/wilco-cli" demo
    ;;
build)
    packaging/install-packages.sh build
    build OFF all
    ;;
build-tests | test)
    packaging/install-packages.sh build test
    build ON all
    [[ $1 == test ]] || exit 0
    ctest --preset release --parallel "$(nproc)" --no-tests=error
    ;;
bench)
    packaging/install-packages.sh build test
    build ON wilco-bench
    exec "$build/bin/wilco-bench" "${@:2}"
    ;;
screenshots)
    packaging/install-packages.sh build test
    build ON test_shell
    mkdir -p build/screenshots
    for visit in tour_test memo_window_test; do
        WILCO_SCREENSHOTS=build/screenshots "$build/bin/test_shell" "$visit"
    done
    for picture in docs/images/*.png; do cp "build/screenshots/${picture##*/}" "$picture"; done
    ;;
package)
    packaging/install-packages.sh build package
    build OFF all
    cpack --config "$build/CPackConfig.cmake" -B "$build/package" >&2
    cp "$build"/package/*.deb build/
    ls build/*.deb
    ;;
-h | --help) usage ;;
*)
    usage >&2
    exit 2
    ;;
esac
