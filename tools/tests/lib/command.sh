# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# Running the pcflcd command.
: "${tmp=}"

# exits STATUS ARGUMENT...: runs pcflcd, with its output in $tmp/out and $tmp/err.
exits() {
	local wanted=$1 status=0

	shift
	pcflcd "$@" >"$tmp/out" 2>"$tmp/err" || status=$?
	[ $status = "$wanted" ] || fail "pcflcd $*: status $status, not $wanted: $(cat "$tmp/err")"
}

# prints ARGUMENT...: the output is what comes on standard input.
prints() {
	exits 0 "$@" </dev/null
	diff - "$tmp/out" || fail "pcflcd $* printed something else"
}

# says out|err TEXT
says() {
	grep -qF -e "$2" "$tmp/$1" || fail "expected '$2' in: $(cat "$tmp/$1")"
}

# complains TEXT ARGUMENT...
complains() {
	local text=$1

	shift
	exits 1 "$@"
	says err "$text"
}

# as_member COMMAND...: as a user in the group pcflcd, to whom udev has given the display's files.
as_member() {
	mkdir -p /etc
	echo member:x:1000:1000::/:/bin/sh >/etc/passwd
	chmod 755 /
	find "${dev:?}/" -maxdepth 3 -type f -perm -200 -exec chmod a+w {} +
	chmod a+rw /dev/fb* "$dev/ram" 2>/dev/null
	su member -c "$*"
}
