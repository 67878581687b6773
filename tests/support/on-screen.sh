#!/usr/bin/env bash
# Usage: on-screen.sh TEST_PROGRAM [ARGUMENT...]
# Runs a test on a display of its own, 1024 x 600, under a window manager, where xdotool can work it.
set -euo pipefail
state=$(mktemp -d)
trap 'jobs -p | xargs -r kill; rm -r "$state"' EXIT

mkfifo "$state/display" "$state/managed"
Xvfb -displayfd 3 -screen 0 1024x600x24 -nolisten tcp 3>"$state/display" &
read -r number <"$state/display"
export DISPLAY=:$number
HOME=$state openbox --startup "sh -c 'echo >$state/managed'" >/dev/null 2>&1 &
read -r <"$state/managed"

WILCO_TEST_PLATFORM=xcb "$@"
