#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Runs in a guest with Debian's udev, the meter, the Nokia head and an expander.
# udev alone loads the modules, and its rule decides who may use the displays.

meter=/sys/bus/i2c/devices/1-0038
nokia=/sys/bus/i2c/devices/1-003c
expander=/sys/bus/i2c/devices/1-003a
led=/sys/class/leds/1-0038::alarm

# check NAME COMMAND...
check() {
	name=$1
	shift
	if output=$("$@" 2>&1); then
		echo "ok $name"
	else
		echo "not ok $name"
		echo "$output" | sed 's/^/# /'
	fi
}

# may USER VALUE FILE
may() {
	[ -e "$3" ] && su "$1" -c "echo $2 >$3"
}

denied() {
	"$@" 2>&1 | grep 'Permission denied'
}

may_not() {
	denied may "$@"
}

# for_the_group VALUE FILE
for_the_group() {
	may member "$@" && may_not stranger "$@"
}

printf '%s\n' root:x:0:0::/:/bin/sh member:x:1000:1000::/:/bin/sh \
	stranger:x:1001:1001::/:/bin/sh >/etc/passwd
printf '%s\n' root:x:0: pcflcd:x:900:member member:x:1000: stranger:x:1001: >/etc/group
chmod 755 /
mkdir -p /run/udev
/usr/bin/find /lib/udev/rules.d -type f ! -name 80-drivers.rules -delete
/lib/systemd/systemd-udevd --daemon
udevadm trigger --action=add --subsystem-match=platform
udevadm settle

check "the modules load from the device tree" ls $meter/driver $nokia/driver
check "/dev/lcd" for_the_group 1 /dev/lcd
check "the framebuffer" for_the_group 1 /dev/fb0
check "the framebuffer's link" test "$(readlink -f /dev/pcflcd/fb-1-003c)" = /dev/fb0
check "text" for_the_group 2 $meter/text
check "a line" for_the_group 2 $meter/line1
check "a second display" for_the_group inverse $nokia/display
check "ram" su member -c "cat $nokia/ram >/dev/null"
check "ram is not for all" denied su stranger -c "cat $nokia/ram"
for line in "$meter"/linedisp.*; do
	check "${line##*/}" for_the_group 3 "$line/message"
done
check "an icon" for_the_group 1 $led/brightness
modprobe ledtrig-timer
check "an icon's trigger" for_the_group timer $led/trigger
udevadm settle
check "the files of a trigger" for_the_group 100 $led/delay_on
for file in uevent power/control driver/unbind; do
	check "$file stays root's" may_not member change $meter/$file
done
for file in bank draw_bank refresh_ms; do
	check "an expander's $file stays root's" may_not member 1 $expander/$file
done

# Installing finds displays that are bound already.
chgrp root /dev/lcd /dev/fb0 $meter/text $led/brightness
/setup tell-udev
udevadm settle
for file in /dev/lcd /dev/fb0 $meter/text $led/brightness; do
	check "${file##*/} needs no reboot" for_the_group 0 "$file"
done
check "installing leaves an expander to root" may_not member 1 $expander/bank

# This kernel has no other charlcd driver, so only pretend that one has /dev/lcd.
echo 0 >/tmp/not-ours
mount --bind /tmp/not-ours /sys/module/pcflcd_charlcd/parameters/registered
chgrp root /dev/lcd
/setup tell-udev
udevadm settle
check "another driver's /dev/lcd stays root's" may_not member 1 /dev/lcd
