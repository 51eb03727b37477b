#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# drivers/auxdisplay/ as a part of the newest kernel's own tree, without compat.
set -euo pipefail
shopt -s inherit_errexit
# shellcheck source=tools/guest/common.sh
. "$(dirname "$0")/../../guest/common.sh"
# shellcheck source=tools/tests/case.sh
. "$top/tools/tests/case.sh"

source=$("$top/tools/guest/kernel.sh" newest-source)
toolchain arm64
need bc bison flex
# What has not changed since the last run is not compiled again.
use_work graft "$source $(stat -c %Y "$source/.complete")"
tree=$work/linux

kmake() {
	make -s -C "$tree" O="$build" ARCH="$karch" CROSS_COMPILE="$cross" -j"$(nproc)" "$@"
}

# Links stand for the files that stay as they are.
graft() {
	local folder=drivers/auxdisplay file

	need rsync
	if [ ! -e "$work/linked" ]; then
		rm -rf "$tree"
		cp -Rs "$source" "$tree"
		cp --remove-destination "$source/Makefile" "$tree"
		touch "$work/linked"
	fi
	rsync -rc --delete "$top/$folder/pcflcd" "$top/$folder"/*.c "$tree/$folder"
	for file in Kconfig Makefile; do
		rm "$tree/$folder/$file"
		cat "$source/$folder/$file" "$top/$folder/$file" >"$tree/$folder/$file"
	done
}

silently() {
	local output

	output=$("$@" 2>&1) && [ -z "$output" ] || ! echo "$output"
}

states() {
	local option

	for option; do
		"$source/scripts/config" --file "$build/.config" --state "$option"
	done | sed 's/undef/n/' | xargs
}

# configures DRIVERS OTHERS FRONT-ENDS: with our drivers, and the framebuffer and
# LED cores, as y, m or n. The front ends for those two then have to be y or n.
configures() {
	{
		cat "$work/tiny.config"
		printf 'CONFIG_%s=y\n' MODULES I2C GPIOLIB NEW_LEDS AUXDISPLAY PM
		"$top/drivers/compat/families.sh" | sed "s/.*/CONFIG_\U&\E=$1/"
		printf "CONFIG_%s=$2\\n" FB LEDS_CLASS
	} >"$build/.config"
	silently kmake olddefconfig &&
		diff <(echo "$1 $2 $3 $3 y y $1 $1") <(states PCFLCD FB PCFLCD_{FB,LEDS} \
			PCFLCD_{CHARLCD,LINEDISP} CHARLCD LINEDISP)
}

# Without a prompt, Kconfig would turn these on again.
front_ends_can_be_off() {
	configures m y y && "$source/scripts/config" --file "$build/.config" -d PCFLCD_CHARLCD \
		-d PCFLCD_LINEDISP -d PCFLCD_FB -d CHARLCD -d LINEDISP && silently kmake olddefconfig &&
		diff <(echo m n n n n n) <(states PCFLCD PCFLCD_{CHARLCD,LINEDISP,FB} CHARLCD LINEDISP)
}

# compiles y|m OBJECT: that object is among what was built.
compiles() {
	local build=$work/$1

	mkdir -p "$build"
	configures "$1" "$1" y && silently kmake KCFLAGS=-Werror drivers/auxdisplay/ &&
		find "$build/drivers/auxdisplay" -name "$2" | grep .
}

graft
build=$work/configs
quietly kmake tinyconfig
grep -Ev '(MODULES|I2C|GPIOLIB|NEW_LEDS|AUXDISPLAY|_PM|_FB) is not set' "$build/.config" \
	>"$work/tiny.config"

# A case that fails does not stop the others.
set +e
run_case "compiles as y" compiles y fb.o
run_case "compiles as m" compiles m pcf8578.o
run_case "y, with FB=m" configures y m n
run_case "y, without FB" configures y n n
run_case "m, with FB=y" configures m y y
run_case "m, without FB" configures m n n
run_case "the front ends can be turned off" front_ends_can_be_off
[ "$failed" = 0 ]
