# SPDX-License-Identifier: GPL-2.0
# Reads new lines of /proc/vmallocinfo, then a kmem trace with stacks. Prints
# the KiB that binding a driver has left allocated, by who asked for them.

function field(name,    i) {
	for (i = 1; i <= NF; i++)
		if (index($i, name "=") == 1)
			return substr($i, length(name) + 2)
}

/^# entries-in-buffer/ {
	split($3, entries, "/")
	lost = entries[1] != entries[2]
}

/ pages=[0-9]+ vmalloc/ && /\[pcf/ {
	sum["driver"] += field("pages") * 4096
}

/ (kfree|kmem_cache_free): / {
	delete size[field("ptr")]
}

/ (kmalloc|kmem_cache_alloc): / {
	block = field("ptr")
	bytes = field("bytes_alloc")
	asker = ""
	delete size[block]
	owner[block] = "other"
}

# A stack, innermost first. The asker is the first frame that is no allocator.
$1 == "=>" && !(block in size) {
	if (asker == "" && ($2 !~ /alloc|kmemdup|kstrdup|devm_add_action|^trace_/ || /\[pcf/)) {
		asker = $2
		if (/\[pcf/ && !/\[pcflcd_kernel/)
			owner[block] = "driver"
	}
	if (owner[block] == "other" && $2 ~ /^(__)?(kernfs|sysfs)_/)
		owner[block] = "sysfs"
	if (owner[block] == "other" && $2 ~ /^(__)?debugfs_/)
		owner[block] = "debugfs"
	if ($2 ~ /^bind_store/)
		size[block] = bytes
}

END {
	for (block in size)
		sum[owner[block]] += size[block]
	if (lost || !sum["driver"]) {
		print "error: the trace is incomplete"
		exit 1
	}

	printf "%-24s %8.1f %8.1f %8.1f %8.1f %8.1f\n", panel, sum["driver"] / 1024,
	       sum["sysfs"] / 1024, sum["debugfs"] / 1024, sum["other"] / 1024,
	       (sum["driver"] + sum["sysfs"] + sum["debugfs"] + sum["other"]) / 1024
}
