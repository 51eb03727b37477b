#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# In the guest: from an unknown board to 23.5, by the commands that pcflcd itself prints.
# Then the saved displays come back, at boot and on USB.

PATH=/usr/local/bin:$PATH
devices=/sys/bus/i2c/devices
simulator=/sys/bus/platform/drivers/pcflcd-sim
# shellcheck source=tools/tests/host/tool-map/board.sh
. /parts/board.sh

# step FUNCTION: one case. The later ones build on it, so a failure ends the suite.
step() {
	(set -ex && "$1") >/tmp/step 2>&1
	# shellcheck disable=SC2181 # as a condition it would lose "set -e"
	if [ $? = 0 ]; then
		echo "ok $1"
		echo >/progress
	else
		tail -n 30 /tmp/step | sed 's/^/# /'
		journalctl -q -t pcflcd | sed 's/^/# /'
		echo "not ok $1"
		exit 1
	fi
}

soon() {
	local tries=300

	until "$@"; do
		[ $((tries -= 1)) != 0 ] || return 1
		sleep 0.2
	done
}

# Sets $sim and $bus, whose number changes.
find_simulator() {
	sim=$(echo /sys/kernel/debug/pcflcd-sim/i2c-*)
	bus=${sim##*-}
}

sudo() {
	"$@"
}

# follow COMMAND: the last message, in /tmp/said, has advised just this. Runs it.
follow() {
	[ "$(sed -n 's/^  sudo //p' /tmp/said)" = "$1" ]
	eval "$(grep '^  sudo ' /tmp/said)"
}

# How many things an output lights in static drive, where it drives all backplanes alike.
count() {
	# shellcheck disable=SC2086 # one line each
	printf '%s\n' $board | grep -c "^$(awk '$1 == "pcf8566" { print $5 }' "$sim/glass")\\." || true
}

# converse MAP-ARGUMENT...: answers as a person who looks at the glass.
converse() {
	local question

	: >/tmp/said
	# shellcheck disable=SC2094 # it is a pipe
	pcflcd map "$@" </tmp/replies | while IFS= read -r question; do
		echo "$question" >>/tmp/said
		case $question in
		How\ many*) count ;;
		*What\ is*) look ;;
		*That\ was\ all*) echo ;;
		esac
	done >/tmp/replies
}

# lit CHIP ELEMENTS
lit() {
	[ "$(awk -v chip="$1" '$1 == chip { print $5 }' "$sim/glass")" = "$2" ]
}

# From the board's wiring, as output * 3 + backplane: 2 is 57 58 59 63 67 on the first digit,
# 3 with its point is 41 45 46 47 54 55 on the second, and 5 is 31 36 37 38 39 on the third.
the_board_shows_text() {
	# The link "driver" appears before the probe, and the driver's own files after it.
	soon test -e "$devices/$bus-003e/charlcd"
	echo 1 >"$devices/$bus-003e/charlcd"
	printf '\f23.5\n' >/dev/lcd
	soon lit pcf8566 31,36-39,41,45-47,54-55,57-59,63,67
}

scan_and_attach() {
	[ ! -e /sys/firmware/devicetree ]
	if pcflcd list 2>/tmp/said; then false; fi
	grep 'pcflcd scan N' /tmp/said
	pcflcd scan --yes "$bus" 0x3e 2>/tmp/said
	follow "pcflcd attach $bus pcf8576,pcf8566,mux=1"
	grep '^pcf8566.* mux=1' "$sim/state"
}

find_the_rate() {
	converse --find-mux
	follow "pcflcd attach $bus pcf8576,pcf8566,mux=3,bias=3"
	grep '^pcf8566.* mux=3' "$sim/state"
}

map_and_attach_the_result() {
	converse 'my board.dtso'
	follow "pcflcd attach --save $bus my\\ board.dtso"
	rm 'my board.dtso'
	echo 23.5 >/dev/lcd
	the_board_shows_text
	pcflcd list | grep "^$bus-003e: pcf8566, 6x1 characters"
	pcflcd show | grep ●
}

# Leaves the system as a reboot would, but with another number for the simulator's bus.
forget_all_but_the_files() {
	echo pcflcd-sim.0 >$simulator/unbind
	rmdir /sys/kernel/config/pcflcd/*
	rmmod pcflcd-attach pcf8576
	umount /sys/kernel/config
	rmmod configfs
	rmmod i2c-stub || modprobe i2c-stub chip_addr=0x3e
	echo pcflcd-sim.0 >$simulator/bind
	[ ! -e "$sim" ]
	find_simulator
}

comes_back_with_udev_alone() {
	forget_all_but_the_files
	/lib/systemd/systemd-udevd --daemon
	udevadm trigger --action=add --subsystem-match=i2c
	the_board_shows_text
	udevadm settle
	[ "$(echo $devices/*-003e)" = "$devices/$bus-003e" ]
	udevadm control --exit
}

comes_back_when_systemd_boots() {
	forget_all_but_the_files
	rm -r /run/udev
	mount -t tmpfs tmpfs /run
	unshare -pf --mount-proc sh -c 'mount --bind /dev/null /dev/console
		exec /lib/systemd/systemd --unit=basic.target' </dev/null >/dev/null 2>&1 &
	the_board_shows_text
	soon sh -c "journalctl -t pcflcd | grep $bus-003e"
}

find_usb_bus() {
	usb=$(grep -l i2c-tiny-usb $devices/i2c-*/name) || return
	usb=${usb%/name} usb=${usb##*-}
}

# systemd has a PID namespace of its own, and talks only to programs in there.
is_idle() {
	nsenter -p -m -t "$(pidof systemd)" sh -ec 'udevadm settle
		systemctl list-units --all --plain "run-*.service" >/tmp/units' &&
		! grep pcflcd /tmp/units
}

# plug_in [SERIAL]: a USB adapter, whose wires lead to the simulator. Sets $usb to its bus.
plug_in() {
	mount -t gadgetfs gadgetfs /tmp/gadget
	tiny-usb /tmp/gadget/* "/dev/i2c-$bus" "$@" &
	soon find_usb_bus
	soon is_idle
}

unplug() {
	killall tiny-usb
	soon umount /tmp/gadget
	soon test ! -e "$devices/i2c-$usb"
}

# The meter's 2, 3 with its point, and 5, as output * 4 + backplane
the_meter_shows_text() {
	echo 23.5 >"$devices/$usb-0038/text"
	lit pcf8576 0-2,6-8,10,12-16,18-19,21,23
}

a_usb_adapter_is_known_by_its_port() {
	modprobe dummy_hcd num=2
	modprobe -a gadgetfs i2c-tiny-usb
	mkdir /tmp/gadget
	plug_in
	[ "$(pcflcd attach --save "$usb" pcflcd-meter 2>&1)" = "$usb-0038" ]
	ls /etc/pcflcd/usb-0403:c631-dummy_hcd.0-1-i2c-tiny-usb@38.dtb
	the_meter_shows_text
	echo 8 >"$devices/$usb-0038/text"
	unplug

	first=$usb
	modprobe i2c-stub chip_addr=0x38
	plug_in
	[ "$usb" != "$first" ]
	the_meter_shows_text
	unplug
}

a_usb_adapter_is_known_by_its_serial_number() {
	plug_in '../A 1'
	[ ! -e "$devices/$usb-0038" ]
	pcflcd attach --save "$usb" pcflcd-meter
	ls /etc/pcflcd/usb-0403:c631-.._A_1-i2c-tiny-usb@38.dtb
	unplug

	# Something else takes the first port, so the adapters go into the second.
	modprobe g_mass_storage removable=1
	for other in '' B; do
		plug_in $other
		[ ! -e "$devices/$usb-0038" ]
		unplug
	done
	plug_in '../A 1'
	the_meter_shows_text
}

detach_undoes_both() {
	find_usb_bus
	pcflcd detach "$usb-0038"
	lit pcf8576 -
	unplug
	plug_in '../A 1'
	[ ! -e "$devices/$usb-0038" ]
	unplug
}

uninstalling_detaches() {
	/usr/local/share/pcflcd/setup detach-displays
	[ ! -e "$devices/$bus-003e" ]
	lit pcf8566 -
	rmmod pcflcd-attach
	is_idle
}

cd /tmp || exit
mkdir -p /run
mkfifo replies
echo 'root:x:0:0::/:/bin/sh' >/etc/passwd
modprobe i2c-dev
modprobe pcflcd-sim chips='pcf8566@0x3e:0 pcf8576@0x38:0'

for name in scan_and_attach find_the_rate map_and_attach_the_result comes_back_with_udev_alone \
	comes_back_when_systemd_boots a_usb_adapter_is_known_by_its_port \
	a_usb_adapter_is_known_by_its_serial_number detach_undoes_both uninstalling_detaches; do
	find_simulator
	step $name
done
