# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# kunit.sh kunit-NAME...: loads KUnit modules in the guest and reports their cases.

# KTAP indents suites by 0, cases by 4 and a case's parameters by 8. What comes
# before a result explains it.
results() {
	dmesg | awk -v mark="$1" '
		{ sub(/^(<[0-9]+>)?\[[ 0-9.]+\] /, "") }
		$0 == mark { started = 1; next }
		!started { next }
		/^    # Subtest: / { suite = $3; failed = 0; notes = ""; next }
		/^    (not )?ok [0-9]+ / {
			name = $0
			sub(/^ *(not )?ok [0-9]+ /, "", name)
			if ($1 == "not") {
				printf "%snot ok %s %s\n", notes, suite, name
				failed = 1
			} else {
				print (name ~ /# SKIP/ ? "#" : "ok"), suite, name
			}
			notes = ""
			next
		}
		/^not ok [0-9]+ / && !failed { printf "%snot ok %s\n", notes, $4 }
		!/^ *ok [0-9]+ / { notes = notes "# " $0 "\n" }'
}

# modprobe counts as hung while a case runs, and KUnit allows one 300 s.
echo 330 >/proc/sys/kernel/hung_task_timeout_secs || exit

for suite; do
	module=pcflcd-${suite#kunit-}-kunit
	parameters=
	if [ -n "$SOAK" ] && grep -q parmtype=soak: /lib/modules/*/"$module.ko"; then
		parameters=soak=1
	fi

	echo "@@ begin $suite"
	echo "running $suite" >/dev/kmsg
	modprobe "$module" $parameters
	status=$?
	results "running $suite"
	echo "@@ end $status"
	echo >/progress
done
