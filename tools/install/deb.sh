#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# deb.sh [KSRC]: builds the package in a scratch folder, and leaves it in the checkout.
set -euo pipefail
shopt -s inherit_errexit
# shellcheck source=tools/guest/common.sh
. "$(dirname "$0")/../guest/common.sh"

[ "${1:-}" != none ] || die "the package carries the kernel's cores, so KSRC cannot be none"
need build-essential debhelper dh-dkms device-tree-compiler xz-utils

# The oldest cores that we support build for every later kernel too.
if [ -n "${1:-}" ]; then
	source=$(realpath -e "$1")
elif [ -e /usr/src/linux-source-6.12.tar.xz ]; then
	source=/usr/src/linux-source-6.12.tar.xz
else
	source=$("$top/tools/guest/kernel.sh" cores) ||
		die "apt has no linux-source-6.12: name a kernel tree or tarball with KSRC="
fi

scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
copy_tree "$scratch/pcflcd"

say "Building the package"
(cd "$scratch/pcflcd" && KSRC=$source quietly dpkg-buildpackage --build=binary --no-sign)
package=$(basename "$scratch"/pcflcd-dkms_*.deb)
cp "$scratch/$package" "$top"
say "Install it with: sudo apt install ./$package"
