#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# The pcflcd command: list, scan, show, image and map.
# shellcheck shell=bash
# prefers: stock
# shellcheck source=tools/tests/lib/suite.sh
. ../lib/suite.sh

list_segments() {
	start meter
	put charlcd 1
	exits 0 list
	says out "$bus-0038: pcf8576, 6x2 characters"
	says out "sysfs        /sys/bus/i2c/devices/$bus-0038"
	says out "charlcd      /dev/lcd"
	says out "icon         /sys/class/leds/$bus-0038::alarm"
	for line in 0 1; do
		find_linedisp $line
		says out "linedisp     /sys/bus/i2c/devices/$bus-0038/${linedisp##*/}"
	done
}

# list_facts BENCH LINE...
list_facts() {
	local line

	start "$1"
	shift
	count transfers
	exits 0 list
	for line in "$@" 'cautious     off' "counters     transfers $value, bytes "; do
		says out "  $line"
	done
}

list_faults_and_cautious_mode() {
	start mux4
	fault byte 0
	put text 1
	be_cautious
	exits 0 list
	says out ', errors 1, retries 1'
	says out 'cautious     on'
	as_member pcflcd list >/tmp/out 2>&1
	says out 'counters     only root'
}

list_several() {
	start expander
	find_gpiochip
	start mux8
	find_fb
	put charlcd 1
	start mux4
	exits 0 list
	says out "gpio         $gpiochip"
	says out "framebuffer  $fb"
	holds test "$(grep -c '^[0-9]' /tmp/out) $(grep -c /dev/lcd /tmp/out)" = '3 1'
	exits 0 list -d "$bus-0038"
	holds test "$(grep -c '^[0-9]' /tmp/out) $(grep -c /dev/lcd /tmp/out)" = '1 0'
}

without_a_driver() {
	complains 'no display found' list
	attach mux4
	exits 0 list
	says out 'pcf8576, no driver'
	complains 'has no driver' show
	complains 'there is no display 99-0038' show -d 99-0038
}

prepare_scan() {
	modprobe -q i2c-dev
	attach "$@"
	tolerate nacks
}

scan_finds_subaddresses() {
	prepare_scan empty "pcf8576@0x38:4 pcf8576@0x39:0-1,7 pcf8577c@0x3a:2,5 \
pcf8578@0x3d:0 pcf8579@0x3d:3,15 pcf8566@0x3f:6 $*"
	prints scan --yes "$bus" <<-END
		0x38: PCF8576 family, subaddress 4
		0x39: PCF8576 family, subaddresses 0 1 7
		0x3a: PCF8577C, subaddresses 2 5
		0x3c: nothing
		0x3d: PCF8578/79, subaddresses 0 3 15
		0x3e: nothing
		0x3f: PCF8566, subaddress 6
	END
	says err 'this writes to bus'
	state pcf8578 mode=row status=blank
}

scan_asks_first() {
	prepare_scan empty
	complains 'nothing was written' scan "$bus" </dev/null
	complains 'nothing was written' scan "$bus" <<-END
		n
	END
	counts transfers = 0
	exits 0 scan "/dev/i2c-$bus" 0x38 <<-END
		y
	END
	holds test "$(cat /tmp/out)" = '0x38: PCF8576 family, subaddress 0'
}

scan_spares_a_driver() {
	prepare_scan mux4
	bind_display
	put text 42
	zero_counters
	prints scan -y "$bus" 0x38 <<-END
		0x38: in use by a driver, left alone
	END
	counts transfers = 0
	shows 42
}

scan_doubts_a_full_house() {
	prepare_scan empty 'pcf8576@0x38:0 no-data-nack'
	exits 0 scan -y "$bus" 38
	says out 'hides NACKs'
}

# scan_tells_families_apart CHIPS ADDRESS FINDING MODELS
scan_tells_families_apart() {
	prepare_scan empty "$1"
	# Before it knows the chip, the scan cannot send its reset or its control bytes.
	[ "${1%@*}" = pcf8566 ] || tolerate errors
	exits 0 scan -y "$bus" "$2"
	holds test "$(head -n 1 /tmp/out)" = "$2: $3"
	says err "It may be a $4."
	# What a device select does to these is not known.
	[ "${1%:0}" = "$1" ] || ! grep -E '^7. 6[0-7]' "$sim/log" || fail "a device select was sent"
}

# prepare_expander ADDRESS [WORD]: four of its eight relays are on.
prepare_expander() {
	prepare_scan empty "pcf8574a@$1:0 ${2:-}"
	put "$sim/send" "$(printf %x $(($1 * 2))) 5a"
	zero_counters
}

# sent LINES: all that was written, from the simulator's log. A read has an odd address.
sent() {
	holds test "$(grep -v '^7[13579BDF]' "$sim/log" | xargs)" = "$1"
}

# scan_spares_an_expander ADDRESS [BYTE-THAT-FAILS]
scan_spares_an_expander() {
	prepare_expander "$1"
	[ $# = 1 ] || fault byte "$2"
	prints scan -y "$bus" "$1" <<-END
		$1: answers a read, left alone
	END
	says err 'port expander'
	sent ''
}

# scan_sets_an_expander_back ADDRESS SENT [WORD PORT]
scan_sets_an_expander_back() {
	prepare_expander "$1" "${3:-}"
	prints scan -y "$bus" "$1" <<-END
		$1: acts like a port expander, set back to ${4:-0x5a}
	END
	state pcf8574a port=$((${4:-0x5a}))
	[ -z "$2" ] || sent "$2"
}

scan_asks_again_where_a_read_is_answered() {
	local replies

	prepare_expander "$1"
	for replies in 'y\nn\n' 'y\n'; do
		echo -ne "$replies" >/tmp/replies
		exits 0 scan "$bus" "$1" </tmp/replies
		says err "Something at $1 answers a read. $2"
		says out 'left alone'
		sent ''
	done

	echo -ne 'y\ny\n' >/tmp/replies
	exits 0 scan "$bus" "$1" </tmp/replies
	says out 'port expander'
	state pcf8574a port=$((0x5a))
}

# scan_sends_an_ht16c22_no_voltage_command ADAPTER: its RAM is blank, like a pulled-down expander.
scan_sends_an_ht16c22_no_voltage_command() {
	prepare_scan empty "ht16c22@0x3f:0 vlcd=vdd $1"
	tolerate errors
	send '7E 00 00 00 00' '7E 00'
	echo -ne 'y\ny\n' >/tmp/replies
	exits 0 scan "$bus" 0x3f </tmp/replies
	says out '0x3f: HT16C22'
	state ht16c22 vlcd=unset
}

# Blank RAM reads as an expander does whose pins are all pulled down.
scan_takes_no_blank_matrix_for_an_expander() {
	prepare_scan empty pcf8579@0x3c:15
	put "$sim/send" '78 ef 00 00'
	put "$sim/send" '78 00'
	exits 0 scan -y "$bus" 0x3c
	says out 'PCF8578/79, subaddress 15'
}

scan_warns_of_an_adapter_that_cannot_read() {
	prepare_scan empty 'pcf8576@0x38:0 no-read'
	exits 0 scan -y "$bus" 0x38
	says err 'cannot read'
	says out 'PCF8576 family'
}

scan_knows_row_mode() {
	prepare_scan empty 'pcf8578@0x3c:0 pcf8579@0x3c:0-1'
	exits 0 scan -y "$bus" 0x3c
	says out 'subaddresses 0 1'
	says out 'wired for row mode'
}

# The bytes are other projects', so the driver has no part in the picture.
show_meter() {
	start meter
	send '70 80 60 06 E3 A7 36 00 0A FA D6 C0 0E 5C 76'
	# Outputs 6 to 9 again, now with the colon, the alarm and half a bar
	send '70 E0 06 3E 2C'
	prints show <<-END
		╭───────────────────────────────────────────╮
		│         ━━━    ━━━                        │
		│     ┃      ┃●     ┃  ┃   ┃                │
		│         ━━━    ━━━    ━━━                 │
		│     ┃  ┃    ●     ┃      ┃                │
		│         ━━━    ━━━                        │
		│                                           │
		│         ━━━    ━━━           ━━━    ━━━   │
		│     ┃      ┃      ┃  ┃   ┃  ┃      ┃      │
		│         ━━━    ━━━    ━━━    ━━━    ━━━   │
		│     ┃  ┃          ┃      ┃      ┃  ┃   ┃  │
		│         ━━━    ━━━           ━━━    ━━━   │
		│                                           │
		│ ● alarm  ○ battery  ▮▮▯▯ battery-level    │
		│ ○ celsius °C  ○ gram g  ○ kilogram kg     │
		│ ○ kilopascal kPa  ○ megapascal MPa        │
		│ ○ microstrain µε  ○ millimetre mm         │
		│ ○ millivolt mV  ○ newton-metre Nm         │
		│ ▯▯▯▯ wlan                                 │
		╰───────────────────────────────────────────╯
	END
}

show_14_segments() {
	start vim878
	send '70 E0 00 27 16 90 81 26 81 16 05 4E 86 18 46 10 00 00 00 00 20 86 46'
	exits 0 show
	sed -i '1d;9,$d' /tmp/out
	diff - /tmp/out <<-END || fail "that is not ANYTHING"
		│  ━━━━━                      ━━━━━             ━━━━━             ━━━━━   │
		│ ┃     ┃  ┃╲    ┃   ╲   ╱      ┃     ┃     ┃     ┃     ┃╲    ┃  ┃        │
		│ ┃     ┃  ┃ ╲   ┃    ╲ ╱       ┃     ┃     ┃     ┃     ┃ ╲   ┃  ┃        │
		│  ━━ ━━                               ━━ ━━                         ━━   │
		│ ┃     ┃  ┃   ╲ ┃     ┃        ┃     ┃     ┃     ┃     ┃   ╲ ┃  ┃     ┃  │
		│ ┃     ┃  ┃    ╲┃     ┃        ┃     ┃     ┃     ┃     ┃    ╲┃  ┃     ┃  │
		│                                               ━━━━━             ━━━━━   │
	END
}

show_16_segments_and_half_a_digit() {
	start tool_mixed
	put elements 0,6,10,11,15-17,21,30
	prints show <<-END
		╭───────────────────╮
		│  ━━               │
		│      ╱         ┃  │
		│     ╱          ┃  │
		│  ━━               │
		│   ╱            ┃  │
		│  ╱             ┃  │
		│     ━━ ●          │
		│                   │
		│ ○ <a&b>           │
		╰───────────────────╯
		Lit, but not on this glass: output 21, backplane 0, and 1 more
	END
}

show_marks() {
	start tool_signs
	put text +7:
	prints show <<-END
		╭──────────────╮
		│        ━━━   │
		│  ┃        ┃● │
		│ ━╋━          │
		│  ┃        ┃● │
		│              │
		╰──────────────╯
	END
	put text -.7
	prints show <<-END
		╭──────────────╮
		│        ━━━   │
		│           ┃  │
		│ ━━━          │
		│           ┃  │
		│     ●        │
		╰──────────────╯
	END
}

show_svg() {
	start tool_mixed
	put elements 0,6,17
	exits 0 show --svg
	says out '>&#60;a&#38;b&#62;</text>'
	holds test "$(grep -c '<path.*z"/>' /tmp/out) $(grep -c '<path.*opacity' /tmp/out)" = '4 15'
}

# Between them these three digits tell all eight segments apart.
default_digits_show() {
	exits 0 show -w 300
	sed -i -E '1d;$d;s/^│ //;s/ *│$//' /tmp/out
	diff - /tmp/out <<-END || fail "that is not 2.47"
		 ━━━           ━━━
		    ┃  ┃   ┃      ┃
		 ━━━    ━━━
		┃          ┃      ┃
		 ━━━ ●
	END
}

show_default_glass() {
	start "$1"
	put text 2.47
	default_digits_show
}

show_without_a_device_tree() {
	attach empty
	put "/sys/bus/i2c/devices/i2c-$bus/new_device" 'pcf8576 0x38'
	use empty
	bind_display
	send '70 E0 00 B7 6A E0'
	default_digits_show
}

show_cascade() {
	start tool_cascade
	send '70 E5 00 B7' '72 E2 26 6A'
	prints show <<-END
		╭───────────────╮
		│  ━━━          │
		│     ┃  ┃   ┃  │
		│  ━━━    ━━━   │
		│ ┃          ┃  │
		│  ━━━ ●        │
		╰───────────────╯
	END
}

show_blink() {
	start four_digits
	put text 8888
	put blink 1
	exits 0 show
	says out ━━━
	exits 0 show --blink
	! grep -q ━ /tmp/out || fail "the other phase is not blank"
}

show_expander() {
	start expander
	send '74 00 01 00 06 80'
	prints show <<-END
		╭─────────────────────────────────────────────╮
		│   0-31  ●○○○○○○○ ○○○○○○○○ ○●●○○○○○ ○○○○○○○● │
		╰─────────────────────────────────────────────╯
	END
}

show_braille() {
	start nokia_r40
	send '78 F0 E0 18 8C 92 92 92 62' '78 F2 E3 17 80'
	prints show <<-END
		╭──────────────────────────────────────────────────────────────╮
		│ ⡔⠒⠂                                                          │
		│ ⣈⣉⠆                                                          │
		│                                                              │
		│                                                              │
		│                                                              │
		│                                                            ⢀ │
		╰──────────────────────────────────────────────────────────────╯
	END
}

# show_wraps BENCH COLUMNS MARK COUNT: nothing sticks out, and nothing is lost.
show_wraps() {
	start "$1"
	put display test
	exits 0 show -w "$2"
	holds test "$(grep -o "$3" /tmp/out | wc -l)" = "$4"
	holds test "$(head -n 1 /tmp/out | wc -c)" -le $(($2 * 3 + 1))
}

# A user cannot see the simulator, so for that user the display is as good as a real one.
driver_means_what_chips_show() {
	exits 0 show "$@"
	must as_member pcflcd show "$@" >/tmp/meant
	diff /tmp/out /tmp/meant || fail "the driver means something else"
}

# show_real_display BENCH TEXT [ICON]
show_real_display() {
	local setting

	start "$1"
	driver_means_what_chips_show
	[ $# = 2 ] || glow "$3" 1
	put text "$2"
	driver_means_what_chips_show --svg
	put draw_bank 1
	put text 1
	for setting in display=inverse display=off display=test display=on bank=1 bank=0; do
		put "${setting%=*}" "${setting#*=}"
		driver_means_what_chips_show
	done
	reads draw_bank 1
}

show_real_blinking() {
	start mux2
	put text 12
	put draw_bank 1
	put text 1
	put blink 1
	driver_means_what_chips_show --blink
	put blink_mode bank
	driver_means_what_chips_show --blink
	driver_means_what_chips_show
}

show_several() {
	start four_digits
	first=$bus-0038
	start direct
	exits 0 show
	says out "$first"
	says out "$bus-003a"
	complains 'choose one' show --svg
}

# An F in the top left corner of 32 x 8 dots, and a dot in the bottom right
plain_rows='11100000000000000000000000000000
10000000000000000000000000000000
11000000000000000000000000000000
10000000000000000000000000000000
00000000000000000000000000000000
00000000000000000000000000000000
00000000000000000000000000000000
00000000000000000000000000000001'
zeros='\x00\x00\x00'
raw_rows="\\xe0$zeros\\x80$zeros\\xc0$zeros\\x80$zeros\\x00$zeros\\x00$zeros\\x00$zeros$zeros\\x01"

# The chips have the picture when the command returns: no "soon".
letter_is_lit() {
	lit columns=0,0,0f0501 31.7
}

image_forms() {
	local form crlf_rows=${plain_rows//$'\n'/'\r\n'} spaced_rows=${plain_rows//0/0 }

	start mux8
	for form in "P1\\n32 8\\n$plain_rows\\n" \
		"P1 # one\\n# two\\n32\\t# three\\n 8\\n$spaced_rows" \
		"\\xef\\xbb\\xbfP1\\r\\n# 1 2\\r\\n32 8\\r\\n$crlf_rows\\r\\n" \
		"P4\\n32 8\\n$raw_rows" "P4 32 8#\\n$raw_rows\\n" \
		"P4\\r\\n# one\\r\\n32 8\\r\\n$raw_rows" "P4 32 8\\r\\n$raw_rows"; do
		put text ''
		lit
		echo -ne "$form" >/tmp/picture
		exits 0 image /tmp/picture
		letter_is_lit
	done
}

image_dots_that_look_like_text() {
	start mux8
	echo -ne "P4${1}32 8$1\\n# ${raw_rows:12}" >/tmp/picture
	exits 0 image - </tmp/picture
	lit 4.0 6.0 10.0 14.0 15.0 18.0 0.1 0.2 1.2 0.3 31.7
}

image_goes_to_the_shown_bank() {
	start mux8
	put bank 2
	echo -ne "P4 32 8 $raw_rows" >/tmp/picture
	exits 0 image /tmp/picture
	letter_is_lit
	put bank 0
	lit
}

# Rows of 6 dots are padded in the file and in the framebuffer.
image_on_a_split_matrix() {
	[ $# = 0 ] || first_depth "$1"
	start tool_split
	echo -ne 'P4 6 8 \xe3\x83\xc3\x83\x03\x03\x03\x07' >/tmp/picture
	exits 0 image /tmp/picture
	lit 31.3 32.3 33.3 31.2 31.1 32.1 31.0 2.0
	prints show <<-END
		╭────────╮
		│ █▀▀    │
		│ █▀     │
		│        │
		│      ▄ │
		╰────────╯
	END
}

# image_follows BENCH SIZE ELEMENT...: the picture is an F, which "show" draws upright.
image_follows() {
	start "$1"
	echo -ne "P4 $2 \\xe0\\x80\\xc0\\x80" >/tmp/picture
	head -c $((${2#* } - 4)) /dev/zero >>/tmp/picture
	exits 0 image /tmp/picture
	shift 2
	lit "$@"
	exits 0 show
	holds test "$(sed -n '2,3 s/ *│$//p' /tmp/out)" = "│ █▀▀
│ █▀"
}

bad_picture() {
	echo -ne "$2" >/tmp/picture
	complains "$1" image /tmp/picture
}

image_refuses() {
	start mux8
	zero_counters
	bad_picture 'is empty' ''
	bad_picture "is 8 x 32 dots, but the matrix of $bus-003c is 32 x 8" "P4 8 32 $raw_rows"
	bad_picture 'is a PNG picture' '\x89PNG\r\n'
	bad_picture 'is a grey PGM picture' 'P5 32 8 255 '
	bad_picture 'is UTF-16 text' '\xff\xfeP\x001\x00'
	bad_picture 'is not a PBM picture' 'hello'
	bad_picture 'the width in its header' 'P1 4294967328 8 '
	bad_picture 'the height in its header' 'P1 32 -8 '
	bad_picture 'ends in row 8 of 8' "P1 32 8 ${plain_rows%1}"
	bad_picture 'ends in row 8 of 8' "P4 32 8 ${raw_rows:4}"
	bad_picture "dot 32 of row 8 is '2'" "P1 32 8 ${plain_rows%1}2"
	bad_picture 'holds more' "P1 32 8 ${plain_rows}1"
	bad_picture 'holds more' "P4 32 8 ${raw_rows}x"
	bad_picture 'copied as text' "P4\\r\\n32 8\\r\\n\\r\\n${raw_rows:8} "
	# The last byte was an LF, and has become two.
	bad_picture 'copied as text' "P4\\r\\n32 8\\r\\n${raw_rows:4}\\r\\n"
	bad_picture 'was read as a line end' "P4\\n32 8\\r\\n${raw_rows:4}"
	bad_picture 'extra space or line' "P4\\n32 8 \\r\\n${raw_rows:8}\\x20\\x0c"
	bad_picture 'extra space or line' "P4\\n32 8\\n\\r\\n$raw_rows"
	complains 'No such file' image /tmp/absent
	complains 'Is a directory' image /tmp
	counts transfers = 0
}

image_needs_a_matrix() {
	start mux4
	bad_picture 'needs a dot matrix' 'P1 1 1 1'
}

image_reports_a_dead_bus() {
	start mux8
	expect_log
	fault absent
	bad_picture 'does not answer' "P4 32 8 $raw_rows"
}

begin_map() {
	[ -p /tmp/map.in ] || mkfifo /tmp/map.in /tmp/map.out
	pcflcd map /tmp/map.dtso </tmp/map.in >/tmp/map.out 2>/tmp/err &
	mapper=$!
	exec 5>/tmp/map.in 6</tmp/map.out
	at_end 'exec 5>&- 6<&-; wait; rm -f /tmp/map.*'
}

# asked COUNT ELEMENT ANSWER: just that element is lit when the question comes.
asked() {
	read -r value <&6
	[ "${value%/*} ${value#*] }" = "[$1 What is $2?" ] ||
		fail "expected question $1 for $2, got '$value'"
	lit "$2"
	echo "$3" >&5
}

map_ends() {
	wait "$mapper"
	holds test $? = "$1"
	lit
}

# A PCF8578 starts as a matrix, which has no "elements" file.
map_undo_and_resume() {
	start "$1"
	put display inverse
	put draw_bank 1
	begin_map
	asked 1 0.0 1a
	asked 2 0.1 1f
	asked 3 0.2 undo
	asked 2 0.1 1b
	asked 3 0.2 quit
	map_ends 3
	lacks /tmp/map.dtso

	begin_map
	asked 3 0.2 ''
	asked 4 0.3 'redo 0.0'
	asked 3 0.0 1c
	asked 4 0.3 'done'
	map_ends 0
	says map.dtso 'segments = <0xffff 0>, <0 1>, <0 0>, <0xffff 0>,'
}

map_refuses() {
	start "$1"
	zero_counters
	complains "$2" map /tmp/map.dtso </dev/null
	lacks /tmp/map.answers
	counts transfers = 0
}

run list_segments
run list_facts mux1 'mux rate     1:1' 'subaddress   0'
run list_facts bu9796 'mux rate     1:4, bias 1/2'
run list_facts lxd_h4235 'subaddresses 1, 0'
run list_facts tool_cascade 'subaddresses 2 at 0x39, 5 at 0x38'
run list_faults_and_cautious_mode
run list_several
run without_a_driver

run scan_finds_subaddresses
run scan_finds_subaddresses smbus-byte nack-errno=5
run scan_asks_first
run scan_spares_a_driver
run scan_doubts_a_full_house
run_each scan_spares_an_expander 0x39 0x3a 0x3e 0x3f
run scan_spares_an_expander 0x39 0
run scan_sets_an_expander_back 0x38 '70 01 70 5A'
run scan_sets_an_expander_back 0x3d '7A 6F 7A 5A'
run scan_sets_an_expander_back 0x38 '' pulled-down=0x01
run scan_sets_an_expander_back 0x3c '' pulled-down=0x0f 0x50
run scan_asks_again_where_a_read_is_answered 0x38 'The PCF8551 family'
run scan_asks_again_where_a_read_is_answered 0x3e 'No LCD chip'
run scan_asks_again_where_a_read_is_answered 0x3f 'The HT16C22'
run scan_takes_no_blank_matrix_for_an_expander
run scan_warns_of_an_adapter_that_cannot_read
run scan_knows_row_mode
for chip in bu9796 bu9792; do
	run scan_tells_families_apart $chip@0x3e:0 0x3e 'BU9796 family' \
		'bu9796, bu91796, bu9792, bu9797, bl55072a, aip31620e or gnv1792s'
done
run scan_tells_families_apart ht16c21@0x38:0 0x38 'HT16C21 family' 'ht16c21 or vk2c21'
run_each scan_sends_an_ht16c22_no_voltage_command '' smbus-byte no-read
run scan_tells_families_apart pcf8566@0x3e:0-6 0x3e 'PCF8566, subaddresses 0 1 2 3 4 5 6' \
	"pcf8566 or $(awk '$6 == "nxp,pcf8566" { print $1 }' /tests/chips)"
run scan_tells_families_apart pca8561@0x38:0 0x38 'PCF8551 family' 'pcf8551, pca8551 or pca8561'
run scan_tells_families_apart pcf85134@0x39:1,4 0x39 'PCF85134 family, subaddresses 1 4' \
	'pcf85134 or pcf8534a'

run show_meter
run show_14_segments
run show_16_segments_and_half_a_digit
run show_marks
run show_svg
run_families show_default_glass mux1 mux2 mux3 mux4 direct duplex
run show_without_a_device_tree
run show_cascade
run show_blink
run show_expander
run show_braille
run show_wraps mux4 80 ━━━ 60
run show_wraps vim878 68 ╲ 32
run show_wraps vim878 20 ╲ 32
run show_wraps nokia_r40 40 ⣿ 360
run show_wraps row_mode 84 █ 1280
run show_several
run show_real_display meter '12:34\n-5.6' wlan
run show_real_display icons_above 'Hi' alarm
run show_real_display turned_90 'F'
run show_real_display digit_beside_matrix '5°C'
run show_real_blinking

run image_forms
run_each image_dots_that_look_like_text '\n' '\r' '\r\n'
run image_goes_to_the_shown_bank
run image_on_a_split_matrix
run_each image_on_a_split_matrix 8 16 24 32
run image_follows turned_90 '8 32' 31.0 31.1 31.2 30.0 29.0 29.1 28.0
run image_follows tangled '3 8' 9.3 9.0 32.2 8.3 7.3 7.0 6.3
run image_refuses
run image_needs_a_matrix
run image_reports_a_dead_bus

run_each map_undo_and_resume mux4 mux8 tool_signs
run map_refuses meter 'has icons already'
run map_refuses tool_shared_sign 'has icons already'
run map_refuses nokia_r40 'has a smaller matrix'
run map_refuses expander 'has no glass'
