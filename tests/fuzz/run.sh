#!/usr/bin/env bash
# Usage: [FUZZ_SECONDS=600] [FUZZ_JOBS=cores] tests/fuzz/run.sh [TARGET...]
# Builds the fuzz targets and runs each, or those named. The corpus, the log and any finding of a target are
# kept in build/fuzz/runs/TARGET, and a later run goes on from that corpus.
set -euo pipefail
cd "$(dirname "$0")/../.."
export FUZZ_SECONDS=${FUZZ_SECONDS:-600}
jobs=${FUZZ_JOBS:-$(nproc)}

packaging/install-packages.sh build test fuzz
cmake --preset fuzz >/dev/null
cmake --build --preset fuzz

# libFuzzer watches the wall clock, so on a busy machine it is run again until it has had its processor time.
fuzz() {
    local target=$1 folder=build/fuzz/runs/$1 verdict=passed TIMEFORMAT='%0U %0S' user system spent=0
    mkdir -p "$folder/corpus"
    : >"$folder/log"
    while [[ $verdict == passed ]] && ((spent < FUZZ_SECONDS)); do
        { time build/fuzz/bin/wilco-fuzz --target="$target" --seeds="$folder/corpus" \
            -max_total_time=$((FUZZ_SECONDS - spent)) -timeout=60 -rss_limit_mb=1024 -print_final_stats=1 \
            -artifact_prefix="$folder/" "$folder/corpus"; } >>"$folder/log" 2>&1 || verdict="FAILED: see $folder/log"
        read -r user system < <(tail -n 1 "$folder/log")
        spent=$((spent + user + system))
    done
    printf '%-12s %10s executions in %4s processor seconds  %s\n' "$target" \
        "$(awk '/^stat::number_of_executed_units/ { sum += $2 } END { print sum }' "$folder/log")" "$spent" "$verdict"
    [[ $verdict == passed ]]
}
export -f fuzz

targets=("$@")
((${#targets[@]} > 0)) || mapfile -t targets < <(build/fuzz/bin/wilco-fuzz)
# shellcheck disable=SC2016 # The inner shell expands it.
printf '%s\n' "${targets[@]}" | xargs -n 1 -P "$jobs" bash -c 'fuzz "$0"'
