# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# "pcflcd attach" and "detach", and the module pcflcd-attach by itself.
# prefers: checked
# packages: device-tree-compiler libfdt1 libyaml-0-2
# shellcheck source=tools/tests/lib/suite.sh
. ../lib/suite.sh
# shellcheck source=tools/tests/lib/busy.sh
. /tests/lib/busy.sh
# shellcheck source=tools/tests/lib/attached.sh
. /tests/lib/attached.sh

pcf8576=/tests/overlays/pcf8576.dtbo

shows_the_meter() {
	wire meter
	put text '23.5\n1.2'
	shows '23.5|1.2'
}

# compile CONTENTS: makes $tmp/blob.dtb of a tree whose root has these.
compile() {
	echo "/dts-v1/; / { $1 };" >"$tmp/blob.dts"
	must debian /usr/bin/dtc -qf -O dtb -o "$tmp/blob.dtb" "$tmp/blob.dts" 2>/dev/null
}

# compile_display CONTENTS: the same for a PCF8576 at 0x38.
compile_display() {
	compile "display@38 { compatible = \"nxp,pcf8576\"; reg = <0x38>; $1 };"
}

# The tool loads the modules and mounts configfs.
from_nothing() {
	rmmod pcflcd-attach pcf8576 2>/dev/null
	plug_in
	attaches $meter
	wire meter
	lcd '\f23.5\n'
	soon shows 23.5
	glow alarm 1
	soon shows 23.5 8.2

	exits 0 list -d "$name"
	says out "$name: pcf8576, 6x2 characters"
	says out 'attached     not saved'
	exits 0 show -d "$name"
	says out alarm

	exits 0 detach "$name"
	lacks "$dev" "$item" /sys/kernel/software_nodes/pcflcd-"$name"
	lit
	complains 'is not attached or saved' detach "$name"
}

# The suite "panels" holds the device tree's panels against their own projects.
same_as_in_a_device_tree() {
	local chips twin text

	chips=$(sed -n "s/^$1\t//p" "$panels")
	start "${1//-/_}"
	twin=$dev text=$sim/glass
	plug_in "$chips"
	name=$bus-${twin##*-}
	dev=/sys/bus/i2c/devices/$name
	attaches "/tests/overlays/pcflcd-$1.dtbo"

	put text 1.2
	put "$twin/text" 1.2
	lit "like=$text"
	must cmp "$dev/geometry" "$twin/geometry"
	must cmp "$dev/name" "$twin/name"
	must test "$(cd "$dev" && echo leds/* | sed "s/$name//g")" = \
		"$(cd "$twin" && echo leds/* | sed "s/${twin##*/}//g")"
}

takes_parameters() {
	plug_in 'pcf8576@0x38:7 pcf8576@0x39:0'
	attaches $pcf8576,mux=2,bias=2,addr2=0x39,subaddress=7,cascade=2,align=right,boot_text=12
	state pcf mux=2 bias=2
	wiring="$example2 x20+4"
	shows '                  12'
	complains 'is the second address of another device' attach "$bus" $pcf8576,addr=0x39
}

# The kernel has neither "status" nor a list of compatibles for a software node.
reads_a_node_as_the_kernel_does() {
	plug_in
	compile 'display@38 { compatible = "acme,clone", "nxp,pcf8576c"; reg = <0x38>; vendor = "x";
		leds { off { reg = <0 0>; status = "disabled"; };
		on { reg = <0 1>; function = "bell"; default-state = "on"; notes { }; }; }; };'
	attaches "$tmp/blob.dtb"
	says err 'the property vendor is unknown'
	reads name pcf8576c
	must test "$(cd "$dev" && echo leds/*)" = "leds/$name::bell"
	soon lit 0.1
}

takes_units() {
	plug_in
	compile_display 'nxp,text-align = "left";
		digits { one { reg = <0>; segments = <0 0 0 1 0 2 0 3 1 0 1 1 1 2>; }; };
		units { psi { nxp,unit = "psi", "PSI"; nxp,elements = <6 2>, <5 0>; }; };'
	attaches "$tmp/blob.dtb"
	put text 1PSI
	lit 0.1 0.2 6.2 5.0
	exits 0 show -d "$name"
	says out '● psi psi'
}

# scan_advises CHIPS ADDRESS DESCRIPTION: and a driver takes the chips that way.
scan_advises() {
	modprobe -q i2c-dev
	plug_in "$1"
	tolerate nacks errors garbage
	exits 0 scan -y "$bus" "0x$2"
	must test "$(tail -n 1 "$tmp/err")" = "  sudo pcflcd attach $bus $3"
	name=$bus-00$2
	attaches "/tests/overlays/${3%%,*}.dtbo${3#"${3%%,*}"}"
	[ "${1##* }" != no-read ] || logged 1 'read-back failed'
}

scan_advises_config_txt_on_a_pi() {
	modprobe -q i2c-dev
	plug_in pcf8576@0x38:4
	tolerate nacks
	echo 'Raspberry Pi 5' >"$tmp/model"
	must mount --bind "$tmp/model" /sys/firmware/devicetree/base/model
	at_end umount /sys/firmware/devicetree/base/model
	exits 0 scan -y "$bus" 0x38
	must test "$(tail -n 1 "$tmp/err")" = \
		'  dtoverlay=pcf8576,mux=1,subaddress=4,i2c-path=/bench_empty/i2c-bus'
}

replaces() {
	plug_in
	attaches $pcf8576,mux=1
	state pcf mux=1
	attaches $meter
	shows_the_meter
}

nodes_and_icons() {
	find /sys/kernel/software_nodes/pcflcd-"$name" /sys/class/leds/"$name"* \
		! -name 'gpiochip*' 2>&1 | sort
}

# probes_again MODEL ADDRESS DESCRIPTION: an unbind must leave the software nodes as they were.
probes_again() {
	local before

	plug_in "$1@0x$2:0"
	name=$bus-00$2
	dev=/sys/bus/i2c/devices/$name
	attaches "/tests/overlays/$3"
	before=$(nodes_and_icons)
	unbind_display
	bind_display
	must test "$before" = "$(nodes_and_icons)"
	exits 0 detach "$name"
	lacks /sys/kernel/software_nodes/pcflcd-"$name"
}

a_wrong_description_changes_nothing() {
	plug_in
	attaches $meter
	shows_the_meter
	zero_counters
	complains 'nxp,mux-rate is 5' attach --save "$bus" $pcf8576,mux=5
	compile_display 'vdd-supply = <1>;'
	complains 'vdd-supply needs a device tree' attach --save "$bus" "$tmp/blob.dtb"
	counts transfers = 0
	shows '23.5|1.2'
	lacks /etc/pcflcd
}

a_failed_probe() {
	expect_log
	plug_in
	tolerate nacks
	complains "cannot attach $name: " attach --save "$bus" $pcf8576,subaddress=4
	says err 'subaddress 4'
	lacks "$dev" "$item" /etc/pcflcd

	attaches $meter
	complains 'has its earlier description again' attach "$bus" $pcf8576,subaddress=5
	says err 'subaddress 5'
	shows_the_meter
}

leaves_other_devices_alone() {
	start mux4
	complains 'is a pcf8576 from the device tree' attach "$bus" $meter
	complains "was not made by 'pcflcd attach'" detach "${dev##*/}"
	has driver

	# The display's folder is still there, but the new device is not ours.
	plug_in
	attaches $meter
	put "/sys/bus/i2c/devices/i2c-$bus/delete_device" 0x38
	new_device pcf8576 0x38
	complains "0x38 | sudo tee /sys/bus/i2c/devices/i2c-$bus/delete_device" attach "$bus" $meter
	exits 0 list -d "$name"
	! grep attached "$tmp/out" || fail 'list takes the device for an attached one'
	must rmdir "$item"
	has driver
}

as_user() {
	su user -c "$1" >"$tmp/out" 2>"$tmp/err"
}

is_for_root() {
	local command

	mkdir -p /etc
	echo user:x:1000:1000::/:/bin/sh >/etc/passwd
	chmod 755 /
	plug_in
	attaches $meter
	for command in "mkdir $configfs/$bus-0039" "rmdir $item" "echo 0 >$item/live" \
		"echo >$item/description"; do
		! as_user "$command" || fail "a user may: $command"
		says err 'Permission denied'
	done
	for command in "attach $bus $pcf8576" "detach $name"; do
		! as_user "pcflcd $command" || fail "a user may: $command"
		says err 'use sudo'
	done
	shows_the_meter
}

# Without udev, as in a small embedded system. The suite "pc" has udev.
saves_and_restores() {
	local saved=/etc/pcflcd/bench_empty-pcflcd-sim@38.dtb

	mkdir -p /etc
	plug_in
	attaches --save $meter
	says err "run 'pcflcd attach --restore' at boot"
	exits 0 list -d "$name"
	says out "saved in $saved"
	exits 0 check $saved
	must debian /usr/bin/dtc -q -O dts -o /dev/null $saved

	attaches $pcf8576
	says err 'the saved description will return'
	prints attach --restore </dev/null
	reads name pcf8576

	# Another adapter takes the bus number, and must not get the display.
	must detach_all
	complains 'sudo pcflcd attach --restore' list
	complains 'delete its file in /etc/pcflcd' detach "$name"
	exits 0 attach --restore
	says err "$saved: this adapter is not there"
	echo 0 >/sys/bus/i2c/drivers_autoprobe
	attach other_empty
	prints attach --restore "$bus" </dev/null
	plug_in
	# A damaged file, which comes first, must not keep the display away.
	echo text >${saved%38.dtb}20.dtb
	complains '20.dtb is not a compiled overlay' attach --restore
	reads "$tmp/out" "$name"
	shows_the_meter

	exits 0 detach "$name"
	lacks $saved "$dev"
}

# The module by itself

make_item() {
	must modprobe -a pcflcd-attach pcf8576
	[ -d $configfs ] || must mount -t configfs configfs /sys/kernel/config
	plug_in
	must mkdir "$item"
}

describe() {
	must cp "$tmp/blob.dtb" "$item/description"
}

by_hand() {
	make_item
	compile_display 'nxp,mux-rate = <2>;'
	describe
	must cmp "$tmp/blob.dtb" "$item/description"
	reads "$item/live" 0
	refuses EINVAL "$item/live" maybe
	sets "$item/live" 1
	sets "$item/live" 1
	state pcf mux=2

	echo other >"$item/description"
	logged 1 'cannot change while live is 1'
	must cmp "$tmp/blob.dtb" "$item/description"
	sets "$item/live" 0
	lacks "$dev"

	# The description outlives the adapter.
	sets "$item/live" 1
	must detach_all
	reads "$item/live" 0
	refuses any "$item/live" 1
	logged 1 'cannot add the device to I2C bus'
	attach empty
	sets "$item/live" 1
	state pcf mux=2
}

names() {
	local wrong

	make_item
	for wrong in lcd 1-38 01-0038 1-003A 1-0038x 1-0000 1-0080 -1-0038 4294967297-0038; do
		! mkdir $configfs/$wrong 2>/dev/null || fail "the module took the name $wrong"
	done
}

# is_refused MESSAGE: the module refuses $tmp/blob.dtb, and keeps nothing of it.
is_refused() {
	describe
	refuses EINVAL "$item/live" 1
	logged 1 "$name: *$1"
	: >"$tmp/log"
	lacks "$dev" /sys/kernel/software_nodes/pcflcd-"$name"
}

# icons COUNT: prints so many empty nodes.
icons() {
	seq "$1" | sed 's/.*/n& { };/'
}

wrong_descriptions() {
	local contents message

	make_item
	while IFS='|' read -r contents message; do
		compile_display "$contents"
		is_refused "$message"
	done <<-'END'
		vdd-supply = <1>;|vdd-supply is not a property that an attached display can have
		nxp,boot-text = <1 2>;|nxp,boot-text must be a string
		leds { a { label; }; };|a: label must be a string
		nxp,bias = "2";|nxp,bias must be numbers
		reg = <0x39>;|reg occurs twice
		leds { }; leds { };|leds occurs twice
		.. { };|.. is not a valid name
		a { b { c { }; }; };|b: c is nested too deeply
	END

	compile ''
	is_refused 'has no node for the display'
	compile 'a { }; b { };'
	is_refused 'b is a second display'
	compile 'a { };'
	is_refused 'compatible must name the chip'
	compile 'a { compatible = "nxp,twenty-characters-xx"; };'
	is_refused 'compatible must name the chip'
	echo text >"$tmp/blob.dtb"
	is_refused 'not a device tree blob'
}

# The driver refuses these, but only once the module has taken them.
limits() {
	local cells

	make_item
	cells=$(seq 4096)
	compile_display "nxp,line-lengths = <$cells 0>;"
	is_refused 'nxp,line-lengths is longer than 16 KiB'
	compile_display "$(icons 2048)"
	is_refused 'n2048 is past the limit of 2048 nodes'
	compile_display "nxp,line-lengths = <$cells>; $(icons 2047)"
	describe
	sets "$item/live" 1
	sets "$item/live" 0

	must dd if=/dev/zero of="$item/description" bs=1048576 count=1 2>/dev/null
	! dd if=/dev/zero of="$item/description" bs=1048577 count=1 2>"$tmp/err" ||
		fail 'the module took over 1 MiB'
	says err 'File too large'
}

# Each cell of a blob in turn is cut off with the rest, and then set to a huge number.
damaged_blobs() {
	local offset size

	expect_log
	make_item
	compile_display 'leds { a { reg = <0 0>; label = "b"; }; };'
	size=$(wc -c <"$tmp/blob.dtb")
	for offset in $(seq 4 4 $((size - 1))); do
		head -c "$offset" "$tmp/blob.dtb" >"$item/description"
		refuses EINVAL "$item/live" 1
		cp "$tmp/blob.dtb" "$tmp/damaged"
		printf '\377\377\377\375' |
			dd of="$tmp/damaged" bs=1 seek="$offset" conv=notrunc 2>/dev/null
		cp "$tmp/damaged" "$item/description"
		echo 1 2>/dev/null >"$item/live"
		sets "$item/live" 0
	done
}

# goes_in_order PART...: the display's parts go one by one, while programs write to it.
goes_in_order() {
	local part

	plug_in
	attaches $meter
	put charlcd 1
	lcd '\f'
	at_end stop_using
	keep_using 20 'open /dev/lcd'
	keep_using 21 "open $dev/text"
	put blink 10
	exec 3<"$item/live" 4<"$item/description"

	for part; do
		case $part in
		adapter) put "$simulator_driver/unbind" bench_empty && lacks "$dev" ;;
		display) must rmdir "$item" && lacks "$dev" ;;
		driver) must rmmod pcf8576 && lacks driver ;;
		module)
			# The folder and its open files keep the module loaded.
			! rmmod pcflcd-attach 2>/dev/null || fail 'the module went with files open'
			cat <&3 >/dev/null 2>&1
			cat <&4 >/dev/null 2>&1
			exec 3<&- 4<&-
			if rmmod pcflcd-attach 2>/dev/null; then lacks "$item"; else has "$item"; fi
			;;
		esac
	done

	must stop_using
	[ ! -d /sys/module/pcflcd_attach ] || must rmmod pcflcd-attach
	lacks "$dev" /sys/kernel/software_nodes/pcflcd-"$name"
	plug_in
	attaches $meter
	shows_the_meter
}

# every_order FIRST-PARTS OTHER-PART...
every_order() {
	local first=$1 next

	shift
	# shellcheck disable=SC2046,SC2086 # they are lists of words
	if [ $# = 0 ]; then
		run goes_in_order $first
	else
		for next; do
			every_order "$first $next" $(printf '%s\n' "$@" | grep -vx "$next")
		done
	fi
}

# The adapter comes and goes while the display does.
races() {
	local rounds=60 racer

	[ -z "$SOAK" ] || rounds=2000
	expect_log
	make_item
	compile_display 'leds { a { reg = <0 0>; }; };'
	must rmdir "$item"
	touch "$tmp/racing"
	at_end rm -f "$tmp/racing"
	while [ -e "$tmp/racing" ]; do
		mkdir "$item" && cp "$tmp/blob.dtb" "$item/description"
		for value in 1 0 1 0 1 0 1; do
			echo $value >"$item/live" && [ $value = 1 ] && echo >>"$tmp/created"
		done
		rmdir "$item"
	done 2>/dev/null &
	racer=$!

	while [ $((rounds--)) != 0 ]; do
		put "$simulator_driver/unbind" bench_empty
		put "$simulator_driver/bind" bench_empty
		nap 0.0$((rounds % 10))
		progress
	done
	rm "$tmp/racing"
	wait $racer
	holds test "$(wc -l <"$tmp/created")" -gt 10
	lacks "$dev" /sys/kernel/software_nodes/pcflcd-"$name"
}

run from_nothing
# shellcheck disable=SC2046 # one word each
run_each same_as_in_a_device_tree $(cut -f 1 "$panels")
run takes_parameters
run reads_a_node_as_the_kernel_does
run takes_units
run scan_advises pcf8576@0x38:4-5 38 pcf8576,mux=1,subaddress=4,cascade=2
run scan_advises pcf8576@0x39:0,2-3 39 pcf8576,mux=1,addr=0x39,subaddress=0,subaddress2=2,cascade=3
run scan_advises pcf8566@0x3f:0 3f pcf8576,pcf8566,mux=1,addr=0x3f
run scan_advises pcf85134@0x38:1 38 pcf8576,pcf85134,mux=1,subaddress=1
run scan_advises pcf8551@0x38:0 38 pcf8551,mux=1
run scan_advises bu9796@0x3e:0 3e bu9796
run scan_advises vk2c21@0x38:0 38 ht16c21
run scan_advises 'ht16c22@0x3f:0 vlcd=vdd no-read' 3f ht16c21,ht16c22
run scan_advises pcf8577c@0x3a:0-1 3a pcf8577c,mux=1,cascade=2
run scan_advises 'pcf8578@0x3d:0 pcf8579@0x3d:1' 3d pcf8578,addr=0x3d,cascade=2
run scan_advises 'pcf8578@0x3c:0 pcf8579@0x3c:0-1' 3c pcf8578,row_mode,cascade=2
run scan_advises_config_txt_on_a_pi
run replaces
run probes_again pcf8576 38 pcflcd-meter.dtbo
run probes_again pcf8577c 3a pcf8577c.dtbo,expander
run probes_again pcf8578 3c pcf8578.dtbo,mux=8
run a_wrong_description_changes_nothing
run a_failed_probe
run leaves_other_devices_alone
run is_for_root
run saves_and_restores
run by_hand
run names
run wrong_descriptions
run limits
run damaged_blobs
every_order '' adapter display driver module
run races
