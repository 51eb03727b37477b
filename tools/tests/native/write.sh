# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# How "pcflcd write" makes text fit. The suite "numbers" tries its rounding on random numbers
# and random glass, and "write-stream" runs it on a real kernel.
# shellcheck source=tools/tests/lib/suite.sh
. ../lib/suite.sh

# on BENCH [ALIGN]
on() {
	case $1 in
	celsius) start write_celsius && wiring="$example4 x4+2" ;;
	two_lines) start write_two_lines && wiring="$example4 x8+2 | $(example 16) x3+2" ;;
	*) start "$1" ;;
	esac
	put align "${2:-none}"
}

# writes STATUS [--line N] ARGUMENT...: the file is a plain one here, so pass its bytes on.
writes() {
	local name=text

	[ "${2:-}" != --line ] || name=line$3
	exits "$1" write "${@:2}"
	put_file "$name" "$dev/$name"
}

# Each line of input has a text, and what four digits then show. Dashes also mean the exit status 1.
rounds() {
	local text glass unit status

	on celsius right
	while IFS='|' read -r text glass unit; do
		put text 8888
		[ "$glass" = ---- ] && status=1 || status=0
		writes $status "$(printf %b "$text")"
		# shellcheck disable=SC2086 # there may be no unit
		shows "$glass" $unit
	done
}

rounds_as_the_manual_says() {
	# shellcheck disable=SC2016 # the backquotes are the manual's
	sed -En 's/`` and the icon/|9.0``/; s/^``([^`]+)``  +``([^`]+)``.*/\1|\2/p' \
		"$top/Documentation/write.rst" >"$tmp/rows"
	must test "$(wc -l <"$tmp/rows")" -ge 10
	rounds <"$tmp/rows"
}

rounds_hard_cases() {
	rounds <<-'END'
		23.5| 23.5
		21.549999 ℃|21.55|9.0
		\xe2\x88\x9210.55|-10.6
		-0.0005| 0.00
		-0.00500|-0.01
		1.00050|1.001
		1.00049999999999999999999999999999999999999999999999|1.000
		9.9996|10.00
		999.96|1000
		9999.4|9999
		9999.5|----
		-999.5|----
		.99996|1.000
		.12345| .123
		0,1235|0.124
		1234,567|1235
		1.234,56|1235
		1'234.56|1235
		1\xe2\x80\xaf234,56|1235
		1 234.56|----
		1,23.456|----
		1.2345e5|1.2e5
		1.2345e\xe2\x88\x925|1e-5
		P 12.345|P 12
		P2 1.2345|P2 1
		31.12.2027|----
		192.168.100.200|----
		1.549 Pa|2 Pa
		21.549 hPa|----
		\xef\xbb\xbf21.549999\r|21.55
		\t 21.549999 \n|21.55
		1\n2|----
		-  12.5|-12.5
		-  0.00004|0.000
		0.1234e4|0.1e4
		0.0123e4|----
		0.000000e0|0.0e0
		12.50 pm|----
		6.12-rc|----
		31.12. Sa|----
	END
}

leading_blanks_give_way() {
	on celsius
	writes 0 ' 1.5'
	shows ' 1.5'
	writes 0 '  1234'
	shows 1234
	writes 0 '    21,5499'
	shows 21.55
}

old_value_never_stays() {
	on two_lines
	put line0 1
	writes 0 --line 1 -9.9
	shows '1|-9.9'
	writes 0 --line 1 -10.5
	shows '1|-11'
	writes 1 --line 1 -99.5
	shows '1|---'
	says err '"-99.5" does not fit, so '
	writes 1 --line 1 12,345
	says err 'its comma may separate thousands'
	writes 1 --line 1 "$(printf '\e[2J%050d' 1)"
	says err "\" [2J$(printf %036d 0)...\""
	writes 1 "1$(printf %4095s '')"
	says err 'the limit is 4095 bytes'
	shows --------
}

# dashes BENCH ALIGN GLASS [TERM]
dashes() {
	on "$1" "$2"
	writes 1 1234567
	shows "${@:3}"
}

# Each row has a text, and the lines that the Nokia's 24 x 3 characters then hold.
wraps() {
	local text lines status

	on nokia_r40
	while IFS='|' read -r text lines; do
		case $lines in *------------------------*) status=1 ;; *) status=0 ;; esac
		writes $status "$(printf %b "$text")"
		reads text "$lines"
	done <<-'END'
		Pink Floyd - Shine On You Crazy Diamonds|Pink Floyd - Shine On\nYou Crazy Diamonds
		Händel:  Wassermusik Nr.  1 in F|Händel:  Wassermusik Nr.\n1 in F
		Queen\nDon't Stop Me Now (Live in Paris)|Queen\nDon't Stop Me Now (Live\nin Paris)
		Don't Stop Me Now (Live in Paris)\r\n Queen|Don't Stop Me Now (Live\nin Paris)\n Queen
		The odometer shows 1 234 567 km|The odometer shows\n1 234 567 km
		Jungle Boogie Remix v 2.05|Jungle Boogie Remix v\n2.05
		104.6 RTL Berlins Hitradio|104.6 RTL Berlins\nHitradio
		The scales of truth say -  12.5 g|The scales of truth say\n-  12.5 g
		21.54999999999999999999 degrees|21.5500000000000 degrees
		Don't Stop Me Now (Live in Paris)\nQueen\n1979|------------------------\nQueen\n1979
		See https://example.org/a/long/path|------------------------
		Is this the real life? Is this just fantasy? Caught in a landslide, no escape|------------------------
	END
	writes 0 'SSSSSSSSSSSSSSSSSSSS SSSSS S'
	shows 'SSSSSSSSSSSSSSSSSSSS|SSSSS S'
	writes 1 --line 1 'SSSSSSSSSSSSSSSSSSSS SSSSS S'
	reads text 'SSSSSSSSSSSSSSSSSSSS\n------------------------'
}

# record FILE ARGUMENT...: leaves each write to the file as a line of $tmp/writes.
record() {
	ln -sf /dev/stdout "$dev/$1"
	timeout 60 pcflcd write "${@:2}" 2>"$tmp/err" | cat >"$tmp/writes"
	value=${PIPESTATUS[0]}
	rm "$dev/$1"
}

# recorded STATUS LINE...
recorded() {
	[ "$value" = "$1" ] || fail "status $value, not $1: $(cat "$tmp/err")"
	must diff <(printf '%s\n' "${@:2}") "$tmp/writes"
}

# The alignment must not change how the text moves. The other line stands still.
scrolls() {
	local step

	on two_lines "$1"
	put line1 7.77
	record line0 --line 0 --scroll=10 192.168.100.200
	must test "$value" = 0
	exec 3<"$tmp/writes"
	for step in 192.168.10 92.168.100. 2.168.100.2 168.100.20 68.100.200 '8.100.200 ' '100.200  ' \
		'00.200   ' '0.200   1' '200   19' '00   192.' '0   192.1' '   192.16' '  192.168.' \
		' 192.168.1' ''; do
		IFS= read -r value <&3 || fail "the step '$step' is missing"
		put_raw line0 "$value\\n"
		shows "$step|7.77"
	done
	must test -z "$(cat <&3)"
}

scrolls_on_a_matrix() {
	local step

	on mux8 "$1"
	record text --scroll=10 'SS S SS'
	exec 3<"$tmp/writes"
	for step in 'SS S' 'S S S' ' S SS' 'S SS' ' SS' 'SS' 'S   S' '   SS' '  SS' ' SS S' ''; do
		IFS= read -r value <&3 || fail "the step '$step' is missing"
		put_raw text "$value\\n"
		shows "$step"
	done
}

only_long_lines_scroll() {
	on two_lines
	record text --scroll=10 "$(printf '1.23456789\n1234')"
	recorded 0 1.2345679 123 1.2345679 234 1.2345679 '34 ' 1.2345679 '4  ' 1.2345679 '   ' \
		1.2345679 '  1' 1.2345679 ' 12' 1.2345679
}

# A point that starts the text leaves with the last blank of the gap.
text_passes_once() {
	on celsius
	record text --scroll=10 .AbCd
	recorded 0 .AbC AbCd 'bCd ' 'Cd  ' 'd   .' '   .A' '  .Ab' ' .AbC' ''
}

# As people's programs print: with CR LF, a NUL, an endless line, and no last newline
takes_each_line_of_input() {
	on celsius
	{
		printf '\xef\xbb\xbf1.23456\r\n\n1\0002\n123456\n1234567\n5\n'
		head -c 1M /dev/zero | tr '\0' 1
		printf '\n6'
	} >"$tmp/input"
	record text <"$tmp/input"
	recorded 1 1.235 '' '1 2' ---- ---- 5 ---- 6
	must test "$(grep -c 'does not fit' "$tmp/err")" = 2
	record text </dev/null
	must test "$value" = 0 -a ! -s "$tmp/writes"
}

# The same line comes again after each step, and must not restart the text.
input_repeats_until_the_next_line() {
	local step steps=''

	on celsius
	mkfifo "$tmp/feed"
	ln -sf /dev/stdout "$dev/text"
	exec 4< <(timeout 60 pcflcd write --scroll=10 <"$tmp/feed")
	exec 3>"$tmp/feed"
	rm "$tmp/feed"
	for step in {1..18}; do
		echo 12345 >&3
		IFS= read -r step <&4
		steps+="$step|"
	done
	step='1234|2345|345 |45  |5   |   1|  12| 123|'
	must test "$steps" = "$step${step}1234|2345|"
	echo 7 >&3
	exec 3>&-
	must test "$(tail -n 1 <&4)" = 7

	record text --scroll=10 <<<12345
	must test "$value" = 0 -a -z "$(tail -n 1 "$tmp/writes")"
}

wrong_command_lines() {
	start meter
	complains 'has no line 2; lines count from 0' write --line 2 1
	exits 2 write --line first 1
	exits 2 write --scroll=0 1
	exits 2 write <&-
	exits 2 write --scroll 400 1
	complains 'there is no display 9-0038' write -d 9-0038 1
	rm "$dev"/line?
	complains 'its driver is too old' write --line 0 1
	rm "$dev/text"
	complains 'cannot show text' write 1
}

run rounds_as_the_manual_says
run rounds_hard_cases
run leading_blanks_give_way
run old_value_never_stays
run dashes thermometer none ---- 9.0
run dashes thermometer right ----
run dashes meter left ----
run wraps
run_each scrolls none left right
run_each scrolls_on_a_matrix none right
run only_long_lines_scroll
run text_passes_once
run takes_each_line_of_input
run input_repeats_until_the_next_line
run wrong_command_lines
