# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# Running the commands of a page of the manual, which the suite has put in /manual.rst.
: "${bus=}"

# recipe NAME: prints that block of the manual, for this case's bus.
recipe() {
	sed -n "/^   :name: $1\$/,/^[^ ]/ { /^   :name:/d; s/^   //p }" /manual.rst |
		sed -E "s/\\<1-003/$bus-003/g" | grep . || fail "there is no recipe $1"
}

# at_last CHECK...: Debian's programs start too slowly here for "soon".
at_last() {
	# shellcheck disable=SC2034 # checks.sh reads it
	local patience=5000

	"$@"
}
