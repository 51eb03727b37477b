# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# Turns what the suites print into results. Runs on the host.

# report PLACE SUITE...: filters the output of one guest or host suite.
#
# Suites lie between "@@ begin NAME" and "@@ end STATUS"; a last "@@ sound" says
# that the guest neither hung, warned nor crashed. Silence never passes.
report() {
	local place=$1 line suite='' cases=0 failures=0 sound=false ended=' '

	shift
	while IFS= read -r line; do
		case $line in
		'@@ begin '*) suite=${line#@@ begin } cases=0 failures=0 ;;
		'@@ end '*)
			if [ "$line" != '@@ end 0' ] && [ $failures = 0 ]; then
				echo "not ok $place/$suite: ended with status ${line#@@ end }"
			elif [ $cases = 0 ] && [ -z "${CASE:-}" ]; then
				echo "not ok $place/$suite: ran no case"
			fi
			ended+="$suite "
			;;
		'@@ sound') sound=true ;;
		'ok '*)
			echo "ok $place/$suite: ${line#ok }"
			cases=$((cases + 1))
			;;
		'not ok '*)
			echo "not ok $place/$suite: ${line#not ok }"
			cases=$((cases + 1)) failures=$((failures + 1))
			;;
		# A mistyped check would otherwise check nothing.
		*'.sh: line '*': not found') echo "not ok $place/$suite: $line" ;;
		*) echo "# $place${suite:+/$suite}: ${line#\# }" ;;
		esac
	done

	for suite; do
		[[ $ended = *" $suite "* ]] || echo "not ok $place/$suite: did not finish"
	done
	$sound || echo "not ok $place: the guest did not start, or it hung, warned or crashed"
}

# summarise RESULTS-FILE: repeats the failures, and fails if there are any.
summarise() {
	local passed failed

	passed=$(grep -ac '^ok ' "$1" || true)
	failed=$(grep -ac '^not ok ' "$1" || true)
	echo
	grep -a '^not ok ' "$1" | sed 's/^not ok/FAILED/' || true
	echo "$passed passed, $failed failed"
	[ "$failed" = 0 ] && [ "$passed" != 0 ]
}
