# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# The text rules, which are the same through "text", /dev/lcd and linedisp.
# native: yes
# prefers: stock
# shellcheck source=tools/tests/lib/suite.sh
. ../lib/suite.sh

write() {
	case $interface in
	text) put text "$1" ;;
	lcd) lcd "$1\\n" ;;
	linedisp) put "$linedisp/message" "$1" ;;
	esac
}

# gives INPUT GLASS [TERM...]: a write to "text" returns when the chips have it.
gives() {
	write "$1"
	shift
	if [ "$interface" = text ]; then shows "$@"; else soon shows "$@"; fi
}

# through INTERFACE BENCH
through() {
	interface=$1
	start "$2"
	find_linedisp
	[ "$interface" != lcd ] || lcd '\f'
}

marks_fold() {
	gives 23.5 23.5
	reads text 23.5
	gives 1,25 1.25
	gives 8.8.8.8.8. 8.8.8.8.8.
	gives 7 7
}

marks_with_no_element_take_a_position() {
	gives 12:34 '12[:]34'
	reads text 12:34
	gives .5 ' .5'
	gives 1..2 '1. .2'
	gives '1 .2' '1 .2'
}

utf8() {
	gives '23.5°C' '23.5{abfg}C'
	reads text '23.5°C'
	gives '−4.2' -4.2
	gives 'ÉçñÜö' EcnUo
	gives '\xef\xbb\xbf12345' 12345
}

latin1() {
	gives '21\xb0C' '21{abfg}C'
	reads text '21°C'
	# Here the bytes could start a sequence, but nothing that fits follows.
	gives '\xe9\xc9\xf1-' eEn-
	gives '1\xe7' 1c
}

crlf_is_a_newline() {
	gives '88888\r' 88888
	gives '12\r' 12
	reads text 12
}

# The narrowest example glass, in static mode, has five digits.
every_rule() {
	through "$1" "$2"
	marks_fold
	marks_with_no_element_take_a_position
	utf8
	latin1
	crlf_is_a_newline
	gives '' ''
}

# What these look like is open, but not where their neighbours go.
anything_else_takes_one_position() {
	local character

	through "$1" mux4
	for character in € 漢 '\xf0\x9f\x98\x80' '\xff' '\x80'; do
		gives 0 0
		gives "1${character}2.3" '1 2.3' any=2-3
	done
	gives 5µA '5 A' some=2-3
}

colons_fold() {
	through "$1" meter
	gives 12:34 12:34
	[ "$interface" != lcd ] || lcd '\f'
	gives 1:23 '1 :23'
	[ "$interface" != lcd ] || lcd '\f'
	gives 12.:34 12.:34
}

# fills_the_line BENCH DIGITS
fills_the_line() {
	local digits=1234567890AbCdEFHLPU points=1.2.3.4.5.6.7.8.9.0.A.b.C.d.E.F.H.L.P.U.

	digits=${digits:0:$2} points=${points:0:$(($2 * 2))}
	start "$1"
	state pcf "mux=${1#mux}" enabled=1
	reads geometry "${2}x1"
	sets text "$points"
	shows "$points"
	refuses EOVERFLOW text "${digits}1" "$points." "$digits:" '1\n2'
	shows "$points"
	reads text "$points"

	# /dev/lcd cuts instead, and the point of a cut digit goes with it.
	lcd "\\f${digits}8.8.8"
	soon shows "$digits"
	reads text "$digits"
	lcd "\\f$points"
	soon shows "$points"
}

# printable_ascii BENCH: each part fills the glass, with no mark in it.
printable_ascii() {
	local code=32 input='' wanted='' character width

	start "$1"
	get geometry
	width=${value%x*}
	while [ $code -lt 127 ]; do
		printf '%b\n' "\\0$((code / 64))$((code / 8 % 8))$((code % 8))" >"$tmp/character"
		IFS= read -r character <"$tmp/character"
		case $character in
		[.,:]) character=' ' ;;
		esac
		input=$input$character wanted="${wanted}[$character]" code=$((code + 1))
		if [ ${#input} = "$width" ] || [ $code = 127 ]; then
			put text "${input//\\/\\\\}"
			shows "$wanted"
			input='' wanted=''
		fi
	done
}

text_needs_no_newline() {
	start mux4
	put_raw text 1.5
	shows 1.5
	reads text 1.5
	put text '  7  '
	shows '  7'
	reads text '  7'
}

last_writer_owns_the_text() {
	start mux4
	find_linedisp
	put text 111
	lcd '\f22'
	soon shows 22
	put "$linedisp/message" 3
	soon shows 3
	reads text 3
	put text 4444
	shows 4444
	put elements 0
	lit 0.0
	reads text ''
}

for bench in mux1 mux2 mux3; do
	for interface in text lcd linedisp; do
		logic run every_rule $interface $bench
	done
done
for interface in text lcd linedisp; do
	run every_rule $interface mux4
done
logic run_each anything_else_takes_one_position text lcd linedisp
logic run_each colons_fold text lcd linedisp
run fills_the_line mux1 5
logic run fills_the_line mux2 10
logic run fills_the_line mux3 13
logic run fills_the_line mux4 20
logic run_each printable_ascii mux4 vim878
run text_needs_no_newline
run last_writer_owns_the_text
