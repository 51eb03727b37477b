#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# The demo's part inside the guest. demo.sh puts its files in /demo.

# The console is a terminal here even when the host's output is a file.
export NO_COLOR=1
# shellcheck source=/dev/null
[ ! -e /demo/terminal ] || . /demo/terminal

coldplug
if [ ! -c /dev/lcd ]; then
	echo "error: /dev/lcd did not appear" >&2
	dmesg | tail >&2
	exit 1
fi
pcflcd list | grep -v '^  icon ' || exit

# The command as a user would type it, quoted where it has to be.
text=$(cat /demo/text && echo .) text=${text%.}
case $text in
*[!A-Za-z0-9.:,+-]*) typed="'$(printf %s "$text" | sed "s/'/'\\\\''/g")'" ;;
*) typed=$text ;;
esac
printf '\n# echo %s > /dev/lcd\n' "$typed"
printf '%s\n' "$text" >/dev/lcd || exit

# A write to /dev/lcd does not wait for the chips, but one to sysfs does.
sleep 0.2
for display in /sys/bus/i2c/devices/*/display; do
	echo on >"$display" || exit
done

echo '# pcflcd show'
pcflcd show || exit
[ -e /demo/terminal ] || exit 0

cd "${display%/*}" || exit
cat <<'END'

This shell is in the guest, in the display's sysfs folder. Try:
  printf '\f42' > /dev/lcd; pcflcd show
  echo inverse > display; pcflcd show
  cat /sys/kernel/debug/pcflcd-sim/i2c-1/log
Ctrl-D ends the demo.

END
PS1='demo# ' exec sh -i
