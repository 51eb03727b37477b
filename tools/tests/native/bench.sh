#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# The benchmark fails if one of its scenes leaves a wrong picture on the chips.
set -uo pipefail
# shellcheck source=tools/tests/native/common.sh
. "$(dirname "$0")/common.sh"

run_case "its scenes run" wire
