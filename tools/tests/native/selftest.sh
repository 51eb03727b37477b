#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# The pictures and the dialogue of "pcflcd selftest", under ASan and UBSan. The suite of the same
# name in e2e/ has the causes, which need a kernel.
: "${top=}" "${tmp=}" "${dev=}" "${panels=}"
# shellcheck source=tools/tests/lib/suite.sh
. ../lib/suite.sh
# shellcheck source=tools/tests/native/guess/flatten.sh
. guess/flatten.sh
cd "$tmp" && mkfifo replies || exit
export PCFLCD_RECORDS=$tmp

start_with_settings() {
	start "$1"
	echo 2 >"$dev/bank_count"
	touch "$dev"/{bank,blink,blink_mode,draw_bank,display,refresh_ms}
}

# Says yes to everything, and prints what each picture lights, as the driver would have it.
note_pictures() {
	local line

	while IFS= read -r line; do
		[[ $line = *'?' ]] || continue
		# The longest write that sysfs takes
		must test "$(wc -c <"$dev/elements")" -le 4096
		put_file picture "$dev/elements"
		cat "$dev/elements"
		echo y >&5
	done
}

# shellcheck disable=SC2094 # it is a pipe
all_pictures() {
	pcflcd selftest <replies | note_pictures 5>replies >pictures
	must test "${PIPESTATUS[*]}" = '0 0'
}

# Any two parts must differ in some picture, or they could be swapped unnoticed. A bar can only
# be filled, so its steps are held only against each other.
parts_are_told_apart() {
	local units_by_name=1 with_corners=1

	start_with_settings "$1"
	all_pictures
	flatten benches.dtb "/bench_$1/i2c-bus/display@${dev: -2}" 0 >parts
	# shellcheck disable=SC2016 # awk expands it
	must awk '
		NR == FNR {
			for (r = split($0, ranges, ","); r; r--) {
				last = ends[split(ranges[r], ends, "-")]
				for (i = ends[1] + 0; i <= last + 0; i++) pictures[i] = pictures[i] " " NR
			}
			next
		}
		FNR == 1 { mux = $2; next }
		{
			split($1, place, "."); $1 = ""; count++
			key = ($2 ~ /^[a-z]/ && NF == 3 ? $2 : "") pictures[place[1] * mux + place[2]]
			if (key in part && part[key] != $0) { print part[key] " is like" $0; wrong = 1 }
			part[key] = $0
		}
		END { exit wrong || count < 20 }' pictures parts
}

largest_glass_fits_sysfs() {
	start_with_settings sixteen_chips
	all_pictures
}

person_is_asked_again() {
	start_with_settings four_digits
	printf '%s\n' maybe '' Yes ' y ' quit | script -qec 'pcflcd selftest' /dev/null >out
	must test $? = 3
	says out 'answer y, n or quit'
	must test "$(grep -c 'of your glass lit? \[y/n\]' out)" = 3
	says out "[3/10] The digits' places"
}

script_is_stopped() {
	start_with_settings four_digits
	complains 'answer y, n or quit' selftest <<<maybe
	exits 3 selftest <<<y
}

while read -r name _ <&4; do
	! grep -q 'digits {' "$top/dt-bindings/panels/$name.dtsi" || run parts_are_told_apart "${name//-/_}"
done 4<"$panels"
run largest_glass_fits_sysfs
run person_is_asked_again
run script_is_stopped
