#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# The overlays reach the folder that each system for the Raspberry Pi boots from,
# outlast a new kernel there, and leave again.
set -uo pipefail
# shellcheck source=tools/guest/common.sh
. "$(dirname "$0")/../../guest/common.sh"
# shellcheck source=tools/tests/case.sh
. "$top/tools/tests/case.sh"

scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
export DESTDIR=$scratch/root
data=$DESTDIR/usr/share/pcflcd

# system PATH...: files, and folders with a final slash.
system() {
	local path

	rm -rf "$DESTDIR"
	mkdir -p "$data/overlays" "$DESTDIR/etc/kernel/postinst.d" && cd "$DESTDIR" || return
	cp "$top/tools/install/setup" "$data"
	echo ours >"$data/overlays/pcf8576.dtbo"
	for path; do
		mkdir -p "${path%/*}"
		[[ $path = */ ]] || touch "$path"
	done
	find . | sort >"$scratch/before"
}

# reach FOLDERS: those and no others have the overlay.
reach() {
	diff <(xargs -rn 1 <<<"$1" | sort) \
		<(grep -rlx ours boot etc 2>/dev/null | sed 's|/pcf8576.dtbo$||' | sort)
}

# come_and_go FOLDERS PATH...: twice, as in an upgrade.
come_and_go() {
	system "${@:2}"
	for _ in 1 2; do
		"$data/setup" add-overlays 2>"$scratch/said" && reach "$1" && [ ! -s "$scratch/said" ] &&
			"$data/setup" remove-overlays && find . | sort | diff "$scratch/before" - || return
	done
}

# The hook names the script as the installed system sees it.
outlast_a_sweep() {
	local hooks=etc/kernel/postinst.d

	system boot/config.txt boot/overlays/README
	printf '#!/bin/sh\nrm -r boot/overlays; mkdir boot/overlays\n' >$hooks/z50-raspi-firmware
	chmod +x $hooks/z50-raspi-firmware
	"$data/setup" add-overlays && sed -i "s|^'/usr/share/|'$DESTDIR/usr/share/|" $hooks/* &&
		run-parts --exit-on-error --arg=6.18.9 $hooks &&
		[ ! -e boot/overlays/README ] && reach boot/overlays
}

# says_so MODEL LINES
says_so() {
	system boot/ sys/firmware/devicetree/base/
	printf '%s\0' "$1" >sys/firmware/devicetree/base/model
	"$data/setup" add-overlays 2>"$scratch/said" && reach '' &&
		[ "$(grep -c '^pcflcd: found no boot partition' "$scratch/said")" = "$2" ]
}

# asks_for_reboot MODULE LINES
asks_for_reboot() {
	system proc/
	echo "$1 16384 1 - Live 0x0 (O)" >proc/modules
	[ "$("$data/setup" ask-for-reboot | grep -c '^pcflcd: reboot')" = "$2" ]
}

firmware=boot/firmware kept=etc/flash-kernel/dtbs
run_case "Raspberry Pi OS" come_and_go $firmware/overlays \
	$firmware/{config.txt,overlays/pcf857x.dtbo} boot/config.txt
run_case "Debian, which has no folder for them" come_and_go $firmware/overlays $firmware/config.txt
run_case "Ubuntu 24.04" come_and_go "$firmware/overlays $kept/overlays" \
	$firmware/{config.txt,overlays/README} $kept/README.dtbs
run_case "Ubuntu with a new kernel waiting" come_and_go \
	"$(echo $firmware/{current,new,old}/overlays) $kept/overlays" \
	$firmware/{config.txt,{current,new,old}/overlays/README} $kept/overlays/users-own.dtbo
run_case "/boot/overlays" come_and_go boot/overlays boot/{config.txt,overlays/README}
run_case "an empty folder stays" come_and_go $firmware/overlays $firmware/overlays/
run_case "another board with flash-kernel" come_and_go '' boot/vmlinuz $kept/README.dtbs
run_case "a kernel's hook sweeps the folder" outlast_a_sweep
run_case "a Pi with no boot partition says so" says_so 'Raspberry Pi 4 Model B Rev 1.4' 1
run_case "another board does not" says_so 'Pine64 RockPro64' 0
run_case "a loaded pcflcd-charlcd needs a reboot" asks_for_reboot pcflcd_charlcd 1
run_case "the simulator does not" asks_for_reboot pcflcd_sim 0
[ "$failed" = 0 ]
