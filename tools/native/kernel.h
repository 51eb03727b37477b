/* SPDX-License-Identifier: GPL-2.0 */
/*
 * Enough of the kernel to compile the planner and the chip models unchanged.
 * Like the kernel's, these helpers work a word at a time.
 */

#ifndef NATIVE_KERNEL_H
#define NATIVE_KERNEL_H

#include <errno.h>
#include <limits.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>

#include <asm/types.h>

#define u8	__u8
#define u16	__u16
#define u32	__u32
#define u64	__u64
#define s16	__s16

#define U8_MAX			UINT8_MAX
#define U16_MAX			UINT16_MAX
#define U32_MAX			UINT32_MAX
#define USEC_PER_SEC		1000000
#define BITS_PER_BYTE		8
#define BITS_PER_LONG		(__SIZEOF_LONG__ * BITS_PER_BYTE)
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
#define roundup(n, unit)	({ __auto_type unit_ = (unit); DIV_ROUND_UP(n, unit_) * unit_; })
#define swap(a, b) \
	({ __auto_type a_ = &(a); __auto_type b_ = &(b); __auto_type was_ = *a_; \
	   *a_ = *b_; *b_ = was_; })
#define container_of(pointer, type, ...) \
	((type *)((char *)(pointer) - offsetof(type, __VA_ARGS__)))

#define bitmap_zalloc(n, ...)	calloc(BITS_TO_LONGS(n), sizeof(long))
#define bitmap_free(bitmap)	free(bitmap)

#define __ffs(word)	((unsigned long)__builtin_ctzl(word))
#define __fls(word)	(BITS_PER_LONG - 1UL - __builtin_clzl(word))

#define GFP_KERNEL	0

static inline unsigned int hweight32(u32 word)
{
	return __builtin_popcount(word);
}

static inline void memset32(u32 *words, u32 value, size_t count)
{
	while (count--)
		words[count] = value;
}

static inline int fls(u32 word)
{
	return word ? 32 - __builtin_clz(word) : 0;
}

static inline u32 rol32(u32 word, unsigned int by)
{
	return word << by % 32 | word >> (32 - by) % 32;
}

static inline u8 bitrev8(u8 byte)
{
	byte = byte << 4 | byte >> 4;
	byte = (byte & 0x33) << 2 | (byte >> 2 & 0x33);
	return (byte & 0x55) << 1 | (byte >> 1 & 0x55);
}

static inline u32 jhash_2words(u32 a, u32 b, u32 seed)
{
	return ((a ^ seed) * 0x9e3779b1 + b) * 0x85ebca6b >> 16;
}

static inline bool test_bit(unsigned long bit, const unsigned long *bitmap)
{
	return bitmap[bit / BITS_PER_LONG] & BIT(bit % BITS_PER_LONG);
}

static inline void __set_bit(unsigned long bit, unsigned long *bitmap)
{
	bitmap[bit / BITS_PER_LONG] |= BIT(bit % BITS_PER_LONG);
}

static inline void __change_bit(unsigned long bit, unsigned long *bitmap)
{
	bitmap[bit / BITS_PER_LONG] ^= BIT(bit % BITS_PER_LONG);
}

static inline unsigned long find_next_bit(const unsigned long *bitmap, unsigned long size,
					  unsigned long bit)
{
	for (; bit < size; bit += BITS_PER_LONG - bit % BITS_PER_LONG) {
		unsigned long rest = bitmap[bit / BITS_PER_LONG] >> bit % BITS_PER_LONG;

		if (rest)
			return min(bit + __ffs(rest), size);
	}

	return size;
}

static inline bool step_to_set_bit(unsigned int *bit, const unsigned long *bitmap,
				   unsigned int size, unsigned int from)
{
	*bit = find_next_bit(bitmap, size, from);
	return *bit < size;
}

#define for_each_set_bit(bit, bitmap, size) \
	for (unsigned int *bit_ = &(bit), from_ = 0; step_to_set_bit(bit_, bitmap, size, from_); \
	     from_ = *bit_ + 1)

static inline unsigned long bitmap_read(const unsigned long *bitmap, unsigned long first,
					unsigned long count)
{
	const unsigned long *word = &bitmap[first / BITS_PER_LONG];
	unsigned long shift = first % BITS_PER_LONG, value = word[0] >> shift;

	if (shift + count > BITS_PER_LONG)
		value |= word[1] << (BITS_PER_LONG - shift);

	return value & GENMASK(count - 1, 0);
}

static inline void bitmap_write(unsigned long *bitmap, unsigned long value, unsigned long first,
				unsigned long count)
{
	unsigned long flips = (bitmap_read(bitmap, first, count) ^ value) & GENMASK(count - 1, 0);
	unsigned long *word = &bitmap[first / BITS_PER_LONG], shift = first % BITS_PER_LONG;

	word[0] ^= flips << shift;
	if (shift + count > BITS_PER_LONG)
		word[1] ^= flips >> (BITS_PER_LONG - shift);
}

static inline void bitmap_set(unsigned long *bitmap, unsigned int first, unsigned int count)
{
	while (count--)
		__set_bit(first++, bitmap);
}

#endif
