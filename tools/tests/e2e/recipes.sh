# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# The manual's recipes, as a member of the group runs them on Debian with systemd.
# boot: -f Documentation/recipes.rst:/manual.rst
# kernel: stock
# system: systemd udev bash coreutils dash findutils hostname mawk python3-pil
# shellcheck source=tools/tests/lib/suite.sh
. ../lib/suite.sh
# shellcheck source=tools/tests/lib/manual.sh
. /tests/lib/manual.sh

root=/debian

# Does what the packages' scripts would. The cases load the drivers, so udev gets our rule alone.
prepare_debian() {
	printf '%s\n' root:x:0:0::/:/bin/sh pi:x:1000:1000::/:/bin/bash >$root/etc/passwd
	printf '%s\n' root:x:0: pi:x:1000: pcflcd:x:900:pi >$root/etc/group
	ln -s mawk $root/usr/bin/awk
	cp /bin/pcflcd $root/usr/bin
	rm $root/lib/udev/rules.d/* $root/lib/systemd/system/*.wants/*
	cp /tests/60-pcflcd.rules $root/lib/udev/rules.d
	mount --bind $root $root
	mount --rbind /dev $root/dev
	mount --bind /dev/null $root/dev/console
	mount --rbind /sys $root/sys
}

# Sets $systemd to the process that is the first in there.
boot_debian() {
	(container=pcflcd unshare -m -p -f chroot $root /lib/systemd/systemd \
		--unit=multi-user.target >/dev/null 2>&1 7>&- 30>&- 32>&- &)
	until systemd=$(pidof systemd) && in_debian systemctl start systemd-udevd 2>/dev/null; do
		nap 0.5
	done
}

in_debian() {
	nsenter -t "$systemd" -m -p -r -w /usr/bin/env PATH=/usr/bin:/bin:/usr/sbin LANG=C.UTF-8 "$@"
}

# cook NAME PROGRAM: root runs the lines that start with sudo, then the member the others.
cook() {
	local command

	recipe "$1" >/tmp/recipe
	while read -r command; do
		# shellcheck disable=SC2086 # it is a command line
		case $command in
		'sudo modprobe '*) must ${command#sudo } ;;
		'sudo '*) must in_debian ${command#sudo } 2>/dev/null ;;
		esac
	done </tmp/recipe
	sed '/^sudo /d' /tmp/recipe >$root/recipe
	in_debian chroot --userspec=pi / "$2" /recipe
}

# keep_cooking NAME: a recipe that never ends runs until the case does.
keep_cooking() {
	cook "$1" bash 2>/dev/null &
	at_end 'killall -q bash pcflcd mpc; wait'
}

plug() {
	start "$1"
	must in_debian udevadm settle
}

is_waiting_to_restart() {
	in_debian systemctl show lcd-clock -p SubState | grep -q auto-restart
}

clock() {
	plug meter
	recipe clock-unit >$root/etc/systemd/system/lcd-clock.service
	at_end in_debian systemctl stop lcd-clock
	date -s 12:34:00 >/dev/null
	must cook clock bash
	at_last reads text 12:34
	soon shows 12:34
	holds test -L $root/etc/systemd/system/multi-user.target.wants/lcd-clock.service

	unbind_display
	soon holds is_waiting_to_restart
	bind_display
	date -s 23:59:00 >/dev/null
	at_last reads text 23:59
	soon shows 23:59
}

# QEMU has no sensor. The icon is that of the thermometer's own project.
temperature() {
	local sensor=/sys/class/thermal/thermal_zone0

	plug thermometer
	must in_debian mount -t tmpfs none ${sensor%/*}
	must in_debian sh -c "mkdir $sensor; echo 48312 >$sensor/temp"
	at_end reset_lcd
	keep_cooking temperature
	at_last reads text 48.3°C
	soon shows ' 48.3' 7.0
	must in_debian sh -c "echo 9060 >$sensor/temp"
	at_last reads text 9.1°C
	soon shows '  9.1' 7.0
}

sensors() {
	local sensor=/sys/class/hwmon/hwmon1

	plug thermometer
	must in_debian mount -t tmpfs none ${sensor%/*}
	must in_debian sh -c "mkdir $sensor; cd $sensor; echo 21549 >temp1_input; echo 48250 >humidity1_input"
	keep_cooking sensors
	at_last reads text '21.55°C\n48.3%'
	soon shows '21.55|48.3' 7.0 13.0
	must in_debian sh -c "echo 99960 >$sensor/humidity1_input"
	at_last reads line1 100%
	soon shows '21.55|100' 7.0 13.0
}

# The network comes up after the service, and the display goes away for a while.
address() {
	plug vim878
	put text 8
	recipe address-unit >$root/etc/systemd/system/lcd-address.service
	at_end in_debian systemctl stop lcd-address
	must cook address bash
	at_last reads text ''
	holds test -L $root/etc/systemd/system/multi-user.target.wants/lcd-address.service

	must modprobe dummy numdummies=1
	must ip address add 192.168.100.200/24 dev dummy0
	must ip link set dummy0 up
	at_last reads text '0.200   1'
	unbind_display
	bind_display
	at_last reads text 192.168.10
	must ip address flush dev dummy0
	must ip address add 10.0.0.7/24 dev dummy0
	at_last reads text 10.0.0.7
	soon shows 10.0.0.7
}

# The stand-in for mpc prints the file "song", and waits for a change of it.
player() {
	plug nokia_r40
	cat >$root/usr/bin/mpc <<-'END'
		#!/bin/sh
		case $* in
		current) cat /song ;;
		'idle player') read -r _ </changes; echo player ;;
		*) exit 1 ;;
		esac
	END
	chmod 755 $root/usr/bin/mpc
	mkfifo -m 644 $root/changes
	put text 'S\n\nSS'
	echo 'Pink Floyd - Shine On You Crazy Diamonds' >$root/song
	keep_cooking player
	at_last reads text 'S\nn You Crazy Diamonds   P\nSS'
	echo 'S S' >$root/song
	echo >$root/changes
	at_last reads line1 'S S'
	soon shows 'S|S S|SS'
	: >$root/song
	nap 1
	echo >$root/changes
	at_last reads line1 ''
	soon shows 'S||SS'
}

colon() {
	plug meter
	put line1 7
	date -s 12:34:00 >/dev/null
	keep_cooking colon
	at_last reads line0 12:34
	date -s 12:34:00 >/dev/null
	soon shows '1234|7'
	soon shows '12:34|7'
}

trigger() {
	plug meter
	must cook trigger bash
	soon lit 8.2
	soon lit
	soon lit 8.2
}

# minute ALIGN
minute() {
	plug meter
	put align "$1"
	must cook minute bash
	soon shows 12:
	soon shows 12:34
	soon shows 12:
}

# repeat BYTE COUNT
repeat() {
	printf "$1%.0s" $(seq "$2")
}

# A column is three bytes, with bit 0 at the top: the frame, and a block in rows 3 to 12.
picture() {
	plug nokia_r40
	must cook picture python3
	soon lit "columns=0,0,FF0101$(repeat F9 38)$(repeat 01 78)FF" \
		"columns=0,8,FF0000$(repeat 1F 38)$(repeat 00 78)FF" \
		"columns=0,16,FF$(repeat 80 118)FF"
}

prepare_debian
boot_debian
run clock
run temperature
run sensors
run address
run player
run trigger
run colon
run_each minute none right
run picture
