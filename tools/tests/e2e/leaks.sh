# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# Bind cycles under kmemleak, which is too slow to leave on for the other suites.
# kernel: checked
# boot: -a kmemleak=on
# shellcheck source=tools/tests/lib/suite.sh
. ../lib/suite.sh
# shellcheck source=tools/tests/lib/busy.sh
. /tests/lib/busy.sh
# shellcheck source=tools/tests/lib/attached.sh
. /tests/lib/attached.sh

cycles=3
[ -z "$SOAK" ] || cycles=100

# kmemleak reports only what is 5 s old, and unchanged since the scan before.
nothing_leaked() {
	local kmemleak=/sys/kernel/debug/kmemleak

	must detach_all
	put $kmemleak scan
	nap 5.5
	put $kmemleak scan
	# Some kernels' gpiolib loses the label of a line that is held while its chip goes.
	# shellcheck disable=SC2016 # awk expands it
	must awk '/^unreferenced/ { n++ } { text[n] = text[n] $0 "\n" }
		END { for (n in text) if (text[n] !~ /desc_set_label/) printf "%s", text[n] }' \
		$kmemleak >/tmp/leaks
	sed 's/^/# /' /tmp/leaks
	must test ! -s /tmp/leaks
}

cycle() {
	use meter
	bind_display
	find_linedisp
	put "$linedisp/message" 1.2.3.4.5.6
	lcd '\f\n12'
	glow wlan 2
	unbind_display

	use nokia_r40
	bind_display
	put text S
	find_fb
	must noise modes $cycles 10 "$fb"
	put text S
	shows S
	unbind_display

	use expander
	bind_display
	unbind_display
}

failed_probes() {
	expect_log
	attach wrong_last_led
	probe_fails EINVAL
	use nokia_r40
	fault absent
	probe_fails ENXIO
	fault none
}

removal_in_use() {
	local bench

	for bench in meter nokia_r40 expander; do
		use $bench
		bind_display
	done
	get_busy meter nokia_r40 expander
	must detach_all
	must stop_using
}

# A display is replaced, loses its adapter, and gets a description that ends too early.
attached_displays() {
	plug_in
	attaches $meter
	attaches $meter
	put "$simulator_driver/unbind" bench_empty
	must cp "$item/description" /tmp/whole
	head -c -20 /tmp/whole >"$item/description"
	refuses EINVAL "$item/live" 1
	forget_attached
}

bind_cycles() {
	attach meter
	attach nokia_r40
	attach expander
	while [ $((cycles--)) != 0 ]; do
		cycle
	done
	failed_probes
	removal_in_use
	attached_displays
	nothing_leaked
}

run bind_cycles
