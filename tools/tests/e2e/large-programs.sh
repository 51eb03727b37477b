# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# Debian's ffmpeg and Qt on the framebuffer. They are 600 MB.
# boot: -r 3G -f Documentation/framebuffer.rst:/manual.rst
# kernel: stock
# only: soak
# system: coreutils dash fbset ffmpeg python3-pyqt5
# shellcheck source=tools/tests/lib/suite.sh
. ../lib/suite.sh
# shellcheck source=tools/tests/lib/programs.sh
. /tests/lib/programs.sh

# The packages' scripts would make these links.
for library in /debian/usr/lib/*/blas/*.so.3 /debian/usr/lib/*/lapack/*.so.3; do
	ln "$(realpath "$library")" "${library%/*/*}/${library##*/}"
done

# ffmpeg DEPTH FORMAT
ffmpeg() {
	prepare "$1"
	follow sh ffmpeg "s/bgra/$2/"
	shows_the_logo
	follow sh ffmpeg "s/bgra/$2/; s/-vf /&negate,/"
	shows_the_negative
}

qt() {
	prepare "$1"
	at_end stop python3
	follow python3 qt >/dev/null 7>&1 &
	shows_the_logo
}

qt_inverted() {
	prepare 32
	at_end stop python3
	follow python3 qt 's/^app = .*/&; image = QPixmap("logo.ppm").toImage(); image.invertPixels()/
		s/pixmap=QPixmap("logo.ppm")/pixmap=QPixmap.fromImage(image)/' >/dev/null 7>&1 &
	shows_the_negative
}

run ffmpeg 16 rgb565le
run ffmpeg 24 bgr24
run ffmpeg 32 bgra
run_each qt 16 24 32
run qt_inverted
