#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# find-cores.sh KDIR [KSRC]: all that must happen before kbuild reads config.mk.
set -eu

compat=$(dirname "$0")
# KSRC=none only tells "make install" not to download a source.
source=${2:-}
[ "$source" != none ] || source=

"$compat/check-kernel.sh" "$1"
"$compat/borrow-cores.sh" "$1" "$source"
"$compat/find-headers.sh" "$1" "$source"
