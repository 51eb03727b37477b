#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# "pcflcd import", under ASan and UBSan: chosen tables, random glass in every shape, and
# damaged tables.
#
#   SEED=N   the first seed of the random glass (1)
#   SOAK=1   more of it
# shellcheck disable=SC2016 # a table's $ and ` are text
set -uo pipefail
# shellcheck source=tools/tests/native/common.sh
. "$(dirname "$0")/common.sh"
# shellcheck source=tools/tests/native/tool/mock.sh
. "$top/tools/tests/native/tool/mock.sh"
# shellcheck source=tools/tests/native/guess/flatten.sh
. "$top/tools/tests/native/guess/flatten.sh"

first_seed=${SEED:-1} seeds=25
[ -z "$SOAK" ] || seeds=1000

# One digit at 1:4, and its elements from output 0 on
digit='PIN,1,2\nCOM1,1F,1A\nCOM2,1G,1B\nCOM3,1E,1C\nCOM4,1D,DP1\n'
elements='1f 1g 1e 1d 1a 1b 1c 1dp'

# imports TABLE [OPTION...]: TABLE has backslash escapes.
imports() {
	printf %b "$1" >table && pcflcd import "${@:2}" table glass.dtso </dev/null
}

answers() {
	sed -n 's/^[0-9.]* //p' glass.answers | paste -sd ' '
}

# reads NAME ANSWERS TABLE [OPTION...]: ANSWERS are those of each element in turn.
reads() {
	check "reads $1" answers_are "${@:2}"
}

answers_are() {
	ASAN_OPTIONS=$ASAN_OPTIONS:detect_leaks=1 imports "${@:2}" && diff <(answers) - <<<"$1" &&
		pcflcd check glass.dtso
}

# refuses NAME MESSAGE TABLE [OPTION...]
refuses() {
	check "refuses $1" is_refused "${@:2}"
}

is_refused() {
	local status=0

	imports "${@:2}" >said 2>&1 || status=$?
	cat said
	[[ $status = [12] ]] && grep -qF -e "$1" said && [ "$(echo glass*)" = 'glass*' ]
}

# with_pin CELL...: the digit, and a third pin that has these cells.
with_pin() {
	printf 'PIN,1,2,3\\nCOM1,1F,1A,%s\\nCOM2,1G,1B,%s\\nCOM3,1E,1C,%s\\nCOM4,1D,DP1,%s\\n' "$@"
}

# lettered LETTERS: a digit that has A to F and then these eight letters.
lettered() {
	printf 'Pin,COM1,COM2,COM3,COM4\\n1,1A,1B,1C,1D\\n2,1E,1F,1%s,1%s\\n3,1%s,1%s,1%s,1%s\\n4,1%s,1%s,,' "$@"
}

reads "a CSV" "$elements" "$digit"
reads "a spreadsheet's title, empty rows, and heading of two lines" "$elements" \
	'\xef\xbb\xbf3 digit LCD;;;;;\r\n;;;;;\r\n;"Pin\nnumber";COM1;COM2;COM3;COM4\r\n;1;1F;1G;1E;1D\r\n;;;;;\r\n;2;1A;1B;1C;DP1\r\n'
reads "old Mac line ends and no-break spaces" "$elements" \
	'PIN,1,2\rCOM1,\xc2\xa01F,1A\rCOM2,1G,1B\rCOM3,1E,1C\rCOM4,1D,DP1'
reads "Markdown's emphasis, and no outer bars" "$elements" \
	'Pin | 1 | 2\n--|--|--\n**COM1** | `1F` | 1a\n**COM2** | 1G | 1B\n**COM3** | 1E | 1C\n**COM4** | 1D | 1dp'
reads "rows whose titles have several words" "$elements" \
	'LCD pin 1 2\n10 - COM1 1F 1A\n9 - COM2 1G 1B\n8 - COM3 1E 1C\n7 - COM 4 1D DP1'
reads "quoted names in a comment" "$elements - low-bat ps-- -" \
	" * SEG/COM COM1 COM2 COM3 COM4\n * SEG0 1F 1G 1E 1D\n * SEG1 1A 1B 1C 'p1'\n * SEG2 -- 'low bat' 'ps--' --"
reads "tabs that only line the columns up" "$elements" \
	'Segment pin\tCOM1\tCOM2\tCOM3\tCOM4\nS0\t\t1F\t1G\t1E\t1D\nS1\t\t1A\t1B\t1C\tDP1'
reads "two halves side by side" "$elements" \
	'Pin,COM1,COM2,COM3,COM4,Pin,COM1,COM2,COM3,COM4\n1,1F,1G,1E,1D,2,1A,1B,1C,DP1'
reads "COMs that only their own pins name" "$elements" \
	'1,2,3,4,5,6\nCOM1,,,,1F,1A\n,COM2,,,1G,1B\n,,COM3,,1E,1C\n,,,COM4,1D,DP1'
reads "a second heading and remarks" "$elements" \
	'Pin,COM1,COM2,COM3,COM4,Remark\n,17,18,19,20,\n1,1F,1G,1E,1D,left\n2,1A,1B,1C,DP1,right'
reads "past a table of the board's wiring" "$elements" \
	"$digit\nLCD,MCU\nSEG0,PC7\nCOM1,PD0\nCOM2,PD1\nCOM3,PD2\nCOM4,PD3\n\n#define COM1 3"
reads "past prose that has a segment's name" "$elements" "Tested on a Pi 4B.\n${digit//,/|}1A is on top."
reads "blank cells among spaces" '1f - 1e 1d 1a 1b 1c 1g bat - - -' \
	'Pin  COM1  COM2  COM3  COM4\n1    1F          1E    1D\n2    1A    1B    1C    1G\n3    BAT'
reads "a COM's pin that says only COM" "$elements" "$(with_pin - COM - -)"
reads "a pin that is marked as unconnected" '- - - - 1f 1g 1e 1d 1a 1b 1c -' \
	'Pin,COM-1,COM-2,COM-3,COM-4\n1 (NC),,,,\n2,1F,1G,1E,1D\n3,1A,1B,1C,&nbsp;'
reads "lists in the order of their own heading" '1d 1e 1g 1f - 1c 1b 1a' \
	'It has COM1-COM4.\n\nPin|COM4, COM3, COM2, COM1\n1|1F/1G/1E/1D\n2|1A/1B/1C/-'
reads "BP for COM" "$elements" "${digit//COM/BP}"
reads "the backplanes that the table names" '1d 1e 1g 1f 1dp 1c 1b 1a' \
	'PIN|1|2\nCOM1, on BP3|1F|1A\nCOM2, on BP2|1G|1B\nCOM3, on BP1|1E|1C\nCOM4, on BP0|1D|DP1'
reads "--backplanes and --outputs" '1b 1a 1c 1dp 1g 1f 1e 1d' "$digit" --backplanes 1-0,2,3 --outputs 9,7
reads "names with their number in hex" '1a 1b 1c 1dp 1f 1g 1e 1d' \
	"${digit/1,2/SEG11 (0x0B),SEG10 (0x0A)}"
reads "the pins of a chip whose lowest pins are backplanes" "$elements" \
	'PIN,COM0,COM1,COM2,COM3,COM4,COM5,COM6,COM7\nSEG4,1F,1G,1E,1D,1A,1B,1C,P1' --chip ht16c21
reads "lists with no heading" "$elements" 'SEG1: 1F/1G/1E/1D\nSEG2: 1A/1B/1C/P1'
reads "lists in the heading's order" '1g 1f 1d 1e 1b 1a - 1c' \
	'Pin,COM2/COM1/COM4/COM3\n1,1F/1G/1E/1D\n2,1A/1B/1C/-'
reads "static glass" '1a 1b 1c 1d 1e 1f 1g' 'Pin,Name\n1,COM\n2,1A\n3,1B\n4,1C\n5,1D\n6,1E\n7,1F\n8,1G'
reads "digits that count from 0" "$elements" \
	'PIN,1,2\nCOM1,0F,0A\nCOM2,0G,0B\nCOM3,0E,0C\nCOM4,0D,DP0'
reads "a half digit and tied segments" "$elements 2b 2c 3a 3d 3e 3g 3b 3c" \
	"$(with_pin 2B/2C 3ADEG 3B 3C)"
reads "icons that look like segments" "$elements icon-12h icon-1v p7 na" "$(with_pin 12H 1V P7 nA)"
reads "a name that repeats as a bar" "$elements bat bat 2 bat 3 bat-2-3" "$(with_pin BAT BAT BAT Bat)"
reads "names that are not Latin" "$elements celsius icon-2-1 icon-2-2 none-2-3" \
	"$(with_pin ℃ 电池 '<b>' none)"
reads "--cell" "$elements 1: unit kPa signal signal 2" "$(with_pin COL S1 T T)" \
	--cell COL=1: --cell S1='unit kPa' --cell T=signal
reads "the lettering of ST, whose P is a segment" '1a 1b 1c 1d 1e 1f 1g1 1h 1i 1j 1g2 1m 1l 1k - -' \
	"$(lettered G H J K M N P Q)"
reads "--letters" '1a 1b 1c 1d 1e 1f 1g1 1h 1i 1j 1g2 1m 1l 1k - -' "$(lettered G H I J K L M N)" \
	--letters GKHIJNML

refuses "lost cells" 'table:2: row COM1 has 1 cell for 2 pins' 'Pin 1 2\nCOM1 1A\nCOM2 1G 1B\nCOM3 1E 1C'
refuses "lost cells that line up by chance" 'table:4: row COM3 has 1 cell for 2 pins' \
	'Pin  1  2\nCOM1 1F 1A\nCOM2 1G 1B\nCOM3 1C\nCOM4 1D 1E'
refuses "a lost tab" 'table:3: this row has 3 cells for the COMs of line 1' \
	'\tCOM1\tCOM2\tCOM3\tCOM4\n1\t1F\t1G\t1E\t1D\n2\t1A\t1B\t1C'
refuses "with a CSV to copy" 'COM4,1D,DP1,2D,-' 'Dear Sir'
refuses "a mistyped label" 'table:5: "C0M4" next to "COM3"' "${digit/COM4/C0M4}"
refuses "a label that is no COM" 'table:5: "1D" has no place' "${digit/COM4/Row}"
refuses "lost cells among two spaces" 'table:2: row COM1 has 1 cell for 2 pins' \
	'Pin   1   2\nCOM1  1A\nCOM2  1G  1B\nCOM3  1E  1C\nCOM4  1D  1F'
refuses "a short row after a blank line" 'table:5: this row has 1 cell' \
	'Pin,COM1,COM2,COM3,COM4\n1,1F,1G,1E,1D\n2,1A,1B,1C,DP1\n\n3,BAT'
refuses "a mistyped pin of a COM" '"C2" may be the pin of COM2' "$(with_pin - C2 - -)"
refuses "an icon on the pin of a COM" '"BAT" is on the pin of a COM' "$(with_pin COM1 BAT - -)"
refuses "numbers that may be outputs" '"7" may be an output' "${digit/PIN,1,2/SEG,7,6}"
refuses "a pin twice" 'there are two pins "1"' "${digit/1,2/1,1}"
refuses "a list that is too short" '"BAT" has 1 name for 4' 'S0 BAT\nS1 1F/1G/1E/1D\nS2 1A/1B/1C/-'
refuses "lists of unknown order" 'needs a heading' 'Wired as COM4-1.\n\nS1 1F/1G/1E/1D\nS2 1A/1B/1C/-'
refuses "a missing COM" 'COM4 is missing' "${digit/COM4/COM5}"
refuses "a table without pins" 'table:1: "1F" has no place' "${digit#*\\n}"
refuses "icons on a pin without a number" 'table:2: "BAT" has no pin number' \
	'Pin,COM1,COM2,COM3,COM4\n?,BAT,,,\nS1,1F,1G,1E,1D\nS2,1A,1B,1C,DP1'
refuses "outputs that are named elsewhere" '"SEG6" names an output' \
	"Pin,1,2,3,4\nChip,SEG9,SEG8,SEG7,SEG6\n\n$digit"
refuses "two names for an output" 'one pin is both "S0" and "SEG5"' "Glass,S0,S1\n${digit/1,2/SEG5,SEG6}"
refuses "an output twice" 'which another pin has' "${digit/1,2/S3,S3}"
refuses "a segment twice" 'table:5: "1G" names what "1G" in line 3 names too' "$(with_pin - - - 1G)"
refuses "a mistyped segment" 'table:3: "18" may be a segment' "${digit/1B/18}"
refuses "a point that a spreadsheet has changed" '"1" may be what a spreadsheet' "${digit/DP1/1}"
refuses "a drawing on the table's lines" 'holds more than' "${digit/1B/1B  F| |B}"
refuses "digits that are letters" 'no digit comes out whole' 'Pin,COM1,COM2\n1,A1,A2\n2,B1,B2'
refuses "a lone segment" '"2G" is of a digit with only one' "$(with_pin 2G - - -)"
refuses "a gap among the digits" 'after a missing digit' "$(with_pin 3B 3C - -)"
refuses "a point of no digit" '"DP2" is the point of a digit' "$(with_pin DP2 - - -)"
refuses "a colon with no place" "add --cell 'COL1=2:'" "$(with_pin COL1 - - -)"
refuses "letters that fit two letterings" 'as in --letters' "$(lettered G H I J K L M N)"
refuses "a letter that --letters lacks" '"1L" has a letter' "$(lettered G H I J K L M N)" --letters GKHIJNMX
refuses "too few --letters" '--letters takes 8 or 10' "$digit" --letters GKH
refuses "a --cell that is not there" '--cell COL=2:' "$digit" --cell COL=2:
refuses "a wrong answer for --cell" 'unknown segment' "$digit" --cell DP1=1z
refuses "too many --outputs" 'lists 3 numbers, but the table has 2' "$digit" --outputs 0-2
refuses "an unknown heading" 'no row or column has the heading' "$digit" --outputs Address
refuses "an output beyond the chip" 'only outputs 0 to 23' "$digit" --chip pcf8566 --outputs 23-24
refuses "an output that may be VLCD" 'vlcd=internal' "$digit" --chip vk2c21 --outputs 18-19
refuses "a chip with too few backplanes" 'needs 4 backplanes' "$digit" --chip pcf8577c
refuses "an unknown chip" 'the nearest is pcf8566' "$digit" --chip pcf8666
refuses "a bus that is no path" 'not the path of a bus' "$digit" --chip 'pcf8576,i2c-path=/a}{'
refuses "wrong --lines" 'adds up to 2 digits' "$digit" --lines 1,1
refuses "Latin-1" 'table:2: this is not UTF-8' "${digit/1A/\\xb0C}"
refuses "UTF-16" 'save the file as UTF-8' '\xff\xfeP\0I\0N\0'

# overlay_has TEXT TABLE OPTION...: and check accepts the overlay.
overlay_has() {
	imports "${@:2}" && tr -d '\t\n' <glass.dtso | grep -F -e "$1" && pcflcd check glass.dtso
}

chip_and_bus_are_kept() {
	overlay_has '&i2c3 {' "$digit" --chip pcf8576,i2c3 &&
		overlay_has '&i2c0mux { status = "okay"; };&i2c0 {' "$digit" --chip pcf8576,i2c0 &&
		overlay_has '&{/i2c@3} {' "$digit" --chip pcf8576,i2c-path=/i2c@3 &&
		overlay_has '"nxp,pcf8566";reg = <0x3f>;nxp,mux-rate = <4>;nxp,bias = <2>;' "$digit" \
			--chip pcf8566,addr=0x3f,bias=2 &&
		overlay_has 'nxp,text-align = "right";' "$digit" --chip bl55077,align=right &&
		grep -x 'pcflcd map: bl55077, 40 outputs, mux rate 4' glass.answers &&
		overlay_has '<43 0>' "$digit" --chip ht16c22,vlcd=internal --outputs 42-43 &&
		grep -F 'holtek,vlcd = "internal";' glass.dtso &&
		overlay_has '"rohm,bu9792"' "$digit" --chip gnv1792s --outputs 34-35 &&
		overlay_has 'nxp,mux-rate = <8>;' "$digit" --chip pcf8578
}

assumptions_are_printed() {
	imports "$(with_pin BAT BAT 2B/2C P2)" >said && diff <(grep '^  - ' said) - <<-'END' &&
		  - The COMs, lowest first, are on backplanes 0,1,2,3 (--backplanes).
		  - The chip is a pcf8576 at 0x38, with mux rate 4 and 1/3 bias (--chip).
		  - Pins 1-3 are on outputs 0-2 (--outputs).
		  - Digit 1 is the leftmost, and a point follows the digit of its number.
		  - These are points, and not colons or other dots (--cell): P2
		  - Each of these lights several segments (--cell): 2B/2C
		  - These are icons, and not signs or units (--cell): BAT
		  - These repeat, so each is a bar, lowest output first: BAT
		  - Digit 2 really lacks these segments: a d e f g
		  - The digits form one line (--lines).
	END
		diff <(sed -n '/╭/,/╰/p' said) <(pcflcd preview glass.dtso)
}

terminal_is_asked() {
	printf %b "$(lettered G H I J K L M N)COL" >table
	printf '%s\n' GKH gkhijlmn 7 1 | on_terminal 'pcflcd import table glass.dtso' >said &&
		grep 'data sheet call g1' said && grep 'colon "COL" follow' said &&
		diff <(answers) - <<<'1a 1b 1c 1d 1e 1f 1g1 1h 1i 1j 1g2 1k 1l 1m - 1:'
}

text_stays_text() {
	imports "$(with_pin '"""; }; /* <x>"' '$(touch pwned)' S1 -)" --cell S1='unit <&"\>' &&
		gives 0 '3 icons' pcflcd check glass.dtso && pcflcd preview --svg glass.dtso >svg &&
		well_formed svg && grep -F '&#60;&#38;"\&#62;</text>' svg && [ ! -e pwned ]
}

map_goes_on() {
	imports "$digit" && printf '%s\n' bell 'done' | pcflcd map glass.dtso >said &&
		grep 'What is 2.0?' said && diff <(answers) - <<<"$elements bell" &&
		gives 0 '1 digit, 1 icon' pcflcd check glass.dtso,align=right &&
		gives 1 'glass.dtso exists already' imports "$digit" && rm glass.dtso &&
		gives 1 "has answers from map" imports "$digit" && grep bell glass.answers
}

# Each filler makes a file of exactly 1 MiB after the table.
limit_is_one_mebibyte() {
	local filler

	for filler in ',' ' 1' '"' '1A\n' 'COM1,\n' 'COM1 ' '1,a\n' '/'; do
		{ printf '%b\n\n' "$digit" && yes "$(printf %b "$filler")" |
			if [[ $filler = *n ]]; then cat; else tr -d '\n'; fi; } | head -c 1M >table
		pcflcd import table glass.dtso || [ $? = 1 ] || return
	done
	echo >>table
	gives 1 'the limit of 1 MiB' pcflcd import table glass.dtso
}

import_random() {
	local options

	tabulate "$@" && mapfile -t options <options && rm -f glass.* &&
		pcflcd import "${options[@]}" table glass.dtso </dev/null >said 2>&1
}

answers_match_wiring() {
	diff <(sed 1d wiring) <(grep -Ev '^(pcflcd|#)| -$' glass.answers)
}

# comes_back FRAME: the first glass is also read back from the compiled overlay.
comes_back() {
	local seed outputs

	for ((seed = first_seed; seed < first_seed + seeds; seed++)); do
		if ! import_random "$1" $seed || ! answers_match_wiring; then
			echo "seed $seed: $(head -n 1 said)"
			return 1
		fi
		((seed > first_seed)) && continue
		read -r outputs _ <wiring
		dtc -@ -I dts -o glass.dtbo glass.dtso &&
			flatten glass.dtbo /fragment@0/__overlay__/display@38 "$outputs" | diff wiring - || return
	done
}

# survives FRAME lose|fuzz: a table that has lost a cell must not come out as other glass.
survives() {
	local seed status refused=0

	for ((seed = first_seed; seed < first_seed + seeds; seed++)); do
		import_random "$1" $seed "$2"
		status=$?
		refused=$((refused + (status != 0)))
		case $status:$2 in
		[12]:*) grep -q '^pcflcd: ' said ;;
		0:lose) answers_match_wiring ;;
		0:fuzz) pcflcd check glass.dtso >/dev/null ;;
		*) false ;;
		esac || { echo "seed $seed: status $status: $(head -n 3 said)" && return 1; }
	done
	((refused > 0))
}

check "on a PC, the last line attaches the overlay" \
	gives 0 $'\n  sudo pcflcd attach --save N glass.dtso' imports "$digit"
check "the overlay has the chip and the bus of --chip" chip_and_bus_are_kept
check "each assumption and the preview are printed" assumptions_are_printed
check "a terminal is asked for a lettering and a colon" terminal_is_asked
check "a cell's text stays text" text_stays_text
check "map goes on from the answers, and import then keeps them" map_goes_on
check "a table can have 1 MiB" limit_is_one_mebibyte
for frame in csv excel tabs markdown box columns; do
	check "random glass comes back from $frame" comes_back $frame
	check "random bytes in $frame do no harm" survives $frame fuzz
	# Among blanks, a lost cell looks just like an empty one at the end of its row.
	[ $frame = columns ] || check "a lost cell in $frame is not misread" survives $frame lose
done
[ "$failed" = 0 ]
