# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# Bash completion for pcflcd. The commands and options come from the command's own help.

# Each of these prints its words one to a line. $1 is the pcflcd command.
_pcflcd_commands() {
	"$1" --help | awk '/^  [a-z]/ { print $1 }'
}

_pcflcd_options() {
	echo --help
	"$1" help "$2" 2>/dev/null | sed -En 's/^  -., (--[a-z-]+).*/\1/p'
}

_pcflcd_displays() {
	"$1" list 2>/dev/null | sed -En 's/^([0-9]+-[0-9a-f]{4}): .*/\1/p'
}

# The overlays lie near the command, whether that is installed or in the source tree.
_pcflcd_overlays() {
	local folder file

	folder=$(dirname "$(readlink -f "$(command -v "$1")")")
	for file in "$folder"/{../share/pcflcd,../../dt-bindings}/overlays/*.dtbo; do
		[ ! -e "$file" ] || basename "$file" .dtbo
	done
}

# Prints the words that can stand at the cursor.
_pcflcd_words() {
	local program=${COMP_WORDS[0]} command=${COMP_WORDS[1]} word=$1 previous=$2 operands=0 i

	for ((i = 2; i < COMP_CWORD; i++)); do
		[[ ${COMP_WORDS[i]} = -* || ${COMP_WORDS[i - 1]} = @(-w|--width) ]] ||
			operands=$((operands + 1))
	done

	if [ "$COMP_CWORD" = 1 ]; then
		_pcflcd_commands "$program"
		printf '%s\n' help --help --version
	elif [[ $previous = @(-d|--display) ]]; then
		_pcflcd_displays "$program"
	elif [[ $word = -* ]]; then
		_pcflcd_options "$program" "$command"
	else
		case $command:$operands in
		help:0) _pcflcd_commands "$program" ;;
		detach:0) _pcflcd_displays "$program" ;;
		check:0 | preview:0 | attach:1) _pcflcd_overlays "$program" ;;
		esac
	fi
}

_pcflcd() {
	local word=$2 previous=$3 candidate

	# Bash splits --display=1-0038 into three words.
	[ "$previous" != = ] || previous=${COMP_WORDS[COMP_CWORD - 2]}

	COMPREPLY=()
	while read -r candidate; do
		[[ $candidate != "$word"* ]] || COMPREPLY+=("$candidate")
	done < <(_pcflcd_words "$word" "$previous")
}

# Where no word matches, as with ./radio.dtso, bash completes the names of files.
complete -o default -F _pcflcd pcflcd
