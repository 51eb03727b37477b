# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# The framebuffer at other depths than 1.
# packages: fbset
# shellcheck source=tools/tests/lib/suite.sh
. ../lib/suite.sh

# fbset ARGUMENT...: Debian's, with its output in /tmp/info.
fbset() {
	find_fb
	debian /bin/fbset -fb "$fb" "$@" >/tmp/info 2>&1
}

# mode_has PATTERN...
mode_has() {
	local pattern

	must fbset -i
	for pattern; do
		grep -q "$pattern" /tmp/info || fail "no '$pattern' in: $(cat /tmp/info)"
	done
}

# format ASKED DEPTH RGBA LINE-LENGTH [PATTERN]
format() {
	start nokia_r40
	must fbset -depth "$1"
	mode_has "geometry 120 24 120 48 $2\$" "rgba $3\$" 'Visual *: TRUECOLOR' \
		"LineLength *: $4\$" "Size *: $(($4 * 48))\$" ${5:+"$5"}
}

impossible_modes() {
	start mux8
	put text S
	find_fb
	hold "$fb"
	answers EINVAL depth 33
	answers EINVAL depth 0xffffffff
	ask depth 16 2
	answers '32x8 of 32x32 at 0, 1 bit, MONO10, 4 a line' info
	must fbset -g 640 480 640 4800 16
	mode_has 'geometry 32 8 32 32 16$'
	shows S
}

# half_brightness DEPTH DARK LIGHT...: each is a pixel's bytes.
half_brightness() {
	local x=0 elements=

	start mux8
	must fbset -depth "$1"
	shift
	while [ $# != 0 ]; do
		echo -ne "$1$2"
		elements="$elements $((x + 1)).0" x=$((x + 2))
		shift 2
	done >/tmp/picture
	must cat /tmp/picture >"$fb"
	# shellcheck disable=SC2086 # one word each
	soon lit $elements
}

# draw_in_turn DEPTH: three pictures and a text. Leaves the bus's log in /tmp/log.DEPTH.
draw_in_turn() {
	local seed

	start row_mode
	find_fb
	hold "$fb"
	zero_counters
	ask depth "$1"
	for seed in 1 2 3; do
		random_picture $seed 320
		cp /tmp/picture /tmp/deep
		[ "$1" = 1 ] || must noise deep $seed "$1" </tmp/picture >/tmp/deep
		must dd if=/tmp/deep of="$fb" bs=16k 2>/dev/null
		ask fsync
		lit picture=/tmp/picture,80
	done
	put text 'S\n S'
	shows 'S| S'
	must cat "$sim/log" >"/tmp/log.$1"
	let_go
	must detach_all
}

same_bytes_on_the_wire() {
	local bits

	for bits in 1 8 16 24 32; do
		draw_in_turn $bits
		must test "$(wc -w </tmp/log.$bits)" -gt 960
		must cmp /tmp/log.1 /tmp/log.$bits
	done
}

# picture_survives BENCH WIDTH BYTES: all banks do, and a change costs no traffic.
picture_survives() {
	local bits

	start "$1"
	find_fb
	random_picture 4 "$3"
	must dd if=/tmp/picture of="$fb" bs="$3" 2>/dev/null
	put bank 1
	lit "picture=/tmp/picture,$2,1"
	zero_counters
	for bits in 8 32 16 24 1; do
		must fbset -depth $bits
		reads "/sys/class/graphics/${fb##*/}/bits_per_pixel" $bits
		reads bank 1
	done
	counts transfers = 0
	must cmp /tmp/picture "$fb"
}

# Deferred I/O has seen the first pages by the time that the memory grows.
mapped_at_each_depth_in_turn() {
	local bits

	start largest
	for bits in 1 8 32 16 1; do
		map_fb 1280 64 $bits
		dot $bits 0
		dot $((1279 - bits)) 63
		ask pan 32
		ask fsync
		lit $((1279 - bits)).31
		ask pan 0
		ask fsync
		lit $bits.0
		let_go
		put draw_bank 1
		put text ''
		put draw_bank 0
		put text ''
	done
}

busy_while_mapped() {
	local page=16384

	start largest
	map_fb 1280 64 16
	answers EBUSY depth 32
	answers EBUSY depth 1
	! fbset -depth 8 || fail "another program changed the depth"
	ask depth 16 128

	# A hole makes two mappings of one.
	ask unmap $page $page
	ask unmap 0 $page
	answers EBUSY depth 32
	ask unmap
	ask depth 32
}

# text_and_banks DEPTH
text_and_banks() {
	start mux8
	map_fb 32 32 "$1"
	lcd '\fS\e[LC'
	soon shows S columns=6,0,8080808080
	lcd '\e[Lc'
	answers 0x00 peek $((pitch + $1 / 8 - 1))
	answers 0xff peek $((pitch + $1 / 8))

	put draw_bank 3
	put text ' S'
	dot 31 31
	ask pan 24
	soon shows ' S' 31.7
	put bank 0
	shows S
}

# first_depth_is DEPTH LINE-LENGTH
first_depth_is() {
	first_depth "$1"
	start five_by_seven
	find_fb
	hold "$fb"
	answers "20x7 of 20x14 at 0, $1 bit, not MONO10, $2 a line" info
}

wrong_first_depth() {
	first_depth 16
	refuses EINVAL /sys/module/pcflcd/parameters/fb_depth 0 2 15 64 -1 deep
	reads /sys/module/pcflcd/parameters/fb_depth 16
}

# fbdev would refuse any mode below 8 x 8 if the driver offered to check it.
small_glass_keeps_its_mode() {
	start strip
	find_fb
	hold "$fb"
	ask depth 1 128
	ask depth 16
	answers '40x4 of 40x8 at 0, 1 bit, MONO10, 5 a line' info
}

# A change of mode ends by panning to where it found the offset.
bank_outlasts_a_change() {
	local round

	start largest
	find_fb
	hold "$fb"
	for round in 1 2 3 4 5 6; do
		echo depth $((8 + round % 2 * 24)) >&5
		nap 0.01
		put bank $((round % 2))
		read -r value <&6
		reads bank $((round % 2))
	done
}

virtual_height() {
	start mux8
	must fbset -depth 32 -vyres 9
	mode_has 'geometry 32 8 32 16 32$'
	put bank 2
	mode_has 'geometry 32 8 32 24 32$'
	must fbset -vyres 8
	mode_has 'geometry 32 8 32 24 32$'
	must fbset -depth 1
	mode_has 'geometry 32 8 32 32 1$'
}

run format 8 8 8/0,8/0,8/0,0/0 120 'grayscale true'
run format 16 16 5/11,6/5,5/0,0/0 240
run format 24 24 8/16,8/8,8/0,0/0 360
run format 32 32 8/16,8/8,8/0,0/0 480
run format 2 8 8/0,8/0,8/0,0/0 120
run format 15 16 5/11,6/5,5/0,0/0 240
run impossible_modes
# Greys, then colours: green counts most, and blue least.
run half_brightness 8 '\x7f' '\x80' '\x01' '\xff'
run half_brightness 16 '\xef\x7b' '\x10\x84' '\0\xf8' '\xe0\x07' '\x1f\0' '\xe0\xff' '\x1f\xf8' '\xff\x07'
run half_brightness 24 '\x7f\x7f\x7f' '\x80\x80\x80' '\0\0\xff' '\0\xff\0' '\xff\x60\0' '\0\x60\xff'
run half_brightness 32 '\x7f\x7f\x7f\xff' '\x80\x80\x80\0' '\xff\x60\0\0' '\0\x60\xff\0'
run same_bytes_on_the_wire
run picture_survives mux8 32 128
run picture_survives largest 1280 10240
run mapped_at_each_depth_in_turn
run busy_while_mapped
run_each text_and_banks 8 16 24 32
run first_depth_is 8 20
run first_depth_is 32 80
run wrong_first_depth
run small_glass_keeps_its_mode
run bank_outlasts_a_change
run virtual_height
