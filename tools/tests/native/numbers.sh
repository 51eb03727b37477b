#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# The glass never shows another number than was written. The program in numbers/ writes
# and reads them, on each ready panel and on random glass.
#
#   SEED=N   the first seed (1)
#   SOAK=1   many more
set -uo pipefail
# shellcheck source=tools/tests/native/common.sh
. "$(dirname "$0")/common.sh"

# The program leaves its memory to the system.
ASAN_OPTIONS+=:detect_leaks=0

seed=${SEED:-1} seeds=24 panel_rounds=64 random_rounds=24
[ -z "$SOAK" ] || seeds=240 panel_rounds=1000 random_rounds=64

# A verdict that is never given is one that these numbers do not test.
every_outcome_is_met() {
	awk '
		{ count[$1 " " $2 " " $3] += $4; total[$3] += $4; all += $4 }
		function met(outcome) {
			if (count[outcome] * 1000 < all) {
				print "# too rare: " outcome
				status = 1
			}
		}
		END {
			printf "# %d numbers:", all
			split("whole cut rounded dashes clipped refused scrolls wrong", names)
			for (n = 1; n in names; n++)
				printf " %d %s%s", total[names[n]], names[n], (n + 1) in names ? "," : "\n"
			split("none left right", aligns)
			for (n in aligns) {
				met("text " aligns[n] " refused")
				met("line " aligns[n] " refused")
				met("tool " aligns[n] " rounded")
				met("tool " aligns[n] " dashes")
				met("message " aligns[n] " scrolls")
				met("lcd " aligns[n] (aligns[n] == "none" ? " clipped" : " cut"))
				met("lcd " aligns[n] (aligns[n] == "none" ? " whole" : " dashes"))
			}
			exit status
		}' tally
}

mapfile -t random < <(seq "$seed" $((seed + seeds - 1)))
compile_benches <(ready_benches) <(numbers/benches.sh "${random[@]}") && cd "$tmp" || exit

while read -r name _; do
	run_case "ready_panel $name" numbers benches.dtb "${name//-/_}" $((seed++)) $panel_rounds tally
done < <(list_panels)
for seed in "${random[@]}"; do
	run_case "random_glass $seed" numbers benches.dtb "random_$seed" "$seed" $random_rounds tally
done
every_outcome_is_met | head -n 1
run_case every_outcome_is_met every_outcome_is_met
[ "$failed" = 0 ]
