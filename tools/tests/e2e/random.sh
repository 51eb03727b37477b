# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# Seeded noise into /dev/lcd, the framebuffer and every file. Afterwards all must still work.
# prefers: checked
# shellcheck source=tools/tests/lib/suite.sh
. ../lib/suite.sh

lcd_bytes=12000 values=40
[ -z "$SOAK" ] || lcd_bytes=1048576 values=2000

# noise_into_lcd BENCH SEED [ALIGN]
noise_into_lcd() {
	start "$1"
	put align "${3:-none}"
	lcd '\f'
	must noise lcd "$2" $lcd_bytes >/dev/lcd
	must cat "$dev/text" >/dev/null
	put align none
	lcd '\n\e[LI\e[Lc\e[LbS'
	soon shows S
	reads text S
}

# noise_into_files BENCH SEED
noise_into_files() {
	local bench=$1 seed=$2 name map

	start "$bench"
	set --
	for name in "$dev"/* "$dev"/linedisp.*/* "$dev"/leds/*::wlan/brightness; do
		case ${name##*/} in
		text | blink | blink_mode | bank | draw_bank | display | charlcd | elements | \
			align | refresh_ms | message | scroll_step_ms | map_seg* | brightness)
			[ ! -e "$name" ] || set -- "$@" "$name"
			;;
		esac
	done
	for map in "$dev"/linedisp.*/map_seg*; do
		[ ! -e "$map" ] || must cat "$map" >/tmp/map
	done
	must noise values "$seed" $values "$@"

	for name; do
		case ${name##*/} in
		map_seg*) must dd if=/tmp/map of="$name" bs=256 2>/dev/null ;;
		blink | bank | refresh_ms | brightness) put "$name" 0 ;;
		message) put "$name" '' ;;
		esac
	done
	put align none
	put draw_bank shown
	put display on
	# Text leaves alone the elements that belong to no digit.
	[ ! -e "$dev/elements" ] || put elements ''
	put text S
	shows S
	idle 0.15
}

# The kernel's core frees the old message without a lock of its own.
writers_race_for_a_linedisp() {
	local seed writer writers=

	start meter
	find_linedisp
	for seed in 11 12 13; do
		noise values $seed $((values * 8)) "$linedisp/message" &
		writers="$writers $!"
	done
	must noise values 14 $((values * 8)) "$linedisp/scroll_step_ms"
	for writer in $writers; do
		must wait "$writer"
	done
	put "$linedisp/message" 12
	soon shows 12
}

# noise_into_modes BENCH SEED: two programs change the mode and draw, while text arrives.
noise_into_modes() {
	local rival typist

	start "$1"
	find_fb
	lcd '\f'
	noise modes $(($2 + 100)) $((values * 4)) "$fb" &
	rival=$!
	noise lcd "$2" $((lcd_bytes / 8)) >/dev/lcd &
	typist=$!
	must noise modes "$2" $((values * 4)) "$fb"
	must wait $rival
	must wait $typist

	hold "$fb"
	ask depth 16
	ask depth 1
	lcd '\n\e[LI\e[Lc\e[LbS'
	soon shows S
}

run noise_into_lcd mux3 1
run noise_into_lcd meter 2
run noise_into_lcd vim878 3
run noise_into_lcd duplex 4
run noise_into_lcd nokia_r40 5
run noise_into_lcd mux32 6
run noise_into_lcd meter 15 right
run noise_into_lcd vim878 16 left
run noise_into_lcd nokia_r40 17 right
run noise_into_files meter 7
run noise_into_files vim878 8
run noise_into_files direct 9
run noise_into_files mux8 10
run noise_into_modes row_mode 18
run noise_into_modes mux8 19
run writers_race_for_a_linedisp
