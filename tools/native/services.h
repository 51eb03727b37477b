/* SPDX-License-Identifier: GPL-2.0 */
/* What the screen needs beyond kernel.h. There is one thread, and time stands still. */

#ifndef NATIVE_SERVICES_H
#define NATIVE_SERVICES_H

#include <endian.h>

#define s64			__s64
#define ktime_t			s64
#define spinlock_t		int

#define KTIME_MAX		INT64_MAX
#define PAGE_SIZE		4096

#define READ_ONCE(value)	(value)
#define WRITE_ONCE(to, value)	((to) = (value))
#define be16_to_cpu(value)	be16toh(value)
#define div_u64(a, b)		((u64)(a) / (b))
#define min_t(type, a, b)	min((type)(a), (type)(b))
#define max_t(type, a, b)	max((type)(a), (type)(b))

#define umin(a, b)		min_t(u64, a, b)
#define umax(a, b)		max_t(u64, a, b)

#define ktime_get()		0
#define ktime_add_us(time, us)	((time) + 1000 * (s64)(us))
#define ktime_us_delta(a, b)	(((a) - (b)) / 1000)

#define guard(...)		(void)
#define scoped_guard(...)
#define lockdep_assert_held(...)
#define mutex_destroy(...)
#define mutex_init(...)
#define spin_lock_init(...)

#define kzalloc(size, ...)	calloc(1, size)
#define kfree(memory)		free(memory)
#define kvcalloc(n, size, ...)	calloc(n, size)
#define kvfree(memory)		free(memory)
#define vzalloc(size)		calloc(1, size)
#define vfree(memory)		free(memory)

struct mutex {
};

struct kref {
	int count;
};

static inline void kref_init(struct kref *ref)
{
	ref->count = 1;
}

static inline void kref_get(struct kref *ref)
{
	ref->count++;
}

static inline void kref_put(struct kref *ref, void (*release)(struct kref *ref))
{
	if (!--ref->count)
		release(ref);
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

/* The scenes are in ASCII. */
static inline int utf8_to_utf32(const u8 *bytes, int len, u32 *code)
{
	*code = *bytes;

	return *bytes < 0x80 ? 1 : -EILSEQ;
}

static inline int utf32_to_utf8(u32 code, u8 *bytes, int room)
{
	*bytes = code;

	return code < 0x80 ? 1 : -EILSEQ;
}

#endif
