// SPDX-License-Identifier: GPL-2.0
/*
 * What is kept of past traffic: the counters, the last error and the log.
 */
#include <linux/cleanup.h>
#include <linux/export.h>
#include <linux/hex.h>
#include <linux/string.h>

#include "sim.h"

void sim_zero_counters(struct pcflcd_sim *sim)
{
	memset(&sim->counters, 0, sizeof(sim->counters));
	sim->error[0] = '\0';
	sim->log.next = 0;
	sim->log.full = false;
}

void pcflcd_sim_zero_counters(struct pcflcd_sim *sim)
{
	guard(mutex)(&sim->lock);

	sim_zero_counters(sim);
}
EXPORT_SYMBOL_GPL(pcflcd_sim_zero_counters);

struct pcflcd_sim_counters pcflcd_sim_counters(struct pcflcd_sim *sim)
{
	guard(mutex)(&sim->lock);

	return sim->counters;
}
EXPORT_SYMBOL_GPL(pcflcd_sim_counters);

char *pcflcd_sim_last_error(struct pcflcd_sim *sim, char *buf, size_t size)
{
	guard(mutex)(&sim->lock);

	strscpy(buf, sim->error, size);
	return buf;
}
EXPORT_SYMBOL_GPL(pcflcd_sim_last_error);

void sim_log_byte(struct sim_log *log, u16 entry)
{
	unsigned int next = log->next;

	log->entries[next++] = entry;
	if (next == SIM_LOG_BYTES) {
		log->full = true;
		next = 0;
	}
	log->next = next;
}

static u16 log_entry(const struct sim_log *log, unsigned int i)
{
	return log->entries[(log->full ? log->next + i : i) % SIM_LOG_BYTES];
}

/* Returns the length of the text, or -E2BIG if it had to be cut. */
ssize_t sim_log_format(const struct sim_log *log, char *buf, size_t size)
{
	unsigned int count = log->full ? SIM_LOG_BYTES : log->next, i = 0;
	size_t len = 0;

	if (!size)
		return -E2BIG;
	buf[0] = '\0';

	/* The oldest message may have lost its beginning. */
	while (i < count && !(log_entry(log, i) & SIM_LOG_START))
		i++;

	for (; i < count; i++) {
		bool last = i + 1 == count || (log_entry(log, i + 1) & SIM_LOG_START);
		u16 entry = log_entry(log, i);
		char word[] = "00 NACK ";
		size_t end = entry & SIM_LOG_NACK ? 7 : 2;

		hex_byte_pack_upper(word, entry);
		word[end] = last ? '\n' : ' ';
		word[end + 1] = '\0';
		if (strscpy(buf + len, word, size - len) < 0)
			return -E2BIG;
		len += end + 1;
	}

	return len;
}

char *pcflcd_sim_log(struct pcflcd_sim *sim, char *buf, size_t size)
{
	guard(mutex)(&sim->lock);

	sim_log_format(&sim->log, buf, size);
	return buf;
}
EXPORT_SYMBOL_GPL(pcflcd_sim_log);
