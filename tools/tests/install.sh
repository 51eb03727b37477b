#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# Installs in each way into a clean Debian root, boots the modules that were
# installed, and uninstalls again. Needs root or sudo, on amd64.
#
#   install.sh [dkms] [plain] [package] [upgrade]     only those ways
set -euo pipefail
# shellcheck source=tools/guest/common.sh
. "$(dirname "$0")/../guest/common.sh"
# shellcheck source=tools/tests/case.sh
. "$top/tools/tests/case.sh"
# shellcheck source=tools/tests/lib/lists.sh
. "$top/tools/tests/lib/lists.sh"
# shellcheck source=tools/tests/install/root.sh
. "$top/tools/tests/install/root.sh"
# shellcheck source=tools/tests/install/upgrade.sh
. "$top/tools/tests/install/upgrade.sh"

check_host
ways=("$@")
[ $# != 0 ] || ways=(dkms plain package upgrade)
for way in "${ways[@]}"; do
	[[ $way =~ ^(dkms|plain|package|upgrade)$ ]] ||
		die "the ways are dkms, plain, package and upgrade"
done
[ "$(dpkg --print-architecture)" = amd64 ] || die "this test needs an amd64 host"
need git xz-utils
release=$(basename "$(realpath "$("$top/tools/guest/kernel.sh" amd64)/modules")")
cores=$("$top/tools/guest/kernel.sh" cores)
archive=$(shopt -s inherit_errexit && root_archive)

scratch=$(mktemp -d)
trap 'as_root rm -rf --one-file-system "$scratch"' EXIT
root=$scratch/root
make='make -s -C pcflcd'
version=$(sed -n 's/^PACKAGE_VERSION="\(.*\)"/\1/p' "$top/dkms.conf")
# By the files, so that a family which the Makefile lacks is missed.
always="$(basename -s .c "$top"/drivers/auxdisplay/*.c | xargs) pcflcd pcflcd-sim"
plain="$always pcflcd-attach"
all="$plain pcflcd-charlcd pcflcd-kernel-charlcd pcflcd-kernel-linedisp"

# What is cloned is the checkout as it stands, committed or not.
copy_tree "$scratch/origin"
git -C "$scratch/origin" init -q
git -C "$scratch/origin" add -A
git -C "$scratch/origin" -c user.name=test -c user.email=test@example.org commit -qm test

# A case that fails does not stop the others.
set +e

same_words() {
	diff <(xargs -n 1 <<<"$1" | sort) <(xargs -n 1 <<<"$2" | sort)
}

# says PATTERN COMMAND: it succeeds, and its last line matches.
says() {
	inside "$2" >"$scratch/said" 2>&1 || { cat "$scratch/said" && return 1; }
	tail -n 1 "$scratch/said" | tee /dev/stderr | grep -q -- "$1"
}

# said PATTERN: in any line of the last "says".
said() {
	cat "$scratch/said"
	grep -q -- "$1" "$scratch/said"
}

never_said() {
	! said "$1"
}

# refuses PATTERN COMMAND: it fails with such a line, and changes nothing.
refuses() {
	inventory >"$scratch/before"
	! inside "$2" >"$scratch/said" 2>&1 && cat "$scratch/said" &&
		grep -q "^pcflcd: .*$1" "$scratch/said" && inventory | diff "$scratch/before" -
}

# has_modules NAMES [KERNEL-RELEASE]
has_modules() {
	same_words "$1" "$(sed -n 's|^updates/[a-z]*/\([^.]*\)\.ko.*|\1|p' \
		"$root/lib/modules/${2:-$release}/modules.dep")"
}

# has_files PREFIX RULES-FOLDER
has_files() {
	inside "[ \$(command -v pcflcd) = $1/bin/pcflcd ]
		pcflcd --help >/dev/null
		[ \"\$(pcflcd --version)\" = 'pcflcd $version' ]
		ls $1/share/man/man1/pcflcd.1* $2/60-pcflcd.rules $1/share/pcflcd/panels/meter.dtsi
		ls $1/share/bash-completion/completions/pcflcd
		grep $1/bin/pcflcd $2/60-pcflcd-attach.rules
		pcflcd check pcflcd-meter
		getent group pcflcd
		for overlay in $(basename -s .dtso "$top"/dt-bindings/overlays/*.dtso | xargs) \
			$(list_panels | sed 's/^/pcflcd-/; s/\t.*//' | xargs); do
			fdtget -p /boot/firmware/overlays/\$overlay.dtbo /__overrides__
		done"
}

has_aliases() {
	local chip module

	for chip in $(list_chips | awk 'NF == 5 { print $2 "," $1 ":" $5 }'); do
		module=${chip#*:} chip=${chip%:*}
		inside "for alias in 'of:NdisplayT(null)C$chip' i2c:${chip#*,}; do
			modprobe -S $release -R \$alias | grep -x $module
		done" || return
	done
}

# copy_modules FOLDER: those that are installed, for a guest.
copy_modules() {
	rm -rf "$1"
	cp -R "$root/lib/modules/$release/updates" "$1" && find "$1" -name '*.xz' -exec unxz {} +
}

# shows_text FILE
shows_text() {
	copy_modules "$scratch/modules" &&
		"$top/tools/guest/boot.sh" -m "$scratch/modules" \
			-f "$top/tools/tests/install/display.sh:/display.sh" amd64 "/display.sh $1"
}

# A saved display must go too. The suite "pc" sees the attached ones go.
leaves_nothing() {
	inside "mkdir -p /etc/pcflcd; touch /etc/pcflcd/adapter@38.dtb; $1" && inventory | diff "$scratch/clean" -
}

# lists_for OPTIONS NAMES: the modules that dkms.conf expects of such a kernel.
lists_for() {
	same_words "$2" "$(inside "source_tree=/usr/src kernel_source_dir=/home/kernel kernelver=
		mkdir -p kernel/include/config
		printf 'CONFIG_%s=m\n' $1 >kernel/include/config/auto.conf
		set +u; . pcflcd/dkms.conf; echo \${BUILT_MODULE_NAME[*]}")"
}

# add_kernel RELEASE: a second kernel, which borrows the headers of the first.
add_kernel() {
	inside "mkdir /lib/modules/$1
		cp -P /lib/modules/$release/{build,modules.*} /lib/modules/$1
		depmod $1"
}

follows_an_upgrade() {
	add_kernel 6.99.0-amd64 && inside '/etc/kernel/postinst.d/dkms 6.99.0-amd64' &&
		has_modules "$all" 6.99.0-amd64
}

lets_an_old_kernel_in() {
	add_kernel 6.1.0-9-amd64 && inside '/etc/kernel/postinst.d/dkms 6.1.0-9-amd64' &&
		has_modules '' 6.1.0-9-amd64
}

refuses_a_changed_core() {
	as_root cp -R "$cores" "$root/home/changed" &&
		inside "sed -i 's/int width;/long width;/' changed/drivers/auxdisplay/charlcd.h" &&
		refuses 'charlcd differs' "$make install KSRC=/home/changed"
}

# The stock headers, said to be of a later kernel with a charlcd that modpost then misses.
warns_of_a_new_kernel() {
	add_kernel 10.0.0-amd64 && says 'warning: Linux 10.0 .*charlcd' "
		cp -RL /lib/modules/$release/build/. future
		echo CONFIG_CHARLCD=m >>future/include/config/auto.conf
		echo '#define UTS_RELEASE \"10.0.0-amd64\"' >future/include/generated/utsrelease.h
		KBUILD_MODPOST_WARN=1 dkms install pcflcd/$version -k 10.0.0-amd64 \
			--kernelsourcedir /home/future | tee /dev/stderr >said
		dkms remove pcflcd/$version -k 10.0.0-amd64
		rm -r /lib/modules/10.0.0-amd64
		grep ^pcflcd: said"
}

stages_as_a_user() {
	inside "install -d -o nobody stage
		setpriv --reuid nobody $make install DESTDIR=/home/stage PREFIX=/opt DKMS=yes
		ls stage/opt/{bin/pcflcd,share/pcflcd/overlays/pcf8576.dtbo} \
			stage/usr/src/pcflcd-$version/dkms.conf
		[ ! -e stage/usr/src/pcflcd-$version/kernel-cores ]
		setpriv --reuid nobody $make uninstall DESTDIR=/home/stage PREFIX=/opt
		[ -z \"\$(find stage ! -type d | tee /dev/stderr)\" ]" &&
		inventory | diff "$scratch/clean" -
}

start_clean() {
	fresh_root "$archive" "$scratch/origin" || die "the clean root does not work"
	as_root cp -R "$cores" "$root/home/linux"
	inventory >"$scratch/clean"
}

test_dkms() {
	start_clean
	run_case "install wants root" refuses sudo "setpriv --reuid nobody $make install"
	run_case "install names missing headers" refuses 'install linux-headers' \
		"$make install KDIR=/none"
	run_case "install names missing tools" refuses 'apt install device-tree-compiler passwd' \
		"mv /usr/{bin/dtc,sbin/groupadd} .
		trap 'mv dtc /usr/bin; mv groupadd /usr/sbin' EXIT; $make install"
	run_case "install refuses a wrong KSRC" refuses 'no kernel source' "$make install KSRC=/etc"
	run_case "install refuses a core that differs" refuses_a_changed_core
	run_case "install spares a folder in its way" refuses 'in the way' \
		"mkdir /usr/src/pcflcd-$version; trap 'rmdir /usr/src/pcflcd-*' EXIT; $make install"
	run_case "DESTDIR and PREFIX hold everything" stages_as_a_user

	run_case "no source: KSRC=none says what /dev/lcd needs" \
		says '/dev/lcd.*apt install linux-source-6.12' "$make install KSRC=none"
	run_case "no source: and looks for none" never_said 'its source'
	run_case "no source: offline, install says the same" says '/dev/lcd.*linux-source' \
		"unshare --net $make install"
	run_case "no source: and why" said Offline
	run_case "no source: DKMS installs the modules" has_modules "$plain"
	run_case "no source: sysfs shows text" shows_text text
	run_case "no source: a Pi gets /dev/lcd" lists_for CHARLCD "$always pcflcd-charlcd"

	run_case "DKMS: install again, online" says usermod "$make install"
	run_case "DKMS: it says how large the source is" said 'downloading linux-source-6.12, 1.. MB'
	run_case "DKMS: the checkout stays clean" inside \
		'! git -C pcflcd status --porcelain --ignored | grep .'
	run_case "DKMS: modules" has_modules "$all"
	run_case "DKMS: files" has_files /usr/local /etc/udev/rules.d
	run_case "DKMS: every chip has its aliases" has_aliases
	run_case "DKMS: /dev/lcd shows text" shows_text /dev/lcd
	run_case "DKMS: a Pi gets linedisp" lists_for 'CHARLCD CONFIGFS_FS' \
		"$plain pcflcd-charlcd pcflcd-kernel-linedisp"
	run_case "DKMS: a kernel keeps its own cores" lists_for 'CHARLCD LINEDISP' \
		"$always pcflcd-charlcd"
	run_case "DKMS: a kernel from the future gets a warning" warns_of_a_new_kernel
	run_case "uninstall refuses another prefix" refuses PREFIX "$make uninstall PREFIX=/opt"
	run_case "DKMS: install without /dev/lcd, with flags in CC" says usermod \
		"$make install CONFIG_PCFLCD_CHARLCD=n CC='gcc -O0 -pipe'"
	run_case "DKMS: it keeps that switch" has_modules "$plain pcflcd-kernel-linedisp"
	run_case "DKMS: uninstall leaves nothing" leaves_nothing "$make uninstall"
}

test_plain() {
	start_clean
	as_root cp "$("$top/tools/guest/kernel.sh" tarball)/linux.tar.xz" \
		"$root/usr/src/linux-source-6.12.tar.xz"
	add_kernel 6.99.0-amd64
	add_kernel 6.99.0-rt-amd64
	inventory >"$scratch/clean"

	run_case "no DKMS: install" says 'each new kernel' "$make install DKMS=no"
	run_case "no DKMS: an installed source spares the download" never_said 'its source'
	inside 'mkdir /etc/pcflcd; touch /etc/pcflcd/adapter@38.dtb'
	run_case "no DKMS: install again, offline and without the source" says 'each new kernel' \
		"mv /usr/src/linux-source-* .; trap 'mv linux-source-* /usr/src' EXIT
		unshare --net $make install DKMS=no"
	run_case "no DKMS: that keeps a saved display" test -e "$root/etc/pcflcd/adapter@38.dtb"
	run_case "no DKMS: modules" has_modules "$all"
	run_case "no DKMS: the next kernel has them too" has_modules "$all" 6.99.0-amd64
	run_case "no DKMS: another flavour does not" has_modules '' 6.99.0-rt-amd64
	run_case "no DKMS: /dev/lcd shows text" shows_text /dev/lcd
	run_case "no DKMS: uninstall leaves nothing" leaves_nothing "$make uninstall"
}

# make_package CLONE VERSION: leaves it in $scratch.
make_package() {
	local package=pcflcd-dkms_$2_amd64.deb

	says "$package" "make -s -C $1 deb KSRC=/home/linux" && cp "$root/home/$1/$package" "$scratch"
}

test_package() {
	local package=pcflcd-dkms_${version}_amd64.deb

	start_clean
	run_case "package: make deb" make_package pcflcd "$version" || return

	start_clean
	as_root cp "$scratch/$package" "$root/home"
	run_case "package: install" inside "dpkg -i $package"
	run_case "package: modules" has_modules "$all"
	run_case "package: files" has_files /usr /usr/lib/udev/rules.d
	run_case "package: every chip has its aliases" has_aliases
	run_case "package: /dev/lcd shows text" shows_text /dev/lcd
	run_case "package: make uninstall leaves it alone" refuses 'apt purge' \
		"$make uninstall PREFIX=/usr"
	run_case "package: a new kernel gets the modules" follows_an_upgrade
	run_case "package: a kernel before 6.12 still installs" lets_an_old_kernel_in
	run_case "package: purge leaves nothing" leaves_nothing "dpkg --purge pcflcd-dkms
		[ ! -e /lib/modules/6.99.0-amd64/updates ]
		rm -r /lib/modules/{6.99.0,6.1.0-9}-amd64"
}

for way in "${ways[@]}"; do
	"test_$way"
done
echo "$passed passed, $failed failed"
[ "$failed" = 0 ]
