# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash disable=SC2154 # install.sh has the variables and the checks
# Upgrades from each release, which comes from the history of the checkout.

# The version, its commit, and its modules besides those that every release has
releases='0.1.0 b0e0fa54a0a4860e5b54f57c726a9de7db1784c9
0.2.0 fc39315db202475ab9f059d7647681ddc85c956d bu9796 pcf8551'
common_modules='pcf8576 pcf8577c pcf8578 pcflcd pcflcd-sim pcflcd-charlcd pcflcd-kernel-charlcd
	pcflcd-kernel-linedisp'

start_with_the_old_tree() {
	start_clean
	as_root mkdir "$root/home/old"
	git -C "$top" archive "$old_commit" | as_root tar -C "$root/home/old" -x
}

# Keeps what the old release installed, for the guests.
installs_the_old_clone() {
	inside 'make -s -C old install KSRC=/home/linux' && has_modules "$common_modules $old_modules" &&
		copy_modules "$scratch/old-modules" &&
		cp "$root/boot/firmware/overlays/pcf8576.dtbo" "$scratch/old.dtbo"
}

only_the_new_is_left() {
	has_modules "$all" && inside "
		[ \"\$(echo /usr/src/pcflcd-*)\" = /usr/src/pcflcd-$version ]
		[ \"\$(dkms status | cut -d , -f 1)\" = pcflcd/$version ]
		for module in $all; do
			[ \"\$(modinfo -k $release -F version \$module)\" = $version ]
		done
		fdtget /boot/firmware/overlays/pcf8576.dtbo /__overrides__ i2c_csi_dsi"
}

# The amd64 guest has no device tree, so this one builds its modules from the checkout.
old_overlay_shows_text() {
	"$top/tools/guest/boot.sh" -c pcf8576@0x38:0 -o "$scratch/old.dtbo" \
		-f "$top/tools/tests/install/display.sh:/display.sh" arm64 '/display.sh /dev/lcd'
}

# Users unload what they can. The new driver must then refuse the old pcflcd-charlcd.
list_asks_for_a_reboot() {
	local tool

	tool=$("$top/tools/guest/build.sh" amd64)/tools/pcflcd/pcflcd || return
	copy_modules "$scratch/modules" || return
	# shellcheck disable=SC2016 # for the guest
	"$top/tools/guest/boot.sh" -m "$scratch/old-modules" -f "$scratch/modules:/new" \
		-f "$tool:/bin/pcflcd" -f "$top/tools/tests/install/display.sh:/display.sh" amd64 '
		set -ex
		/display.sh /dev/lcd
		cp /new/*/*.ko /lib/modules/*/
		rmmod pcf8576 pcflcd
		if modprobe pcf8576; then false; fi
		pcflcd list 2>/tmp/findings
		grep "pcflcd-charlcd from before" /tmp/findings
		[ "$(sed 1d /tmp/findings)" = "    sudo reboot" ]'
}

upgrade_a_clone() {
	local name="upgrade from $old_version"

	start_with_the_old_tree
	run_case "$name: it installs" installs_the_old_clone || return
	run_case "$name: install over it, offline" says usermod "unshare --net $make install"
	run_case "$name: only $version is left, with the old one's cores" only_the_new_is_left
	run_case "$name: files" has_files /usr/local /etc/udev/rules.d
	run_case "$name: /dev/lcd shows text" shows_text /dev/lcd
	run_case "$name: its overlay shows text" old_overlay_shows_text
	run_case "$name: list asks for a reboot" list_asks_for_a_reboot
	run_case "$name: uninstall leaves nothing" leaves_nothing "$make uninstall"
}

upgrade_a_package() {
	local old=pcflcd-dkms_${old_version}_amd64.deb new=pcflcd-dkms_${version}_amd64.deb
	local name="package upgrade from $old_version"

	start_with_the_old_tree
	run_case "$name: its make deb" make_package old "$old_version" || return
	[ -e "$scratch/$new" ] || run_case "$name: make deb" make_package pcflcd "$version" ||
		return

	start_clean
	as_root cp "$scratch"/{"$old","$new"} "$root/home"
	run_case "$name: install one over the other" inside "dpkg -i $old; dpkg -i $new"
	run_case "$name: only $version is left" only_the_new_is_left
	run_case "$name: files" has_files /usr /usr/lib/udev/rules.d
	run_case "$name: /dev/lcd shows text" shows_text /dev/lcd
	run_case "$name: purge leaves nothing" leaves_nothing 'dpkg --purge pcflcd-dkms'
}

test_upgrade() {
	local old_version old_commit old_modules

	while read -r -u 3 old_version old_commit old_modules; do
		if git -C "$top" cat-file -e "$old_commit" 2>/dev/null; then
			upgrade_a_clone
			upgrade_a_package
		else
			echo "skipped: the upgrades, as this checkout's git history lacks $old_version" \
				"(${old_commit:0:7})"
		fi
	done 3<<<"$releases"
}
