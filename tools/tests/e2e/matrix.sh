# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# Text on a matrix, and the RAM of a PCF8578 or PCF8579 read back.
# prefers: stock
# shellcheck source=tools/tests/lib/suite.sh
. ../lib/suite.sh

# Rows from the top, bit 4 on the left: a diagonal over a bar. Then its columns.
diagonal=100804020100001f diagonal_columns=8182848890
box=1f11111111111f00 box_columns=7F4141417F

lines_of_cells() {
	start row_mode
	sets text 'S S\n\n S\n            S'
	shows 'S S|| S|            S'
	refuses EOVERFLOW text SSSSSSSSSSSSSS 'S\nS\nS\nS\nS'
	shows 'S S|| S|            S'
	lcd '\fS\nSSSSSSSSSSSSSSSS\n\n\n S'
	soon shows ' S|SSSSSSSSSSSSS'
}

marks_take_a_cell() {
	start mux8
	sets text S.S:S
	shows 'S S S' some=6-10 some=18-22
	refuses EOVERFLOW text SSSSS.
}

utf8() {
	start mux8
	put text '\xef\xbb\xbf°µ−S'
	shows '   S' some=0-4 some=6-10 some=12-16
	put text '☃ŜS'
	shows ' SS' any=0-5
	put text EcnUo
	must cat "$sim/glass" >/tmp/plain
	put text 'ĒĉņŪő'
	lit like=/tmp/plain
	put text ÉçñÜö
	must cat "$sim/glass" >/tmp/accents
	put text '\xc9\xe7\xf1\xdc\xf6'
	lit like=/tmp/accents
}

text_replaces_a_picture() {
	start nokia_r40
	find_fb
	random_picture 6 360
	must cat /tmp/picture >"$fb"
	put text S
	shows S
}

cursor() {
	start nokia_r40
	lcd '\fS\n \e[LC'
	soon shows S columns=5,8,8080808080
	lcd '\e[Lc\e[LB'
	soon shows S columns=5,8,FFFFFFFFFF
	soon shows S
	soon shows S columns=5,8,FFFFFFFFFF
	lcd '\e[Lb'
	put display on
	shows S
}

display_shift() {
	start mux8
	lcd '\fS S\e[LL'
	soon shows ' S  S'
}

custom_glyphs() {
	start mux8
	lcd "\\f\\e[LG0$diagonal;\\e[LG7$box;\\x00\\x07S\\x00"
	soon shows '  S' columns=0,0,$diagonal_columns columns=6,0,$box_columns \
		columns=18,0,$diagonal_columns
	lcd "\\e[LG0$box;"
	soon shows '  S' columns=0,0,$box_columns columns=6,0,$box_columns columns=18,0,$box_columns
}

bad_glyph_definitions_change_nothing() {
	start mux8
	lcd "\\f\\e[LG0$box;\\x00\\e[LG8$diagonal;\\e[LGx;\\e[LG;S"
	soon shows ' S' columns=0,0,$box_columns
}

# It keeps the device open, and defines a glyph after it has printed it.
lcdproc() {
	start nokia_r40
	lcd '\f'
	exec 4>/dev/lcd
	at_end 'exec 4>&-'
	echo -ne '\e[LI\e[Lc\e[Lb\e[2J\e[H\e[LD' >&4
	echo -ne '\e[Lx2y0;SS' >&4
	echo -ne '\e[Lx22y2;S\x01' >&4
	soon shows '  SS||                      S' any=115-119
	echo -ne "\\e[LG1$diagonal;" >&4
	soon shows '  SS||                      S' columns=115,16,$diagonal_columns
	idle 0.15
}

# text_follows BENCH GEOMETRY TEXT 'GLYPH-TERM...' CURSOR-TERM: the text ends in one S.
# shellcheck disable=SC2086 # one word each
text_follows() {
	start "$1"
	reads geometry "$2"
	put text "$3"
	lit $4
	lcd "\\f$3\\r\\e[LC"
	soon lit $4 "$5"
}

icons_keep_their_row() {
	start icons_above
	glow alarm 1
	put text SS
	shows SS 3.0
	map_fb 32 7
	ask poke 0 0xff
	glow alarm 0
	ask fsync
	soon shows SS columns=0,0,0202020202020202
}

no_text_where_no_cell_fits() {
	start strip
	if [ -e "$dev/text" ]; then
		refuses any text S
	fi
	lit
	lacks elements ram
	[ ! -e "$dev/charlcd" ] || reads charlcd 0
}

text_goes_to_the_digits_beside_a_matrix() {
	start digits_and_matrix
	wiring='24.0 24.1 24.2 24.3 24.4 24.5 24.6 24.7 x2+1'
	reads geometry 2x1
	put text 4.2
	map_fb 24 8
	dot 23 7
	ask fsync
	shows 4.2 23.7
}

ram_lies_bank_by_bank() {
	start row_mode
	map_fb 80 32
	dot 41 9
	dot 39 31
	ask fsync
	{
		head -c 159 /dev/zero
		echo -ne '\x80'
		head -c 41 /dev/zero
		echo -ne '\x02'
		head -c 118 /dev/zero
	} >/tmp/wanted
	must cmp /tmp/wanted "$dev/ram"

	# The read has moved the chips' pointer.
	dot 48 9
	ask fsync
	lit 41.9 39.31 48.9
}

ram_comes_from_the_bus() {
	start mux8
	put text S
	send '78 E0 F0 0D 5A'
	od -An -tx1 -j8 -N7 "$dev/ram" >/tmp/read
	reads /tmp/read ' 8c 92 92 92 62 5a 00'
}

adapter_that_cannot_read() {
	expect_log
	start mux8 'pcf8578@0x3c:0 no-read'
	! cat "$dev/ram" >/dev/null 2>&1 || fail "ram was read"
	put text S
	shows S
}

run lines_of_cells
run marks_take_a_cell
run utf8
run text_replaces_a_picture
run cursor
run display_shift
run custom_glyphs
run bad_glyph_definitions_change_nothing
run lcdproc
run text_follows two_bands 3x1 ' S' 'columns=6,0,0C02020202 columns=26,0,0809090906' \
	columns=20,0,0808080808
run text_follows five_by_seven 4x1 ' S' 'columns=5,0,0609090901 columns=25,0,0404040403' \
	columns=20,0,0404040404
run text_follows icons_above 5x1 ' S' columns=6,0,8C92929262 columns=0,0,8080808080
run text_follows turned_90 1x4 '\nS' columns=16,0,0F10100E01011E columns=16,0,1F
run icons_keep_their_row
run no_text_where_no_cell_fits
run text_goes_to_the_digits_beside_a_matrix
run ram_lies_bank_by_bank
run ram_comes_from_the_bus
run adapter_that_cannot_read
