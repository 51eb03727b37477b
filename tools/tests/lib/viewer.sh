# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# A simulated user of "pcflcd selftest". It compares the test's drawings with the glass, of which
# it learns only through the simulator's files. Its eyes are "pcflcd show", in a mock sysfs that
# has the description of the true glass, and what the simulated chips light on that.
: "${sim=}" "${tmp=}"

truth=$tmp/truth
eyes=$truth/kernel/debug/pcflcd-sim/i2c-1/glass
# Two elements of the first chip that lie the other way round than in the true description
swapped=''
# The reply to the offer of cautious mode, and a picture to which the reply is no in any case
try_cautious=y deny=''
# A command that runs before each reply, with the picture's name in $picture. If the command
# fails, the question gets no reply.
before_reply=:

# glass_is BENCH: the true glass is what that bench's display describes.
glass_is() {
	local node device

	node=$(echo /sys/firmware/devicetree/base/bench_"$1"/i2c-bus/display@*)
	device=$truth/i2c-1/1-00${node##*@}
	rm -rf "$truth"
	mkdir -p "$device/driver" "${eyes%/*}" "$truth/bus/i2c"
	ln -s "$truth/i2c-1" "$truth/bus/i2c/devices"
	ln -s "$node" "$device/of_node"
	echo clone >"$device/name"
	: >"$eyes"
	blank=$(PCFLCD_SYSFS=$truth pcflcd show)
	backplanes=$(PCFLCD_SYSFS=$truth pcflcd list 2>/dev/null | sed -n 's/.*mux rate *1:\([0-9]*\).*/\1/p')

	awk -v mux="$backplanes" '{ print $1, $2, $3, mux, "0-99999" }' "$sim/glass" >"$eyes"
	full=$(PCFLCD_SYSFS=$truth pcflcd show | grep -v '^Lit, but')
}

# look [FILE]: sets $seen. A PCF8576 drives all four backplane pins at any rate (data sheet, 6.10):
# in static drive alike, at 1:2 in the pairs 0 and 2, 1 and 3, and at 1:3 pin 3 like pin 1.
look() {
	awk -v pins="$backplanes" -v swapped="$swapped" '
		function light(element) {
			if (NR == 1 && element in other) element = other[element]
			list = list (list == "" ? "" : ",") element
		}
		BEGIN { if (split(swapped, pair)) { other[pair[1]] = pair[2]; other[pair[2]] = pair[1] } }
		$4 == pins && swapped == "" || $5 == "-" { print; next }
		{
			repeats = $1 ~ /^pcf85(1?76|66|1?62)/
			list = ""
			for (r = split($5, ranges, ","); r; r--) {
				last = ends[split(ranges[r], ends, "-")]
				for (i = ends[1] + 0; i <= last + 0; i++)
					for (pin = 0; pin < pins; pin++)
						if (i % $4 == (!repeats ? pin : $4 == 3 && pin == 3 ? 1 : pin % $4))
							light(int(i / $4) * pins + pin)
			}
			print $1, $2, $3, pins, list == "" ? "-" : list
		}' "$sim/${1:-glass}" >"$eyes"
	seen=$(PCFLCD_SYSFS=$truth pcflcd show)
	seen=${seen%$'\n'Lit, but*}
}

blinks() {
	look
	[ "$seen" != "$blank" ] && look glass_blink && [ "$seen" = "$blank" ]
}

# agrees QUESTION: $drawing is the last one that the test has printed.
agrees() {
	case $1 in
	*'cautious mode?') [ "$try_cautious" = y ] ;;
	*'twice a second?') blinks && state_has pcf blink=2 ;;
	*'at any other rate?') blinks ;;
	*'show just this?') look && [ "$seen" = "$drawing" ] ;;
	*'every part of your glass lit?') look && [ "$seen" = "$full" ] ;;
	'Is the glass blank?') look && [ "$seen" = "$blank" ] ;;
	'Is anything lit?') look && [ "$seen" != "$blank" ] ;;
	'Are '?' or more things lit?')
		look && [ "$(echo "$seen" | grep -oE '━━━|┃|●' | wc -l)" -ge "${1:4:1}" ]
		;;
	*) fail "the user does not understand: $1" ;;
	esac
}

# Reads the test's output, and copies it to $tmp/out. Replies on descriptor 5.
view() {
	local line drawing='' picture='' denied=''

	while IFS= read -r line; do
		echo "$line"
		case $line in
		'['*'] '*) picture=${line#*] } ;;
		╭*) drawing=$line ;;
		│* | ╰*) drawing=$drawing$'\n'$line ;;
		*'?')
			$before_reply || continue
			if [ "$picture" = "$deny" ] && [ -z "$denied" ]; then
				denied=1
				echo n >&5
			elif agrees "$line"; then
				echo y >&5
			else
				echo n >&5
			fi
			;;
		esac
	done >"$tmp/out"
}

# sits_test STATUS [COMMAND...]: runs the test, behind COMMAND if there is one.
sits_test() {
	local wanted=$1 status=0

	shift
	[ -p "$tmp/viewer.out" ] || mkfifo "$tmp/viewer.out" "$tmp/viewer.in"
	"$@" pcflcd selftest <"$tmp/viewer.out" >"$tmp/viewer.in" 2>"$tmp/err" &
	tester=$!
	view 5>"$tmp/viewer.out" <"$tmp/viewer.in"
	wait $tester || status=$?
	[ $status = "$wanted" ] || fail "status $status, not $wanted: $(tail -n 40 "$tmp/out" "$tmp/err")"
}
