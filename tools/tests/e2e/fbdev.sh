# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# The framebuffer of a matrix.
# packages: fbset fbcat
# prefers: checked
# shellcheck source=tools/tests/lib/suite.sh
. ../lib/suite.sh

# geometry BENCH INFO
geometry() {
	start "$1"
	find_fb
	hold "$fb"
	answers "$2 at 0, 1 bit, MONO10, $3 a line" info
}

# write_close_and_exit BENCH WIDTH HEIGHT
write_close_and_exit() {
	local size=$(($2 * $3 / 8))

	start "$1"
	find_fb
	random_picture 1 $size
	must dd if=/tmp/picture of="$fb" bs=$size 2>/dev/null
	soon lit "picture=/tmp/picture,$2"
	must dd if="$fb" of=/tmp/read bs=$size count=1 2>/dev/null
	must cmp /tmp/picture /tmp/read
}

# map_and_exit BENCH WIDTH HEIGHT
map_and_exit() {
	start "$1"
	map_fb "$2" "$3"
	random_picture 2 $((pitch * $3))
	ask paint /tmp/picture
	let_go
	soon lit "picture=/tmp/picture,$2"
}

partial_writes() {
	start row_mode
	find_fb
	echo -ne '\x01\x80' | dd of="$fb" bs=1 seek=309 2>/dev/null
	soon lit 72.30 7.31
	echo -ne '\x03' >"$fb"
	soon lit 72.30 7.31 0.0 1.0
}

write_past_the_end() {
	start mux8
	find_fb
	random_picture 3 4096
	! dd if=/tmp/picture of="$fb" bs=1024 2>/dev/null || fail "4096 bytes went in"
	soon lit picture=/tmp/picture,32
	put bank 3
	lit picture=/tmp/picture,32,3
}

mapping_stays_live() {
	start row_mode
	map_fb 80 32
	dot 0 0
	soon lit 0.0
	dot 79 31
	soon lit 0.0 79.31
	ask close
	dot 41 9
	soon lit 0.0 79.31 41.9
	idle 0.15
}

# Linux 6.12 forgets to let go of pages that were read but never written.
mapping_that_is_only_read() {
	start mux8
	put text S
	map_fb 32 8
	answers 0x1e peek 4
	let_go
	unbind_display
}

fsync_waits_for_the_chips() {
	start row_mode 'pcf8578@0x3c:0 pcf8579@0x3c:0-1 realtime'
	map_fb 80 32
	ask write A
	ask fsync
	lit 0.0 6.0
	random_picture 4 320
	ask paint /tmp/picture
	ask fsync
	lit picture=/tmp/picture,80
}

blank_is_a_switch_of_its_own() {
	local level

	start mux8
	lcd '\fS'
	soon shows S
	map_fb 32 8
	for level in 1 4; do
		ask blank $level
		soon lit
		put display on
		lcd '\e[Ld\e[LD'
		put display on
		lit
		ask blank 0
		soon shows S
	done
	put display off
	ask blank 1
	ask blank 0
	ask fsync
	lit
}

# pan_is_the_bank BENCH WIDTH HEIGHT BANKS
pan_is_the_bank() {
	local last=$(($4 - 1))

	start "$1"
	map_fb "$2" $(($3 * $4))
	random_picture 5 $((pitch * $3 * $4))
	ask paint /tmp/picture
	ask fsync
	lit "picture=/tmp/picture,$2,0"

	ask pan $(($3 * last))
	soon lit "picture=/tmp/picture,$2,$last"
	reads bank $last
	answers EINVAL pan 1
	answers EINVAL pan $(($3 * $4))
	answers EINVAL pan 0 1
	reads bank $last

	put bank 0
	lit "picture=/tmp/picture,$2,0"
	answers "${2}x$3 of ${2}x$(($3 * $4)) at 0, 1 bit, MONO10, $pitch a line" info
	put bank 1
	answers "${2}x$3 of ${2}x$(($3 * $4)) at $3, 1 bit, MONO10, $pitch a line" info
}

mode_is_fixed() {
	start mux8
	map_fb 32 8
	echo mode 640 32 >&5
	read -r value <&6
	answers '32x8 of 32x32 at 0, 1 bit, MONO10, 4 a line' info
}

# lands BENCH WIDTH HEIGHT X,Y=ELEMENT...
lands() {
	local pair pixel elements=

	start "$1"
	map_fb "$2" "$3"
	shift 3
	for pair; do
		pixel=${pair%=*} elements="$elements ${pair#*=}"
		dot "${pixel%,*}" "${pixel#*,}"
		ask fsync
		# shellcheck disable=SC2086 # one word each
		lit $elements
	done
}

padding_bits_light_nothing() {
	start narrow
	map_fb 13 8
	ask poke 1 0xe0
	ask poke 9 0xf0
	ask fsync
	lit 12.4
}

text_is_in_the_pixels() {
	start row_mode
	put text 'Hello\n\n  world'
	find_fb
	must cat "$fb" >/tmp/picture
	lit picture=/tmp/picture,80
	lit some=0-79
	put text S
	map_fb 80 32
	answers 0x1e peek 10
	dot 79 31
	soon shows S 79.31
}

console_stays_off() {
	start row_mode
	must test -z "$(grep -l 'frame buffer' /sys/class/vtconsole/*/name |
		sed 's/name$/bind/' | xargs -r grep 1)"
	put /dev/tty1 hello
	idle 0.3
	lit
}

none_on_digits() {
	start mux4
	lacks graphics
}

debians_fbset() {
	start nokia_r40
	find_fb
	must debian /bin/fbset -i -fb "$fb" >/tmp/info
	must grep -q 'geometry 120 24 120 48 1$' /tmp/info
	must grep -q 'Visual *: MONO10' /tmp/info
	must grep -q 'LineLength *: 15$' /tmp/info
}

# In a PBM the leftmost pixel is bit 7, and a set bit is black; in MONO10 it is white.
debians_fbcat() {
	start mux8
	find_fb
	put text S
	must debian /usr/bin/fbcat "$fb" >/tmp/shot
	echo -ne 'P4 32 8\n' >/tmp/wanted
	for value in ff 87 7f 7f 8f f7 f7 0f; do
		echo -ne "\\x$value\\xff\\xff\\xff"
	done >>/tmp/wanted
	must cmp /tmp/wanted /tmp/shot
}

run geometry mux8 '32x8 of 32x32' 4
run geometry nokia_r40 '120x24 of 120x48' 15
run geometry strip '40x4 of 40x8' 5
run geometry narrow '13x8 of 13x32' 2
run geometry icons_above '32x7 of 32x28' 4
run geometry turned_90 '8x32 of 8x128' 1
run write_close_and_exit nokia_r40 120 24
run write_close_and_exit strip 40 4
run write_close_and_exit largest 1280 32
run map_and_exit mux16 24 16
run map_and_exit largest 1280 32
run partial_writes
run write_past_the_end
run mapping_stays_live
run mapping_that_is_only_read
run fsync_waits_for_the_chips
run blank_is_a_switch_of_its_own
run pan_is_the_bank mux8 32 8 4
run pan_is_the_bank mux16 24 16 2
run pan_is_the_bank row_mode 80 32 2
run pan_is_the_bank strip 40 4 2
run mode_is_fixed
run lands flip_x 20 16 0,0=19.0 19,15=0.15 9,3=10.3
run lands flip_y 24 16 0,0=0.15 23,15=23.0 9,3=9.12
run lands ranges 24 8 0,0=8.0 7,1=15.1 8,2=7.2 15,3=0.3 16,4=24.4 23,7=31.7
run lands split 16 16 0,0=0.0 15,7=15.7 0,8=16.0 15,15=31.7
run lands split_turned 8 16 0,0=24.7 7,1=31.6 0,8=7.7 7,15=0.0
run lands duplex_matrix 16 4 0,0=0.0 15,1=15.1 0,2=16.0 15,3=31.1
run lands interleaved 24 16 0,0=0.0 0,1=0.8 5,2=5.1 23,15=23.15
run lands band_upside_down 40 16 0,0=0.0 39,7=39.7 0,8=79.7 39,15=40.0
run lands icons_above 32 7 0,0=0.1 31,6=31.7
run lands five_by_seven 20 7 0,0=0.0 19,3=19.3 0,4=20.0 19,6=39.2
run lands turned_90 8 32 0,0=31.0 7,1=30.7 0,31=0.0
run lands turned_180 32 8 0,0=31.7 31,1=0.6 0,7=31.0
run lands turned_270 8 32 0,0=0.7 7,1=1.0 0,31=31.7
run lands tangled 3 8 0,0=9.3 1,1=8.0 2,2=34.2 2,7=39.2
run padding_bits_light_nothing
run text_is_in_the_pixels
run console_stays_off
run none_on_digits
run debians_fbset
run debians_fbcat
