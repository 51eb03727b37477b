#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# The guessing of "pcflcd map" alone, with no dialogue and no display.
# SOAK=1 tries twenty times as much random glass.
set -euo pipefail
# shellcheck source=tools/guest/common.sh
. "$(dirname "$0")/../../guest/common.sh"
# shellcheck source=tools/tests/host/guess/build.sh
. "$top/tools/tests/host/guess/build.sh"

scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

build_trials "$scratch/trials" -O2 -fsanitize=address,undefined -fno-sanitize-recover=all
sanitized "$scratch/trials" "$([ -z "${SOAK:-}" ] && echo 250 || echo 5000)"
