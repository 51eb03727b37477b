# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# In the guest: a glass on a PCF8566 of the simulator $sim, and a person who looks at it.

# The salvaged board of vogelchr/pcf8566-linux-i2c: a to g and the point of each digit
board='
19.0 21.0 21.1 19.2 22.1 22.0 19.1 16.2
15.0 18.0 18.1 15.2 16.1 16.0 15.1 13.2
12.0 10.0 10.1 12.2 13.1 13.0 12.1 10.2
9.0 7.0 7.1 9.2 14.1 14.0 9.1 7.2
6.0 1.0 1.1 6.2 4.1 4.0 6.1 1.2
0.0 4.2 3.2 0.2 3.1 3.0 0.1'

# Says what a person would see. It looks at the chip, and not at the question.
look() {
	local lit='' chip mux list element index=0

	while read -r chip _ _ mux list; do
		[ "$chip" != pcf8566 ] || lit=$((list / mux)).$((list % mux))
	done <"${sim:?}/glass"

	set -- a b c d e f g dp
	for element in $board; do
		if [ "$element" = "$lit" ]; then
			shift $((index % 8))
			echo "$((index / 8 + 1))$1"
			return
		fi
		index=$((index + 1))
	done
	echo nothing
}
