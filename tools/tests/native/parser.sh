#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# Runs the parser on randomly damaged descriptions. The originals are the ready panels,
# and some test benches that use features which no ready panel has.
#
#   SEED=N   choose other random damage (default 1)
#   SOAK=1   try 50000 damaged copies of each description instead of 500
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
