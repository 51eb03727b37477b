#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# The guessing of "pcflcd map" alone, with no dialogue and no display.
# SOAK=1 tries fifty times as much random glass.
set -uo pipefail
# shellcheck source=tools/tests/native/common.sh
. "$(dirname "$0")/common.sh"

guess "$([ -z "$SOAK" ] && echo 100 || echo 5000)"
