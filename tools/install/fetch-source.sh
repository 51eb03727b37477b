#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# fetch-source.sh SERIES FOLDER: downloads the distribution's kernel source into
# the folder, and prints its tarball. Nothing is installed.
set -euo pipefail
shopt -s inherit_errexit
# shellcheck source=drivers/compat/advice.sh
. "$(dirname "$0")/../../drivers/compat/advice.sh"

series=$1 folder=$2
cd "$folder"

# Lists of our own: the system's may be old, and name a file that is gone.
mkdir -p lists/partial
cat >apt.conf <<END
Dir::State::lists "$folder/lists";
Dir::Cache "$folder";
Acquire::Languages "none";
Acquire::Retries "1";
APT::Sandbox::User "$(id -un)";
END
export APT_CONFIG=$folder/apt.conf

echo "pcflcd: this kernel has no charlcd, which /dev/lcd needs: looking for its source" >&2
# One source that cannot be reached does not matter.
apt-get update &>/dev/null || true
package=$(source_packages "$series" | sed -n 1p)
[ -n "$package" ] || exit 1

size=$(apt-cache --no-all-versions show "$package" | sed -n 's/^Size: //p')
echo "pcflcd: downloading $package, $((size / 1000000)) MB, for four of its files" \
	"(KSRC=none does without)" >&2
apt-get -qq download "$package" >&2
dpkg-deb -x "$package"_*.deb .
rm "$package"_*.deb
realpath -e usr/src/"$package".tar.*
