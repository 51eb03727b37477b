#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Runs in the guest: binds each panel under the kmem tracepoints, and adds up
# what is still allocated afterwards.
set -eu

tracing=/sys/kernel/tracing
mount -t tracefs tracefs $tracing

# Binding once beforehand keeps what a system has only once out of the figures.
coldplug
echo 4096 >$tracing/buffer_size_kb
echo 0 >$tracing/tracing_on
echo 1 >$tracing/options/sym-offset
for event in kmalloc kmem_cache_alloc; do
	echo "common_pid == $$" >$tracing/events/kmem/$event/filter
	echo "stacktrace if common_pid == $$" >$tracing/events/kmem/$event/trigger
done
for event in kmalloc kmem_cache_alloc kfree kmem_cache_free; do
	echo 1 >$tracing/events/kmem/$event/enable
done

printf '%-24s %8s %8s %8s %8s %8s\n' Panel Driver sysfs debugfs Other Total
for label in /sys/bus/i2c/devices/*-003[89ac]/of_node/label; do
	device=${label%/of_node/label}
	driver=$(readlink -f "$device/driver")

	echo "${device##*/}" >"$driver/unbind"
	sleep 0.2
	: >$tracing/trace
	cat /proc/vmallocinfo >/tmp/before

	echo 1 >$tracing/tracing_on
	echo "${device##*/}" >"$driver/bind"
	sleep 0.2
	echo 0 >$tracing/tracing_on

	grep -vxFf /tmp/before /proc/vmallocinfo >/tmp/mapped || true
	awk -v panel="$(tr -d '\0' <"$label")" -f /bench/memory.awk /tmp/mapped $tracing/trace
done
