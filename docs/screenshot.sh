#!/usr/bin/env bash
# Takes docs/screenshot.png on the current display. `./dev screenshot` gives it a virtual one.
set -euo pipefail
cd "$(dirname "${BASH_SOURCE[0]}")/.."

# A home of its own, so that the picture shows the default layout.
home=$(mktemp -d)
export XDG_CONFIG_HOME=$home XDG_DATA_HOME=$home XDG_RUNTIME_DIR=$home
trap 'kill $(jobs -p); wait; rm -rf "$home"' EXIT

openbox &
sleep 1
build/topple resources/samples/castle.svg &
window=$(timeout 30 xdotool search --sync --onlyvisible --pid $!)
sleep 3 # Until all candidates are built.
import -window "$window" -strip docs/screenshot.png
