#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Reads what the comment at the top of a ready panel's file says.
#
#   panel.sh list           the name of each panel, a tab, and its simulated chips
#   panel.sh demo NAME      the text for "make demo"
#   panel.sh overlay NAME   the source of its overlay; cpp needs -I for this folder
set -eu
here=$(dirname "$0")

# field KEY NAME
field() {
	sed -n "s/^ \\* $1: //p" "$here/panels/$2.dtsi"
}

case ${1:-}:$# in
list:1)
	for name in $(basename -s .dtsi "$here"/panels/*.dtsi); do
		printf '%s\t%s\n' "$name" "$(field Simulator "$name")"
	done
	;;
demo:2)
	printf '%b\n' "$(field Demo "$2")"
	;;
overlay:2)
	parameters=$(field Parameter "$2")
	cat <<-END
		/dts-v1/;
		/plugin/;

		#define DISPLAY &$(echo "$2" | tr - _)

		#include "overlays/bus.dtsi"
		#include "overlays/content.dtsi"

		/ {
		fragment@0 { __overlay__ {
		#include "panels/$2.dtsi"
		}; };

		__overrides__ {
		$parameters
		};
		};
	END
	;;
*)
	echo "usage: $0 list | demo NAME | overlay NAME" >&2
	exit 2
	;;
esac
