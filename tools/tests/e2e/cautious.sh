# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# pcflcd.cautious, on chips that do less than their data sheets say.
# prefers: checked
# shellcheck source=tools/tests/lib/suite.sh
. ../lib/suite.sh

worst='forgetful no-run-on no-data-ack ignore-nak'

start_cautious() {
	be_cautious
	attach_as "$@"
	bind_display
}

# elements_arrive BENCH ELEMENTS WORDS: at both ends of both chips, and in both banks.
elements_arrive() {
	local last=$(($2 - 1)) middle=$(($2 / 2)) list

	start_cautious "$1" "$3"
	for list in "0-$last" 0,1 "$((middle - 1))-$middle" "1,$middle,$last"; do
		put elements "$list"
		lit "list=$list"
	done
	put draw_bank 1
	put elements "2-$last"
	lit "list=$list"
	put bank 1
	lit "list=2-$last"
}

text_arrives() {
	start_cautious meter "$worst"
	lcd '\f23.5\n123456'
	soon shows '23.5|123456'
	put blink 2
	state pcf blink=2
}

# picture_arrives BENCH WIDTH HEIGHT WORDS
picture_arrives() {
	start_cautious "$1" "$4"
	[ "$1" != matrix_pair ] || wire row_mode
	find_fb
	for seed in 1 2; do
		random_picture $seed $(($2 * $3 / 8))
		must cat /tmp/picture >"$fb"
		soon lit "picture=/tmp/picture,$2"
	done
	# The probe has read the RAM back too, and logged nothing.
	must cat "$dev/ram" >/dev/null
}

only_character_access_and_no_start_bank() {
	start_cautious matrix_pair ''
	wire row_mode
	put text 'S S S\n S S S\nSS SS\n  SS'
	put text ' S S S\nSS SS\n  SS\nS'
	shows ' S S S|SS SS|  SS|S'
	state pcf8579 start_bank=0 access=character

	find_fb
	random_picture 1 320
	must cat /tmp/picture >"$fb"
	soon lit picture=/tmp/picture,80
	state pcf8579 access=character
}

# Address, mode, select, pointer and one byte, even for a chip that cannot stretch.
data_is_paced() {
	start_cautious fast_pair ''
	zero_counters
	put text 88888888
	counts longest = 5
}

# What the other cases would come to without the parameter.
is_needed() {
	tolerate errors garbage nacks
	expect_log
	attach_as static_pair "$1"
	find_driver
	try_to_bind && echo 0-79 >"$dev/elements"
	count errors
	[ "$value" != 0 ] || [ ! -e "$dev/driver" ] || fail "the chips made no difference"
}

# adapter_that_needs_an_acknowledge BENCH [WORD]
adapter_that_needs_an_acknowledge() {
	be_cautious
	tolerate nacks
	attach_as "$1" "no-data-ack ${2:-}"
	probe_fails ENXIO
	logged 1 'acknowledges data*try i2c-gpio'
}

# adapter_with_short_writes BENCH WORDS
adapter_with_short_writes() {
	be_cautious
	attach_as "$1" "$2"
	probe_fails any
	logged 1 'pcflcd.cautious needs*try i2c-gpio'
}

loss_is_noticed_though_data_is_not_acknowledged() {
	start_cautious mux4 "$worst"
	fault absent
	refuses EREMOTEIO text 12
	logged 1 'display lost'
	# The next try begins while the chip is still away.
	fault byte 0
	soon shows 12
	soon logged 1 'display is back'
}

holds_for_displays_probed_afterwards() {
	start mux4
	be_cautious
	put text 1
	zero_counters
	put text 2
	counts bytes = 3

	unbind_display
	bind_display
	be_bold
	put text 1
	zero_counters
	put text 2
	counts bytes = 9
}

for words in 'forgetful no-run-on' "$worst" "$worst seed=1"; do
	run elements_arrive static_pair 80 "$words"
	run elements_arrive triplex_pair 240 "$words"
	run elements_arrive direct_pair 64 "$words"
	run elements_arrive framed_pair 120 "$words"
	run elements_arrive bu9796 80 "$words"
	run elements_arrive bu9792 144 "$words"
	run elements_arrive ht16c22 172 "$words"
	run elements_arrive pcf8551 108 "$words"
	run picture_arrives matrix_pair 80 32 "$words"
done
run picture_arrives mux8 32 8 "$worst"
run text_arrives
run only_character_access_and_no_start_bank
run data_is_paced
run_each is_needed forgetful no-run-on 'no-data-ack ignore-nak'
run adapter_that_needs_an_acknowledge mux4
run adapter_that_needs_an_acknowledge bcm2835 false-ignore-nak
run adapter_with_short_writes mux4 smbus-byte
run adapter_with_short_writes pcf85134 max-write=9
run loss_is_noticed_though_data_is_not_acknowledged
run holds_for_displays_probed_afterwards
