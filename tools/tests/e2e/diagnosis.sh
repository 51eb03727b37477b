# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# "pcflcd list" says why something is missing, and its command mends that.
# The cases go from a guest with no module to one with all of them.
# boot: -a pcflcd.charlcd=0 -f tools/install/setup:/setup
# kernel: stock
# shellcheck source=tools/tests/lib/suite.sh
. ../lib/suite.sh

printf '#!/bin/sh\nexec "$@"\n' >/bin/sudo
chmod 755 /bin/sudo /
mkdir -p /etc /usr/bin
printf '%s\n' root:x:0:0::/:/bin/sh pi:x:1000:1000::/:/bin/sh >/etc/passwd
printf '%s\n' root:x:0: pi:x:1000: pcflcd:x:900: >/etc/group
release=$(uname -r)

list() {
	su "${user:-root}" -c 'pcflcd list' >/tmp/out 2>/tmp/err
}

# finds REASON COMMAND: it has one finding, with that in its first line. Its second starts so.
finds() {
	local reason

	list
	{ read -r reason && read -r remedy && ! read -r _; } </tmp/err ||
		fail "expected one finding, got: $(cat /tmp/err)"
	case $reason:$remedy in
	"pcflcd: "*"$1"*":$2"*) ;;
	*) fail "expected '$1' and '$2', got: $(cat /tmp/err)" ;;
	esac
}

take_the_advice() {
	must sh -c "$remedy" >/dev/null
}

finds_nothing() {
	must list
	[ ! -s /tmp/err ] || fail "expected no finding, got: $(cat /tmp/err)"
}

# make_file FILE [LINE...]: until the case ends.
make_file() {
	local file=$1

	shift
	mkdir -p "${file%/*}"
	printf '%s\n' "$@" >"$file"
	at_end rm -f "$file"
}

# pretend FILE: it reads as standard input does, until the case ends.
pretend() {
	local copy

	copy=$(mktemp)
	cat >"$copy"
	must mount --bind "$copy" "$1"
	at_end umount "$1"
}

# The guest's prefix is /.
install_data() {
	at_end rm -r /share
	make_file /share/pcflcd/overlays/pcf8576.dtbo
	make_file /share/pcflcd/overlays/pcflcd-meter.dtbo
	cp /setup /share/pcflcd
}

start_with_dev_lcd() {
	start mux4
	put charlcd 1
}

# The suite "pc" follows this advice.
no_display_on_a_pc() {
	finds 'no display found: no overlay' 'sudo modprobe i2c-dev && sudo pcflcd scan N'
	exits 1 list
}

# no_overlay BOOT-FOLDER OVERLAY-FOLDER
no_overlay() {
	local config=$1/config.txt

	at_end rm -r /boot
	# The second is the Pi's own, for GPIO expanders.
	make_file "$config" '#dtoverlay=pcf8576' dtoverlay=pcf857x,addr=0x20
	mkdir -p "$2"
	finds "$config has none of" "echo dtoverlay=pcf8576 | sudo tee -a $config && sudo reboot"
	remedy=${remedy%&&*}
	take_the_advice
	finds "there is no $2/pcf8576.dtbo" 'sudo make install'
	install_data
	finds "there is no $2/pcf8576.dtbo" 'sudo /share/pcflcd/setup add-overlays'
	take_the_advice
	finds 'the overlay pcf8576 in' 'sudo reboot'
}

no_overlay_on_debian() {
	at_end rm -r /boot
	make_file /boot/firmware/config.txt '# /etc/default/raspi-firmware-custom or'
	finds 'has none of' \
		'echo dtoverlay=pcf8576 | sudo tee -a /boot/firmware/config.txt /etc/default/raspi-firmware-custom'
}

# overlay_line LINE REASON COMMAND: as people type it, or as Windows saves it.
overlay_line() {
	at_end rm -r /boot
	install_data
	make_file /boot/config.txt dtoverlay=dwc2 "$(echo -e "$1")"
	make_file /boot/overlays/dwc2.dtbo
	printf '\xd0\x0d\xfe\xed\0reg\0nxp,mux-rate\0' >/boot/overlays/radio.dtbo
	finds "$2" "$3"
}

module_not_built() {
	local modules=/lib/modules/$release check_kernel

	check_kernel="sudo make -sC /usr/src/$(pcflcd --version | tr ' ' -) check-kernel"
	attach mux4
	pretend "$modules/modules.dep" <<-END
		kernel/drivers/gpio/gpio-pcf857x.ko.xz:
	END
	finds "pcf8576 is not built for Linux $release" 'sudo make install'
	make_file /var/lib/dkms/pcflcd
	finds 'is not built' "$check_kernel"
	make_file /usr/bin/apt
	finds 'is not built' "sudo apt install linux-headers-$release && sudo modprobe pcf8576"
	make_file "$modules/build/Makefile"
	finds 'is not built' 'sudo dkms autoinstall && sudo modprobe pcf8576'

	# No headers will do for these.
	pretend /proc/sys/kernel/arch <<-END
		aarch64
	END
	make_file /lib/ld-linux-armhf.so.3
	finds 'is not built' "$check_kernel"
	rm /lib/ld-linux-armhf.so.3
	pretend /proc/sys/kernel/osrelease <<-END
		6.8.0-1040-raspi
	END
	finds 'not built for Linux 6.8.0-1040-raspi' "$check_kernel"
}

module_not_loaded() {
	attach mux4
	finds 'the module pcf8576 is not loaded' 'sudo modprobe pcf8576'
	take_the_advice
	has /sys/bus/i2c/drivers/pcf8576
}

# failed_probe CHIPS MESSAGE
failed_probe() {
	attach mux4 "$1"
	tolerate nacks
	expect_log
	probe_fails any
	finds "$2" "echo $bus-0038 | sudo tee /sys/bus/i2c/drivers_probe"
	exits 0 list
	says out 'address      0x38 may be a pcf8576, pcf8576c,'
	says out 'pcf85134, pcf8534a, pcf8551, pca8551, pca8561, ht16c21 or vk2c21'
	put /proc/sys/kernel/dmesg_restrict 1
	user=pi finds 'only root may read' 'sudo pcflcd list'
	put /proc/sys/kernel/dmesg_restrict 0
	user=pi finds "$2" echo

	put "$sim/chips" pcf8576@0x38:0
	take_the_advice
	has driver
}

# A second probe would fail as well, so the advice is to check the overlay.
wrong_description() {
	attach five_backplanes
	expect_log
	probe_fails EINVAL
	finds 'nxp,mux-rate is 5' 'pcflcd check'
}

# Root's write comes before the driver, and keeps the device away.
plain_file() {
	start mux4
	finds 'because of pcflcd.charlcd=0' "echo 1 | sudo tee /sys/bus/i2c/devices/$bus-0038/charlcd"
	echo 23.5 | sudo tee /dev/lcd >/dev/null
	list
	says err 'pcflcd: /dev/lcd is a plain file'
	says err '    sudo rm /dev/lcd'

	take_the_advice
	holds test -f /dev/lcd
	finds '/dev/lcd is a plain file' 'sudo sh -c'
	take_the_advice
	finds_nothing
	lcd '23.5\n'
	soon shows 23.5

	rm /dev/lcd
	finds '/dev/lcd has been removed' 'sudo sh -c'
	take_the_advice
	finds_nothing
}

another_drivers_dev_lcd() {
	start_with_dev_lcd
	pretend /sys/module/pcflcd_charlcd/parameters/registered <<-END
		0
	END
	finds 'another driver has /dev/lcd' 'echo 23.5 >'
	take_the_advice
	shows 23.5
}

not_in_the_group() {
	start_with_dev_lcd
	chgrp root /dev/lcd
	user=pi finds 'text: no udev rule' 'sudo make install'
	chgrp pcflcd "$dev/text"
	chmod g+w "$dev/text" /dev/lcd
	# shellcheck disable=SC2016 # for the user's shell
	user=pi finds 'you are not in the group pcflcd' 'sudo usermod -aG pcflcd $USER'
	sed -i 's/^pcflcd.*/&pi/' /etc/group
	install_data
	user=pi finds '/dev/lcd: no udev rule' 'sudo /share/pcflcd/setup add-group tell-udev'
	chgrp pcflcd /dev/lcd
	user=pi finds_nothing
}

# outdated MODULE REASON. "make test-install" does this with the real 0.1.0.
outdated() {
	start_with_dev_lcd
	reads "/sys/module/$1/version" "$(pcflcd --version | cut -d ' ' -f 2)"
	finds_nothing
	pretend "/sys/module/$1/version" <<-END
		0.10.0
	END
	finds_nothing
	put "/sys/module/$1/version" 0.1.9
	unbind_display
	finds "$2" 'sudo reboot'
	: >"/sys/module/$1/version"
	finds "$2" 'sudo reboot'
	# As in a kernel that has the drivers itself
	pretend "/sys/module/$1/taint" </dev/null
	bind_display
	finds_nothing
}

run no_display_on_a_pc
run no_overlay /boot/firmware /boot/firmware/overlays
run no_overlay /boot/firmware /boot/firmware/current/overlays
run no_overlay /boot /boot/overlays
run no_overlay_on_debian
for line in dtoverlay=pcflcd-meter,align=right ' dtoverlay=pcflcd-meter:keep' \
	'dtoverlay=pcflcd-meter\x0d'; do
	run overlay_line "$line" 'no /boot/overlays/pcflcd-meter.dtbo' sudo
done
run overlay_line dtoverlay=pcflcd-meeter 'pcflcd-meeter, which does not exist' 'ls /share/pcflcd'
run overlay_line dtoverlay=pcf8566 'is a chip' dtoverlay=pcf8576,pcf8566
run overlay_line dtoverlay=pcf8579 'is a chip' dtoverlay=pcf8578,row_mode
run overlay_line dtoverlay=radio 'the overlay radio in' 'sudo reboot'
run module_not_built
run module_not_loaded
run failed_probe pcf8576@0x39:0 'nothing answers at address 0x38'
run failed_probe pcf8576@0x38:4 'the subaddresses that answer are 4'
# Here the driver core logs the failure too, and list must still show the driver's reason.
run failed_probe 'pcf8576@0x38:0 max-write=1' 'the adapter cannot write a command'
run wrong_description
run plain_file
run another_drivers_dev_lcd
run not_in_the_group
run outdated pcflcd_charlcd 'pcflcd-charlcd from before'
run outdated pcflcd 'a driver from before'
