# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# Other people's programs, in /debian, draw a picture on the Nokia R40 as the manual says.
: "${bus=}" "${fb=}" "${sim=}"
# shellcheck source=tools/tests/lib/manual.sh
. /tests/lib/manual.sh

# The last 16 outputs
beyond_the_glass=list=$((120 * 24))-$((136 * 24 - 1))

mkdir -p /debian/dev /debian/sys /debian/proc /dev/pcflcd
mount --rbind /dev /debian/dev
mount --rbind /sys /debian/sys
mount -t proc none /debian/proc
echo root:x:0:0::/root:/bin/sh >/debian/etc/passwd

# write_down NAME [SED-SCRIPT]: leaves that block of the manual in /debian/NAME.recipe.
write_down() {
	recipe "$1" >/tmp/recipe
	sed -e 's/^sudo //; s/logo\.png/logo.ppm/' -e "${2:-}" /tmp/recipe >"/debian/$1.recipe"
}

# follow PROGRAM NAME [SED-SCRIPT]
follow() {
	write_down "$2" "${3:-}"
	chroot /debian /usr/bin/env PATH=/usr/bin:/bin "$1" "/$2.recipe" </dev/null >/tmp/out 2>&1 ||
		fail "$2 failed: $(tail -n 5 /tmp/out)"
}

# prepare DEPTH: the glass, udev's link, and a logo of light and dark colours.
prepare() {
	start nokia_r40
	find_fb
	ln -sf "$fb" "/dev/pcflcd/fb-$bus-003c"
	follow sh depth "s/ 32\$/ $1/"

	random_picture "$1" 360
	printf '%s\n' P6 '120 24' 255 >/debian/logo.ppm
	must noise deep 1 24 </tmp/picture >>/debian/logo.ppm
}

glass_is_lit() {
	! grep -q ' -$' "$sim/glass"
}

# shows_the_logo [TERM...]
shows_the_logo() {
	at_last holds glass_is_lit
	soon lit picture=/tmp/picture,120 "$@"
}

shows_the_negative() {
	shows_the_logo "$beyond_the_glass" not
}

# stop PROGRAM
stop() {
	killall "$1"
	while pidof "$1" >/dev/null; do
		nap 0.1
	done
}
