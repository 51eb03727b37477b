# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# The glass never shows another number than was written. programs/numbers/ writes
# and reads them, on the benches that overlays/numbers.sh makes.
# boot: -o @staged@/overlays/numbers.dtso
# shellcheck source=tools/tests/lib/suite.sh
. /tests/lib/suite.sh

panel_rounds=20 random_rounds=10
[ -z "$SOAK" ] || panel_rounds=1000 random_rounds=64

# write_numbers BENCH SEED ROUNDS
write_numbers() {
	start "$1"
	at_end reset_lcd
	numbers "$dev" "$sim/glass" "$2" "$3" /tmp/tally || fail "on the bench $1"
}

# ready_panel NAME
ready_panel() {
	write_numbers "ready_${1//-/_}" "$seed" $panel_rounds
}

# random_glass SEED
random_glass() {
	write_numbers "random_$1" "$1" $random_rounds
}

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
			split("whole cut dashes clipped refused scrolls wrong", names)
			for (n = 1; n in names; n++)
				printf " %d %s%s", total[names[n]], names[n], (n + 1) in names ? "," : "\n"
			split("none left right", aligns)
			for (n in aligns) {
				met("text " aligns[n] " refused")
				met("message " aligns[n] " scrolls")
				met("lcd " aligns[n] (aligns[n] == "none" ? " clipped" : " cut"))
				met("lcd " aligns[n] (aligns[n] == "none" ? " whole" : " dashes"))
			}
			exit status
		}' /tmp/tally || fail "the numbers miss an outcome"
}

seeds=$(printf '%s\n' /sys/devices/platform/bench_random_* | sed 's/.*_//' | sort -n)
seed=${seeds%%[!0-9]*}

while read -r name _ <&4; do
	run ready_panel "$name"
	seed=$((seed + 1))
done 4</tests/panels
# shellcheck disable=SC2086 # one word a seed
run_each random_glass $seeds
run every_outcome_is_met
