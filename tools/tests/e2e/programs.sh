# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# Debian's fbi and luma.core on the framebuffer.
# boot: -f Documentation/framebuffer.rst:/manual.rst
# kernel: stock
# system: coreutils dash fbset fbi fonts-dejavu-core python3-luma.core
# shellcheck source=tools/tests/lib/suite.sh
. ../lib/suite.sh
# shellcheck source=tools/tests/lib/programs.sh
. /tests/lib/programs.sh

fbi() {
	prepare "$1"
	at_end stop fbi
	follow sh fbi
	shows_the_logo
}

luma() {
	prepare "$1"
	follow sh one-bank
	follow python3 luma
	shows_the_logo
}

inverted() {
	prepare 32
	follow sh one-bank
	follow python3 luma 's/import Image$/&, ImageOps/; s/Image.open.*mode)/ImageOps.invert(&)/'
	shows_the_negative
	follow sh invert
	shows_the_logo "$beyond_the_glass"
}

run_each fbi 16 24 32
run_each luma 16 24 32
run inverted
