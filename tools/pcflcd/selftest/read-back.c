// SPDX-License-Identifier: GPL-2.0
/* Compare the file "ram" with what the driver has written to bank 0. */
#include "picture.h"
#include "selftest.h"

/* Return the RAM columns of all chips for @picture in bank 0. The caller frees the array. */
static u32 *encode(const struct selftest *test, unsigned long *picture)
{
	const struct pcflcd_cascade *cascade = test->cascade;
	u32 *columns = xcalloc(cascade->n_chips * test->ram.columns, sizeof(*columns));

	unsigned long *blank __free(bitmap) = bitmap_zalloc(test->glass->n_elements, GFP_KERNEL);
	const struct pcflcd_frame frame = { .banks = { picture, blank, blank, blank } };

	for (unsigned int chip = 0; chip < cascade->n_chips; chip++)
		cascade->variant->family->encode(cascade, &frame, cascade->slots[chip],
						 &columns[chip * test->ram.columns]);

	return columns;
}

static unsigned int bytes_per_column(const struct pcflcd_ram *ram)
{
	unsigned int count = 0;

	while (count < PCFLCD_MAX_STRIPES && ram->modes[0][count])
		count++;

	return count;
}

/* For each chip, the file has the first byte of every column, then every second byte, and so on. */
static u32 get_column(const struct pcflcd_ram *ram, const u8 *file, unsigned int column)
{
	const u8 *chip = &file[column / ram->columns * ram->columns * bytes_per_column(ram)];
	u32 bits = 0;

	for (unsigned int i = 0; i < bytes_per_column(ram); i++)
		bits |= (u32)chip[i * ram->columns + column % ram->columns] << i * BITS_PER_BYTE;

	return bits;
}

/* Return true if @file holds @picture. Scrolling may have put its top into any byte. */
static bool file_holds(const struct selftest *test, const u8 *file, unsigned long *picture)
{
	const unsigned int columns = test->cascade->n_chips * test->ram.columns;
	const unsigned int start_banks = test->ram.has_start_bank ? sizeof(u32) : 1;

	u32 *mask __free(kfree) = encode(test, test->glass->used);
	u32 *wanted __free(kfree) = encode(test, picture);

	for (unsigned int shift = 0; shift < start_banks * BITS_PER_BYTE; shift += BITS_PER_BYTE) {
		u32 wrong = 0;

		for (unsigned int i = 0; i < columns; i++) {
			const u32 column = rol32(get_column(&test->ram, file, i), shift);

			wrong |= (column ^ wanted[i]) & mask[i];
		}
		if (!wrong)
			return true;
	}

	return false;
}

/* Bank 0 must be the shown bank, and the file "display" must say "on". */
enum read_back read_back(struct selftest *test)
{
	const struct pcflcd_ram *ram = &test->ram;

	bool *lit __free(kfree) = picture_read(&test->display, test->glass, false);
	unsigned long *picture __free(bitmap) = bitmap_zalloc(test->glass->n_elements, GFP_KERNEL);
	size_t size;

	u8 *file __free(kfree) = read_bytes(test->display.dir, "ram", &size);

	if (!file && (errno == ENOENT || errno == EACCES || errno == EOPNOTSUPP))
		return READ_BACK_IMPOSSIBLE;
	if (!file || size != test->cascade->n_chips * ram->columns * bytes_per_column(ram))
		return READ_BACK_WRONG;

	for (unsigned int i = 0; i < test->glass->n_elements; i++)
		__assign_bit(i, picture, lit[i]);

	return file_holds(test, file, picture) ? READ_BACK_RIGHT : READ_BACK_WRONG;
}
