#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# The parser on damaged descriptions: those of the ready panels, and of the shared
# benches that have what no panel has.
#
#   SEED=N   other damage (1)
#   SOAK=1   much more of it
set -uo pipefail
# shellcheck source=tools/tests/native/common.sh
. "$(dirname "$0")/common.sh"

seed=${SEED:-1} mutants=500
[ -z "$SOAK" ] || mutants=50000

compile_benches ../lib/benches.dtso <(ready_benches) <(numbers/benches.sh 1 2 3) || exit

for bench in $(list_panels | cut -f 1 | tr - _) random_{1,2,3} mux3 duplex expander \
	row_mode icons_above five_by_seven turned_90 tangled; do
	run_case "$bench" mutate "$tmp/benches.dtb" "$bench" $((seed++)) $mutants
done
[ "$failed" = 0 ]
