# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# The native tests are worth only as much as their stand-ins for the kernel. So each
# ready panel gets the same writes natively and in a guest, and all results must be equal.
# native: yes
# kernel: stock
# shellcheck source=tools/tests/lib/suite.sh
. ../lib/suite.sh

# Prints what the last write has done. The write to "display" waits for the chips.
note() {
	put display on
	get text
	echo "$1: text '$value'"
	get "$sim/glass"
	echo "$value"
}

write_each_way() {
	locate text
	try_put "$1\\n" || echo "text: ${value##*: }"
	note "'$1' to text"
	locate line0
	try_put "1$1\\n" || echo "line0: ${value##*: }"
	note "'1$1' to line0"
	lcd "\\f8.8\\r$1\\n$1\\e[Lx0y0;$1\\e[Lk"
	note "'$1' to /dev/lcd"
	[ -z "$linedisp" ] || put "$linedisp/message" "$1"
	note "'$1' to linedisp"
}

write_all() {
	local align text

	linedisp=
	# A matrix has neither.
	[ ! -e "$dev/elements" ] || { find_linedisp && put "$linedisp/scroll_step_ms" 0; }
	for align in none left right; do
		put align $align
		# The last has Latin-1, a surrogate and an overlong form, which are no UTF-8.
		for text in -12.5°C '+.5 kg' 12:34 1013.256789012 'Wé€😀' '\xb0\xed\xa0\x80\xc0\xaf'; do
			write_each_way "$text"
		done
	done
}

# The native run leaves its results where stage.sh finds them.
panel() {
	start "${1//-/_}"
	write_all >"$tmp/results"
	must grep -q ' [0-9][-0-9,]*\\n$' "$tmp/results"
	if [ -n "${NATIVE:-}" ]; then
		must install -D "$tmp/results" "$NATIVE/agreement/$1"
	else
		must diff "/tests/agreement/$1" "$tmp/results"
	fi
}

while read -r name _ <&4; do
	run panel "$name"
done 4<"$panels"
