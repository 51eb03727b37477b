/* SPDX-License-Identifier: GPL-2.0 */
/* Bits and bitmaps. The benchmark times these, so the busy ones work a word at a time. */

#ifndef NATIVE_BITMAP_H
#define NATIVE_BITMAP_H

#define bitmap_zalloc(n, ...)	calloc(BITS_TO_LONGS(n), sizeof(long))
#define bitmap_free(bitmap)	free(bitmap)

#define __ffs(word)	((unsigned long)__builtin_ctzl(word))
#define __ffs64(word)	__builtin_ctzll(word)
#define hweight8(byte)	hweight32((u8)(byte))
#define __fls(word)	(BITS_PER_LONG - 1UL - __builtin_clzl(word))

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

static inline void __assign_bit(unsigned long bit, unsigned long *bitmap, bool value)
{
	bitmap_write(bitmap, value, bit, 1);
}

static inline void __clear_bit(unsigned long bit, unsigned long *bitmap)
{
	bitmap[bit / BITS_PER_LONG] &= ~BIT(bit % BITS_PER_LONG);
}

static inline void bitmap_andnot(unsigned long *to, const unsigned long *from,
				 const unsigned long *mask, unsigned int size)
{
	for (unsigned int i = 0; i < BITS_TO_LONGS(size); i++)
		to[i] = from[i] & ~mask[i];
}

static inline void bitmap_copy(unsigned long *to, const unsigned long *from, unsigned int size)
{
	memcpy(to, from, BITS_TO_LONGS(size) * sizeof(long));
}

static inline void bitmap_zero(unsigned long *bitmap, unsigned int size)
{
	memset(bitmap, 0, BITS_TO_LONGS(size) * sizeof(long));
}

static inline void bitmap_fill(unsigned long *bitmap, unsigned int size)
{
	memset(bitmap, 0xff, BITS_TO_LONGS(size) * sizeof(long));
}

static inline void bitmap_complement(unsigned long *to, const unsigned long *from,
				     unsigned int size)
{
	for (unsigned int i = 0; i < BITS_TO_LONGS(size); i++)
		to[i] = ~from[i];
}

static inline void bitmap_replace(unsigned long *to, const unsigned long *old,
				  const unsigned long *new, const unsigned long *mask,
				  unsigned int size)
{
	for (unsigned int i = 0; i < BITS_TO_LONGS(size); i++)
		to[i] = (old[i] & ~mask[i]) | (new[i] & mask[i]);
}

static inline bool __test_and_set_bit(unsigned long bit, unsigned long *bitmap)
{
	bool was_set = test_bit(bit, bitmap);

	__set_bit(bit, bitmap);
	return was_set;
}

static inline unsigned long find_last_bit(const unsigned long *bitmap, unsigned long size)
{
	for (unsigned long bit = size; bit--;)
		if (test_bit(bit, bitmap))
			return bit;

	return size;
}

#endif
