#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# The planner against an exhaustive search, and against the chip models.
# SOAK=1 tries twenty times as many cases.
set -uo pipefail
# shellcheck source=tools/tests/native/common.sh
. "$(dirname "$0")/common.sh"

planner "$([ -z "$SOAK" ] && echo 1 || echo 20)" "${CASE:-*}"
