# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# Displays that "pcflcd attach" makes.
# shellcheck disable=SC2034 # the suites read what is set here
: "${bus=}" "${tmp=}"

configfs=/sys/kernel/config/pcflcd
meter=/tests/overlays/pcflcd-meter.dtbo

# plug_in [CHIPS]: a bus without a display. Sets $name, $dev and $item for one at 0x38.
# shellcheck disable=SC2120 # the chips are optional
plug_in() {
	attach empty "$@"
	name=$bus-0038
	dev=/sys/bus/i2c/devices/$name item=$configfs/$name
	echo 1 >/sys/bus/i2c/drivers_autoprobe
	at_end forget_attached
}

forget_attached() {
	echo 0 >/sys/bus/i2c/drivers_autoprobe
	rmdir $configfs/* 2>/dev/null
	rm -rf /etc/pcflcd
}

# attaches [OPTION] DESCRIPTION
attaches() {
	exits 0 attach "$bus" "$@"
	reads "$tmp/out" "$name"
}
