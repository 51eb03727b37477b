/* SPDX-License-Identifier: GPL-2.0 */
/*
 * Enough of the kernel to compile the driver's core as ordinary C. native.mk puts
 * this header in front of every file, and makes the kernel's own headers empty.
 */

#ifndef NATIVE_KERNEL_H
#define NATIVE_KERNEL_H

#include <endian.h>
#include <errno.h>
#include <limits.h>
#include <stdarg.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include <asm/types.h>

#define u8	__u8
#define u16	__u16
#define u32	__u32
#define u64	__u64
#define s16	__s16
#define s32	__s32
#define s64	__s64

#define __printf(string, first)	__attribute((format(printf, string, first)))
#define __noreturn		__attribute((noreturn))

#define U8_MAX			UINT8_MAX
#define U16_MAX			UINT16_MAX
#define U32_MAX			UINT32_MAX
#define USEC_PER_SEC		1000000
#define BITS_PER_BYTE		8
#define BITS_PER_LONG		(__SIZEOF_LONG__ * BITS_PER_BYTE)
#define BITS_PER_TYPE(type)	(sizeof(type) * BITS_PER_BYTE)
#define BIT(n)			(1UL << (n))
#define BIT_ULL(n)		(1ULL << (n))
#define GENMASK(high, low)	((2UL << (high)) - BIT(low))
#define GENMASK_ULL(high, low)	((2ULL << (high)) - BIT_ULL(low))
#define FIELD_PREP(mask, value)	((value) << __builtin_ctzl(mask))
#define ARRAY_SIZE(array)	(sizeof(array) / sizeof((array)[0]))
#define DIV_ROUND_UP(n, d)	({ __auto_type d_ = (d); ((n) + d_ - 1) / d_; })
#define BITS_TO_BYTES(n)	DIV_ROUND_UP(n, BITS_PER_BYTE)
#define BITS_TO_LONGS(n)	(((n) + BITS_PER_LONG - 1) / BITS_PER_LONG)

#define min(a, b)	({ __auto_type min_a = (a); __auto_type min_b = (b); \
			   min_b < min_a ? min_b : min_a; })
#define max(a, b)	({ __auto_type max_a = (a); __auto_type max_b = (b); \
			   max_b > max_a ? max_b : max_a; })
#define min_t(type, a, b)	min((type)(a), (type)(b))
#define max_t(type, a, b)	max((type)(a), (type)(b))
#define umin(a, b)		min((a) + 0U, (b) + 0U)
#define umax(a, b)		max((a) + 0U, (b) + 0U)
#define abs_diff(a, b)		((u32)llabs((s64)(a) - (s64)(b)))
#define div_u64(a, b)		((u64)(a) / (b))
#define be16_to_cpu(value)	be16toh(value)
#define roundup(n, unit)	({ __auto_type unit_ = (unit); DIV_ROUND_UP(n, unit_) * unit_; })
#define swap(a, b) \
	({ __auto_type a_ = &(a); __auto_type b_ = &(b); __auto_type was_ = *a_; \
	   *a_ = *b_; *b_ = was_; })
#define container_of(pointer, type, ...) \
	((type *)((char *)(pointer) - offsetof(type, __VA_ARGS__)))

#include "bitmap.h"
#include "services.h"
#include "property.h"
#include "device.h"

#endif
