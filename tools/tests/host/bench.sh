#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# The benchmark compiles the driver's screen against stand-ins, which a change can outgrow.
set -euo pipefail
# shellcheck source=tools/guest/common.sh
. "$(dirname "$0")/../../guest/common.sh"
# shellcheck source=tools/tests/case.sh
. "$top/tools/tests/case.sh"

# It fails if a scene leaves a wrong picture on the chips.
run_case "its scenes run" "$top/tools/bench/run.sh" wire
