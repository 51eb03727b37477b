# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# shellcheck disable=SC2034 # the suites and checks.sh read what is set here
# What the glass of the shared benches is like, from the data sheets and the
# panels' own projects. programs/glass.c explains the notation.

# The example digit of the PCF8576 data sheet, in each drive mode
example1='2.0 1.0 0.0 6.0 5.0 3.0 4.0 7.0'
example2='0.0 0.1 2.1 3.0 2.0 1.0 1.1 3.1'
example3='1.0 0.0 0.2 1.1 2.1 2.0 1.2 0.1'
example4='0.0 0.2 0.1 1.3 1.1 1.0 1.2 0.3'

# example OUTPUT: the data sheet's digit at 1:4, from there.
example() {
	local n=$1 m=$(($1 + 1))

	echo "$n.0 $n.2 $n.1 $m.3 $m.1 $m.0 $m.2 $n.3"
}

# A segment byte of the PCF8577C
byte_wiring='0.0 1.0 2.0 3.0 4.0 5.0 6.0 7.0'

# duplex_wiring CHIPS: the even bytes are on BP1, the odd ones on BP2.
duplex_wiring() {
	local byte=0 bit

	wiring=
	while [ $byte -lt $(($1 * 8)) ]; do
		for bit in 0 1 2 3 4 5 6 7; do
			wiring="$wiring $((byte % 2 ? byte * 4 - 4 + bit : byte * 4 + bit)).$((byte % 2))"
		done
		wiring="$wiring ;" byte=$((byte + 1))
	done
}

meter_wiring='
	1.3 1.2 1.1 0.0 0.1 0.3 0.2 1.0 ;
	3.3 3.2 3.1 2.0 2.1 2.3 2.2 3.0 :7.0 ;
	5.3 5.2 5.1 4.0 4.1 4.3 4.2 5.0 ;
	7.3 7.2 7.1 6.0 6.1 6.3 6.2 |
	23.0 23.1 23.2 24.3 24.2 24.0 24.1 23.3 ;
	21.0 21.1 21.2 22.3 22.2 22.0 22.1 21.3 :8.0 ;
	19.0 19.1 19.2 20.3 20.2 20.0 20.1 19.3 ;
	15.0 15.1 15.2 16.3 16.2 16.0 16.1 15.3 :8.1 ;
	13.0 13.1 13.2 14.3 14.2 14.0 14.1 13.3 ;
	11.0 11.1 11.2 12.3 12.2 12.0 12.1'

thermometer_wiring='
	1.3 1.2 1.1 0.0 0.1 0.3 0.2 1.0 x3+2 ; 7.3 7.2 7.1 6.0 6.1 6.3 6.2 |
	9.3 9.2 9.1 8.0 8.1 8.3 8.2 ; 11.3 11.2 11.1 10.0 10.1 10.3 10.2 11.0 ;
	13.3 13.2 13.1 12.0 12.1 12.3 12.2'

# The VIM-878 has four outputs a digit: DEF', LKJI, .CBA and MNGH.
vim878_wiring() {
	local d l p m

	wiring=
	set -- 39 38 37 36 35 34 33 24 23 22 21 20 19 18 17 16
	for m in 0 2 4 6 8 10 12 14; do
		d=$1 l=$2 p=$((m + 1))
		wiring="$wiring $p.3 $p.2 $p.1 $d.0 $d.1 $d.2 $m.2 $l.1"
		wiring="$wiring $m.3 $l.3 $l.2 $m.1 $m.0 $l.0 $p.0 ;"
		shift 2
	done
}

# wire BENCH: sets what "shows" needs to know, and $other_pins to a term for the simulated
# chip's segment pins that are backplanes or VLCD.
wire() {
	wiring='' order='' cell_width='' other_pins=''
	case $1 in
	mux1) wiring="$example1 x5+8" ;;
	mux2) wiring="$example2 x10+4" ;;
	mux3) wiring="$example3 x13+3" ;;
	mux4) wiring="$example4 x20+2" ;;
	bu9796) wiring="$example4 x10+2" ;;
	bu9792) wiring="$example4 x18+2" ;;
	ht16c21) wiring='4.0 4.1 4.2 4.3 4.4 4.5 4.6 4.7 x16+1' other_pins=list=0-31 ;;
	ht16c22) wiring="$example4 x21+2" other_pins=list=172-175 ;;
	pcf8551) wiring="$example3 x12+3" ;;
	pcf85134) wiring="$example2 x15+4" ;;
	four_digits) wiring="$example4 x4+2" ;;
	sixteen_chips) wiring="$example4 x320+2" ;;
	direct) wiring="$byte_wiring x4+8" ;;
	duplex) duplex_wiring 1 ;;
	meter) wiring=$meter_wiring ;;
	thermometer) wiring=$thermometer_wiring ;;
	vim878) vim878_wiring ;;
	mux8 | mux16 | mux24 | mux32 | icons_above) cell_width=6 ;;
	row_mode | band_upside_down) cell_width=6 order='1 2' ;;
	largest) cell_width=6 order=$(seq 32) ;;
	nokia_r40) cell_width=5 ;;
	esac
}
