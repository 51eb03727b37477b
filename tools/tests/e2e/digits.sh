# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# Digits that are described: 7, 14 and 16 segments, lines, and the segment maps.
# native: yes
# prefers: stock
# shellcheck source=tools/tests/lib/suite.sh
. ../lib/suite.sh

# in_a_row FIRST-OUTPUT COUNT: adds a digit whose elements simply follow each other.
in_a_row() {
	local n=0

	while [ $n -lt "$2" ]; do
		wiring="$wiring $(($1 + n / 4)).$((n % 4))" n=$((n + 1))
	done
	wiring="$wiring ;"
}

# Line 0 has two digits of 16 segments with points; line 1 one of 14 and one of 7, without.
start_assorted() {
	start assorted
	in_a_row 0 17
	in_a_row 5 17
	wiring="$wiring |"
	in_a_row 10 14
	in_a_row 14 7
}

sixteen_segments() {
	start_assorted
	put text T.7
	shows '{aAil}.{aAjl}'
	put text '_*.'
	shows '{dD}{hijklm}.'
}

kinds_mix_in_a_line() {
	start_assorted
	put text '\n11'
	shows '|{bcj}{bc}'
	put text '\n1.'
	shows '|1[.]'
	refuses EOVERFLOW text '\n1.1'
}

signs_on_fourteen_segments() {
	start vim878
	put text '°−é'
	shows '{abfgG}-e'
	put text µ
	lit some=0-1 any=38-39
}

lines_of_different_lengths() {
	start meter
	reads geometry 6x2
	sets text '12:34\n56:78:9.0'
	shows '12:34|56:78:9.0'
	refuses EOVERFLOW text 12345 1234. '1\n1234567' '1\n2\n3'
	reads text '12:34\n56:78:9.0'
	sets text '\n7'
	shows '|7'
	put text '1\r\n2\r'
	shows '1|2'
	sets text 3
	shows 3
}

negative_stride() {
	start backwards
	wiring='38.0 38.2 38.1 39.3 39.1 39.0 39.2 38.3 x3-4'
	reads geometry 3x1
	put text 1.23.
	shows 1.23.
}

# The first digit's b and c are one element, and it has no other.
missing_and_doubled_segments() {
	local character

	start half_digit
	wiring="- 9.0 9.0 - - - - ; ${example4% *}"
	put text '1-'
	lit 9.0 1.2
	put text I
	lit 9.0
	# These have only c, only b, and neither.
	for character in i '`' E; do
		sets text $character
		shows " $character"
		refuses EOVERFLOW text "${character}1"
	done
}

# zeros COUNT: prints so many for put_raw.
zeros() {
	printf "%${1}s" '' | sed 's/ /\\x00/g'
}

# one_glyph FILE SIZE OFFSET BYTE: a map in which only this byte is set.
one_glyph() {
	put_raw "$1" "$(zeros "$3")\\x$4$(zeros $(($2 - $3 - 1)))"
}

map_seg7_is_for_all_text_on_its_line() {
	start meter
	put text '11\n11'
	find_linedisp 1
	lacks "$linedisp/map_seg14"
	refuses EINVAL "$linedisp/map_seg7" short
	one_glyph "$linedisp/map_seg7" 128 49 49
	put text '11\n11'
	shows '11|{adg}{adg}'
	lcd '\f1\n21.'
	soon shows '1| {adg}.'
	put "$linedisp/message" 12:1
	soon shows '1|{adg} :{adg}'
}

# The map is big-endian: byte 98 is the upper half of "1".
map_seg14() {
	start vim878
	find_linedisp
	lacks "$linedisp/map_seg7"
	one_glyph "$linedisp/map_seg14" 256 98 12
	put text 1.21
	shows '{il}. {il}'
}

mixed_line_offers_map_seg14() {
	start_assorted
	find_linedisp 1
	lacks "$linedisp/map_seg7"
	one_glyph "$linedisp/map_seg14" 256 99 01
	put text '1\n11'
	shows '1|{a}1'
	find_linedisp 0
	one_glyph "$linedisp/map_seg14" 256 99 08
	put text 1
	shows '{dD}'
}

# Bits 14 and 15 invert the right halves of a and d, which 14 segments do not have.
halves_in_a_map() {
	local line

	start_assorted
	for line in 0 1; do
		find_linedisp $line
		put_raw "$linedisp/map_seg14" "$(zeros 98)\\x40\\x01\\x40\\x00\\x80\\x09\\x80\\x00$(zeros 150)"
	done
	put text '12\n2'
	shows '{a}{A}'
	put text '34\n3'
	shows '{aAd}{D}|{ad}'
}

# These are the characters that a map leaves alone.
empty_map() {
	start vim878
	find_linedisp
	put_raw "$linedisp/map_seg14" "$(zeros 256)"
	put text '°µ8.'
	shows '{abfgG}{befgG} .'
}

# The PCF8578 data sheet's application: 384 segments at 1:16 from one chip.
digits_and_icons_on_a_pcf8578() {
	start segments_384
	wiring='0.0 0.1 0.2 0.3 0.4 0.5 0.6 0.7 x23+1 | 0.8 0.9 0.10 0.11 0.12 0.13 0.14 0.15 x23+1'
	reads geometry 23x2
	lacks graphics
	put text '1.2345678901234567890123.\nHELLO'
	shows '1.2345678901234567890123.|HELLO'
	glow alarm 1
	soon shows '1.2345678901234567890123.|HELLO' 23.15
	put elements 0,367
	lit 0.0 22.15 23.15
}

logic run sixteen_segments
logic run kinds_mix_in_a_line
logic run signs_on_fourteen_segments
logic run lines_of_different_lengths
logic run negative_stride
logic run missing_and_doubled_segments
guest run map_seg7_is_for_all_text_on_its_line
guest run map_seg14
guest run mixed_line_offers_map_seg14
logic run halves_in_a_map
logic run empty_map
run digits_and_icons_on_a_pcf8578
