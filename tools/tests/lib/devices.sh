# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# The devices that a display brings: /dev/lcd, linedisp, LEDs, fbdev and GPIO.
# shellcheck disable=SC2034 # the suites read what is set here
: "${dev=}"

# lcd BYTES: opens /dev/lcd, writes once, and closes it.
lcd() {
	[ -n "${lcd_used:-}" ] || at_end reset_lcd
	lcd_used=1
	put_raw /dev/lcd "$1"
}

# charlcd keeps its flags, its cursor and half an escape from panel to panel.
reset_lcd() {
	echo -ne '\n\e[LD\e[Lc\e[Lb\e[L-\f' >/dev/lcd
}

# find_linedisp [LINE]: sets $linedisp. The lines register from the top down.
# shellcheck disable=SC2120 # the line is optional
find_linedisp() {
	local line=${1:-0}

	set -- "$dev"/linedisp.*
	[ $# -gt "$line" ] || fail "line $line has no linedisp"
	shift "$line"
	linedisp=$1
	has "$linedisp"
}

# find_led FUNCTION: sets $led.
find_led() {
	led=/sys/class/leds/${dev##*/}::$1
	has "$led"
}

# glow FUNCTION BRIGHTNESS
glow() {
	find_led "$1"
	put "$led/brightness" "$2"
}

load_timer_trigger() {
	[ -n "$CHECKED" ] || [ -d /sys/module/ledtrig_timer ] || must modprobe ledtrig-timer
}

# Sets $fb.
find_fb() {
	set -- "$dev"/graphics/fb*
	fb=/dev/${1##*/}
	has "$fb"
}

# Sets $gpiochip.
find_gpiochip() {
	set -- "$dev"/gpiochip*
	gpiochip=/dev/${1##*/}
	has "$gpiochip"
}

# dot X Y: lights one pixel of the held and mapped framebuffer; at depth 1, clears its byte's rest.
dot() {
	local first=$(($2 * ${pitch:?} + $1 * depth / 8)) byte

	[ "$depth" != 1 ] || ask poke $first $((1 << $1 % 8))
	for byte in 0 1 2 3; do
		[ $byte -ge $((depth / 8)) ] || ask poke $((first + byte)) 0xff
	done
}

# map_fb WIDTH HEIGHT [DEPTH]: holds and maps the framebuffer.
map_fb() {
	depth=${3:-1} pitch=$((($1 * ${3:-1} + 7) / 8))
	find_fb
	hold "$fb"
	[ -z "${3:-}" ] || ask depth "$3"
	ask map $((pitch * $2))
}

# first_depth DEPTH: for the matrices that this case binds from now on.
first_depth() {
	must modprobe pcflcd
	at_end 'echo 1 >/sys/module/pcflcd/parameters/fb_depth'
	put /sys/module/pcflcd/parameters/fb_depth "$1"
}

# random_picture SEED BYTES: leaves one in /tmp/picture.
random_picture() {
	must noise bytes "$1" "$2" >/tmp/picture
}

# hold DEVICE: opens it in programs/exercise.c, until "let_go" or the case's end.
hold() {
	exercise </tmp/exercise.in >/tmp/exercise.out &
	holder=$!
	exec 5>/tmp/exercise.in 6</tmp/exercise.out
	at_end let_go
	ask open "$1"
}

let_go() {
	[ -n "$holder" ] || return 0
	exec 5>&- 6<&-
	wait "$holder"
	set -- $?
	holder=
	return "$1"
}

# answers ANSWER COMMAND...
answers() {
	local wanted=$1

	shift
	echo "$*" >&5
	read -r value <&6
	[ "$value" = "$wanted" ] || fail "$*: expected '$wanted', got '$value'"
}

ask() {
	answers ok "$@"
}

# debian PROGRAM [ARGUMENT...]: runs one from the suite's "# packages:".
debian() {
	local root=/tests/debian program=$1 loader triplet

	shift
	for loader in "$root"/lib/*/ld-linux*; do
		triplet=${loader%/*} triplet=${triplet##*/}
	done
	"$loader" --library-path "$root/lib/$triplet:$root/usr/lib/$triplet" "$root$program" "$@"
}

cautious=/sys/module/pcflcd/parameters/cautious

be_bold() {
	echo 0 >$cautious
}

# be_cautious: for the displays that this case binds from now on.
be_cautious() {
	must modprobe pcflcd
	at_end be_bold
	put $cautious 1
}
