/* SPDX-License-Identifier: GPL-2.0 */
/* Memory, errors, text, locks and time. There is one thread, and time stands still. */

#ifndef NATIVE_SERVICES_H
#define NATIVE_SERVICES_H

#define ktime_t			s64
#define spinlock_t		int

#define KTIME_MAX		INT64_MAX
#define PAGE_SIZE		4096
#define GFP_KERNEL		0
#define MAX_ERRNO		4095

#define READ_ONCE(value)	(value)
#define WRITE_ONCE(to, value)	((to) = (value))

#define ktime_get()		0
#define ktime_add_us(time, us)	((time) + 1000 * (s64)(us))
#define ktime_us_delta(a, b)	(((a) - (b)) / 1000)

#define guard(...)		(void)
#define scoped_guard(...)	for (bool once = true; once; once = false)
#define lockdep_assert_held(...)
#define mutex_destroy(...)
#define mutex_init(...)
#define spin_lock_init(...)

#define kzalloc(size, ...)	calloc(1, size)
#define kcalloc(n, size, ...)	calloc(n, size)
#define kfree(memory)		free(memory)
#define kvcalloc(n, size, ...)	calloc(n, size)
#define kvfree(memory)		free(memory)
#define vzalloc(size)		calloc(1, size)
#define vfree(memory)		free(memory)

#define strscpy(to, from)	scnprintf(to, sizeof(to), "%s", from)
#define str_plural(n)		((n) == 1 ? "" : "s")

#define ERR_PTR(error)		((void *)(long)(error))
#define PTR_ERR(pointer)	((long)(pointer))
#define IS_ERR(pointer)		((unsigned long)(pointer) >= -MAX_ERRNO + 0UL)

/* All memory comes from calloc(), so one function frees every kind. */
#define __free(...)		__attribute((cleanup(free_variable)))

static inline void free_variable(void *variable)
{
	void *memory = *(void **)variable;

	if (!IS_ERR(memory))
		free(memory);
}

static inline u32 get_unaligned_be32(const void *bytes)
{
	u32 value;

	memcpy(&value, bytes, sizeof(value));
	return be32toh(value);
}

/* For %pV */
struct va_format {
	const char *fmt;
	va_list *va;
};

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

/* Not the kernel's. The first two end the program if memory runs out. */
void *xcalloc(size_t count, size_t size);
char *xstrdup(const char *string);
void print_list(FILE *out, const unsigned long *bitmap, unsigned int size);

__printf(3, 4) int scnprintf(char *buf, size_t size, const char *format, ...);
int match_string(const char *const *array, size_t n, const char *string);
int utf8_to_utf32(const u8 *bytes, int len, u32 *code);
int utf32_to_utf8(u32 code, u8 *bytes, int room);

#endif
