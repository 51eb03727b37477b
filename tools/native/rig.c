// SPDX-License-Identifier: GPL-2.0
/* The planner wired to the simulator's chip models, in an ordinary process. */

#include <assert.h>

#include "rig.h"

const struct rig_chip rig_pcf8576 = { "pcf8576", RIG_PCF8576 };
const struct rig_chip rig_pcf8566 = { "pcf8566", RIG_PCF8576 };
const struct rig_chip rig_pcf8562 = { "pcf8562", RIG_PCF8576 };
const struct rig_chip rig_pcf8577c = { "pcf8577c", RIG_PCF8577C };
const struct rig_chip rig_pcf8579 = { "pcf8579", RIG_PCF8578 };
const struct rig_chip rig_pcf8578 = { "pcf8578", RIG_PCF8578, .mixed = true };

static u64 random_state;

void rig_seed(u64 seed)
{
	random_state = seed;
}

unsigned int rig_random(unsigned int below)
{
	u64 mixed = random_state += 0x9e3779b97f4a7c15ULL;

	mixed = (mixed ^ mixed >> 31) * 0xbf58476d1ce4e5b9ULL;
	mixed = (mixed ^ mixed >> 29) * 0x94d049bb133111ebULL;
	return (mixed >> 32) * below >> 32;
}

void rig_random_picture(const struct rig *rig, unsigned long *picture)
{
	for (unsigned int bit = 0; bit < pcflcd_elements(&rig->cascade); bit += 8)
		bitmap_write(picture, rig_random(256), bit, 8);
}

static void complain(struct rig *rig, const char *error)
{
	rig->error = rig->error ?: error;
}

/* Returns what the chips at an address made of a byte. */
static unsigned int deliver(struct rig *rig, struct sim_cascade *models, u8 byte)
{
	unsigned int replies = 0;

	for (struct sim_cascade *chips = models; chips < models + 2; chips++) {
		if (!chips->model)
			continue;
		if (chips->in_data) {
			replies |= chips->model->family->write(chips, byte);
		} else {
			chips->model->family->command(chips, byte);
			replies |= SIM_ACK;
		}
		complain(rig, chips->error);
	}

	return replies;
}

static void stop(struct rig *rig, struct sim_cascade *models, bool early)
{
	for (struct sim_cascade *chips = models; chips < models + 2; chips++) {
		if (chips->model && chips->model->family->stop)
			chips->model->family->stop(chips, early);
		if (chips->model && chips->model->family->bus_stop)
			chips->model->family->bus_stop(chips);
		chips->in_data = false;
		complain(rig, chips->error);
	}
}

static void replay(struct rig *rig, const struct pcflcd_transfer *transfer)
{
	struct sim_cascade *models = rig->models[transfer->address];
	unsigned int data = 0;
	bool pointed = false;

	for (unsigned int i = 0; i < transfer->len; i++) {
		u8 byte = rig->port.bytes[i];
		unsigned int replies;

		data += models[1].in_data;
		pointed |= !models[1].in_data && !(byte & 0x40);
		replies = deliver(rig, models, byte);
		if (!(replies & SIM_ACK) && !(replies & SIM_OVERRUN && transfer->overruns))
			complain(rig, "a byte is not acknowledged");
	}

	if (transfer->len > rig->port.max_len)
		complain(rig, "a transfer is too long");
	if (data > 1 && rig->port.paced)
		complain(rig, "a paced transfer has several data bytes");
	if (transfer->overruns && !rig->acknowledged[transfer->address])
		complain(rig, "an overrun's NACK would hide an absent display");
	if (transfer->overruns && transfer->len > 2 && !rig->setup.cautious)
		complain(rig, "an overrun's NACK would hide the loss of other bytes");
	rig->acknowledged[transfer->address] |= !transfer->overruns;
	if (!data == transfer->has_data)
		complain(rig, "has_data is wrong");
	if (data && !pointed && rig->setup.chip->family != RIG_PCF8577C)
		complain(rig, "data without loading the pointer");

	stop(rig, models, false);
}

static void break_off(struct rig *rig, const struct pcflcd_transfer *transfer)
{
	struct sim_cascade *models = rig->models[transfer->address];

	for (unsigned int i = 0, len = rig_random(transfer->len); i < len; i++)
		deliver(rig, models, rig->port.bytes[i]);
	stop(rig, models, true);
}

static int rig_send(struct pcflcd_port *port, const struct pcflcd_transfer *transfer)
{
	struct rig *rig = container_of(port, struct rig, port);

	rig->bytes += 1 + transfer->len;
	rig->transfers++;
	if (rig->flaky && !rig_random(16)) {
		break_off(rig, transfer);
		return PCFLCD_AGAIN;
	}
	if (!rig->unplugged)
		replay(rig, transfer);

	return 0;
}

static void power_on(const struct rig *rig, struct sim_cascade *chips, const char *name,
		     u16 present)
{
	chips->model = sim_find_model(name);
	chips->present = present;
	chips->forgetful = rig->setup.cautious;
	chips->stops_at_end = rig->setup.cautious;
	chips->unsure_run_on = rig_random(2);

	for (unsigned int sub = 0; sub < SIM_MAX_SUBS; sub++)
		for (unsigned int i = 0; present & BIT(sub) && i < chips->model->ram_size; i++)
			chips->chips[sub].ram[i] = rig_random(256);

	chips->model->family->power_on(chips);
}

unsigned int rig_subaddresses(const struct rig_chip *chip, unsigned int mux)
{
	if (chip->family == RIG_PCF8578)
		return 16;

	return chip->family == RIG_PCF8577C && mux == 2 ? 4 : 8;
}

/* The core, as far as the families' files need one */
const struct attribute_group *pcflcd_groups[1];

int pcflcd_probe(struct i2c_client *client)
{
	return 0;
}

void pcflcd_shutdown(struct i2c_client *client)
{
}

static void probe(struct rig *rig, const struct rig_chip *chip)
{
	const struct i2c_driver * const drivers[] = {
		[RIG_PCF8576] = native_pcf8576_driver,
		[RIG_PCF8577C] = native_pcf8577c_driver,
		[RIG_PCF8578] = native_pcf8578_driver,
	};
	const struct i2c_device_id *id = drivers[chip->family]->id_table;

	while (strcmp(id->name, chip->name))
		id++;
	rig->cascade.variant = (const struct pcflcd_variant *)id->driver_data;
	rig->family = rig->cascade.variant->family;
}

static void add_chip(struct pcflcd_cascade *cascade, unsigned int slot, unsigned int rows)
{
	cascade->pin0[slot] = cascade->n_outputs - rows;
	cascade->n_outputs += cascade->variant->outputs - rows;
	cascade->present |= BIT(slot);
	cascade->slots[cascade->n_chips++] = slot;
}

u32 rig_present(const struct rig *rig, unsigned int address)
{
	unsigned int count = rig->cascade.subaddresses;

	return rig->cascade.present >> address * count & GENMASK(count - 1, 0);
}

struct rig *rig_open(const struct rig_setup *setup)
{
	const struct rig_chip *chip = setup->chip;
	struct rig *rig = calloc(1, sizeof(*rig));
	struct pcflcd_cascade *cascade;
	bool mixed = chip->mixed;
	int ret;

	assert(rig);
	rig->setup = *setup;
	rig->port.send = rig_send;
	rig->port.max_len = setup->max_len ?: PCFLCD_MAX_LEN;
	rig->port.paced = setup->paced;
	probe(rig, chip);

	cascade = &rig->cascade;
	cascade->mux = setup->mux;
	cascade->cautious = setup->cautious;
	cascade->subaddresses = rig_subaddresses(chip, setup->mux);
	cascade->n_addresses = setup->slots >> cascade->subaddresses ? 2 : 1;

	if (mixed)
		add_chip(cascade, 0, setup->mux);
	for (u32 left; (left = setup->slots & ~cascade->present); )
		add_chip(cascade, setup->backwards ? fls(left) - 1 : (int)__ffs(left), 0);

	if (mixed)
		power_on(rig, &rig->models[0][0], chip->name, BIT(0));
	for (unsigned int address = 0; address < cascade->n_addresses; address++)
		power_on(rig, &rig->models[address][1], mixed ? rig_pcf8579.name : chip->name,
			 rig_present(rig, address) & ~rig->models[address][0].present);

	ret = devm_pcflcd_plan_init(&rig->client.dev, &rig->plan, rig->family, cascade, NULL,
				    &rig->port);
	assert(!ret);

	for (unsigned int bank = 0; bank < rig->plan.abilities.banks; bank++) {
		rig->old.banks[bank] = bitmap_zalloc(pcflcd_elements(cascade));
		rig->new.banks[bank] = bitmap_zalloc(pcflcd_elements(cascade));
		assert(rig->old.banks[bank] && rig->new.banks[bank]);
	}

	return rig;
}

void rig_close(struct rig *rig)
{
	for (unsigned int bank = 0; bank < rig->plan.abilities.banks; bank++) {
		bitmap_free(rig->old.banks[bank]);
		bitmap_free(rig->new.banks[bank]);
	}
	devres_release_all(&rig->client.dev);
	free(rig);
}

const struct sim_cascade *rig_registers(const struct rig *rig, unsigned int address)
{
	return &rig->models[address][1];
}

/* Compares what one chip shows with a picture. */
static void check_glass(struct rig *rig, const struct sim_cascade *chips, unsigned int slot,
			const unsigned long *picture)
{
	unsigned long lit[BITS_TO_LONGS(PCFLCD_SIM_MAX_ELEMENTS)] = { };
	const struct pcflcd_cascade *cascade = &rig->cascade;
	unsigned int mux = cascade->mux;

	chips->model->family->draw(chips, slot % cascade->subaddresses, PCFLCD_SIM_FIRST_PHASE,
				   lit);

	for (int pin = max(-cascade->pin0[slot], 0); pin < (int)cascade->variant->outputs; pin++) {
		unsigned long want = bitmap_read(picture, (cascade->pin0[slot] + pin) * mux, mux);

		if (rig->new.look == PCFLCD_LOOK_OFF)
			want = 0;
		else if (rig->new.look == PCFLCD_LOOK_INVERSE)
			want ^= GENMASK(mux - 1, 0);
		if (bitmap_read(lit, pin * mux, mux) != want)
			complain(rig, "the glass is wrong");
	}
}

/* Has the models show the bank that lies @by after the one that they show. */
static void turn(const struct rig *rig, struct sim_cascade *chips, unsigned int by)
{
	unsigned int banks = rig->plan.abilities.banks;

	if (banks == 1)
		return;

	if (rig->setup.chip->family == RIG_PCF8576)
		chips->pcf8576.out_bank ^= by % 2;
	else if (rig->setup.chip->family == RIG_PCF8577C)
		chips->pcf8577c_control ^= by % 2 << 6;
	else
		chips->pcf8578.start_bank = (chips->pcf8578.start_bank + by * 4 / banks) % 4;
}

static void check_chips(struct rig *rig)
{
	const struct pcflcd_cascade *cascade = &rig->cascade;
	unsigned int banks = rig->plan.abilities.banks;

	for (unsigned int i = 0; i < cascade->n_chips; i++) {
		unsigned int slot = cascade->slots[i];
		struct sim_cascade *chips = rig->models[slot / cascade->subaddresses];

		if (slot || !cascade->variant->mixed)
			chips++;
		if (rig->setup.chip->family == RIG_PCF8576 &&
		    chips->pcf8576.blink != rig->new.blinker)
			complain(rig, "the blinker is wrong");

		for (unsigned int n = 0; n < banks; n++) {
			check_glass(rig, chips, slot, rig->new.banks[(rig->new.shown + n) % banks]);
			turn(rig, chips, 1);
		}
	}
}

static void send_frame(struct rig *rig, enum pcflcd_scope scope)
{
	size_t size = BITS_TO_LONGS(pcflcd_elements(&rig->cascade)) * sizeof(long);

	rig->bytes = 0;
	rig->transfers = 0;
	memset(rig->acknowledged, 0, sizeof(rig->acknowledged));
	if (pcflcd_plan_update(&rig->plan, &rig->new, scope))
		complain(rig, "the planner failed");
	check_chips(rig);

	for (unsigned int bank = 0; bank < rig->plan.abilities.banks; bank++)
		memcpy(rig->old.banks[bank], rig->new.banks[bank], size);
	rig->old.shown = rig->new.shown;
	rig->old.look = rig->new.look;
	rig->old.blinker = rig->new.blinker;
}

void rig_redraw(struct rig *rig)
{
	send_frame(rig, PCFLCD_SEND_ALL);
}

void rig_update(struct rig *rig)
{
	send_frame(rig, PCFLCD_SEND_CHANGES);
}
