#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# "make demo", with and without a terminal. SOAK=1 boots every panel.
set -uo pipefail
# shellcheck source=tools/guest/common.sh
. "$(dirname "$0")/../../guest/common.sh"
# shellcheck source=tools/tests/case.sh
. "$top/tools/tests/case.sh"

need make bsdutils
unset TEXT PANEL
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
screen=$scratch/screen
cd "$top" || exit
everything=$(drivers/compat/families.sh && dt-bindings/panel.sh list | cut -f 1)

demo() {
	make -s demo "$@" </dev/null 2>&1 | tee "$screen"
}

# The last picture starts with the lines on standard input.
picture_is() {
	tr -d '\r' <"$screen" | tac | sed '/╭/,$d' | tac | head -n 5 |
		sed 's/^│ //; s/ *│$//' >"$scratch/picture"
	diff - "$scratch/picture"
}

default_demo() {
	demo && picture_is <<-END
		 ━━━    ━━━    ━━━
		    ┃      ┃  ┃
		 ━━━    ━━━    ━━━
		┃          ┃      ┃
		 ━━━    ━━━ ●  ━━━
	END
}

# The glyphs are those of the kernel's 7-segment map.
awkward_text() {
	demo PANEL=pcf8566-board TEXT="-n'\$\`\"" && grep -F "echo '-n'\\''\$\`\"' >" "$screen" &&
		picture_is <<-END
			                      ━━━
			              ┃      ┃          ┃  ┃   ┃
			 ━━━    ━━━           ━━━
			       ┃   ┃             ┃
			                      ━━━
		END
}

# Right alignment leaves the first of the three digits blank.
panel_with_parameters() {
	demo PANEL=pcf8576,pcf8566,addr=0x3f,mux=2,digits=3,align=right TEXT=71 &&
		grep '1-003f: pcf8566' "$screen" && picture_is <<-END
			        ━━━
			           ┃      ┃

			           ┃      ┃

		END
}

lights_something() {
	demo PANEL="$1" && grep -qP '━|█|\xe2[\xa0-\xa3]' "$screen"
}

unknown_panel() {
	local name

	! demo PANEL='meter.*' || return
	for name in $everything; do
		grep -q "There are:.* $name" "$screen" || return
	done
}

# Waits, for as long as a cold start may take, until the screen has that many prompts.
await_prompt() {
	local tries

	for ((tries = 0; tries < 3000; tries++)); do
		[ "$(grep -ac '^demo# ' "$screen")" -lt "$1" ] || return 0
		sleep 0.1
	done
}

shell_on_a_terminal() {
	: >"$screen"
	{
		await_prompt 1
		echo 'echo 71 > text; pcflcd show'
		await_prompt 2
		echo exit
	} | TERM=dumb timeout 600 script -qefc 'make -s demo' /dev/null | tee "$screen" &&
		grep -q 'Ctrl-D ends the demo' "$screen" && picture_is <<-END
			 ━━━
			    ┃      ┃

			    ┃      ┃

		END
}

export LC_ALL=C
run_case "the demo shows 23.5" default_demo
run_case "any TEXT survives" awkward_text
run_case "PANEL takes parameters" panel_with_parameters
run_case "an unknown PANEL lists the known ones" unknown_panel
run_case "a terminal gets a shell" shell_on_a_terminal

panels=nokia-r40
[ "${SOAK:-}" != 1 ] || panels=$everything
for panel in $panels; do
	run_case "PANEL=$panel lights up" lights_something "$panel"
done
[ $failed = 0 ]
