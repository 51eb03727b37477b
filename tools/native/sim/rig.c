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

void rig_random_picture(const struct rig *rig, unsigned long *picture)
{
	for (unsigned int bit = 0; bit < pcflcd_elements(rig->cascade); bit += 8)
		bitmap_write(picture, random_below(256), bit, 8);
}

static void complain(struct rig *rig, const char *error)
{
	chips_complain(&rig->chips, error);
}

static void replay(struct rig *rig, const struct pcflcd_transfer *transfer)
{
	const struct sim_cascade *model = rig->models[transfer->address];
	unsigned int data = 0;
	bool pointed = false;

	for (unsigned int i = 0; i < transfer->len; i++) {
		u8 byte = rig->port.bytes[i];
		unsigned int replies;

		data += model->in_data;
		pointed |= !model->in_data && !(byte & 0x40);
		replies = chips_write(&rig->chips, model->addr, byte);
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

	chips_stop(&rig->chips, model->addr, false);
}

static void break_off(struct rig *rig, const struct pcflcd_transfer *transfer)
{
	u8 address = rig->models[transfer->address]->addr;

	for (unsigned int i = 0, len = random_below(transfer->len); i < len; i++)
		chips_write(&rig->chips, address, rig->port.bytes[i]);
	chips_stop(&rig->chips, address, true);
}

static int rig_send(struct pcflcd_port *port, const struct pcflcd_transfer *transfer)
{
	struct rig *rig = container_of(port, struct rig, port);

	rig->bytes += 1 + transfer->len;
	rig->transfers++;
	if (rig->flaky && !random_below(16)) {
		break_off(rig, transfer);
		return PCFLCD_RETRY;
	}
	if (!rig->unplugged)
		replay(rig, transfer);

	return 0;
}

static struct sim_cascade *power_on(struct rig *rig, const char *model, unsigned int address,
				    u16 present)
{
	struct sim_cascade *chips = chips_add(&rig->chips, model, RIG_ADDRESS + address, present);

	chips->forgetful = rig->setup.cautious;
	chips->stops_at_end = rig->setup.cautious;
	return chips;
}

unsigned int rig_subaddresses(const struct rig_chip *chip, unsigned int mux)
{
	if (chip->family == RIG_PCF8578)
		return 16;

	return chip->family == RIG_PCF8577C && mux == 2 ? 4 : 8;
}

static struct fwnode_handle *make_node(const struct rig_setup *setup)
{
	static const u32 addresses[] = { RIG_ADDRESS, RIG_ADDRESS + 1 };
	struct fwnode_handle *node = node_add(NULL, "display");
	bool two_addresses = setup->slots >> rig_subaddresses(setup->chip, setup->mux);
	u32 slots[PCFLCD_MAX_CHIPS], left = setup->slots;
	unsigned int count;

	for (count = 0; left; left &= ~BIT(slots[count++])) {
		bool lowest = !setup->backwards || (setup->chip->mixed && !count);

		slots[count] = lowest ? __ffs(left) : __fls(left);
	}

	node_set_cells(node, "reg", addresses, 1 + two_addresses);
	node_set_cells(node, "nxp,mux-rate", &setup->mux, 1);
	node_set_cells(node, "nxp,subaddresses", slots, count);
	return node;
}

u32 rig_present(const struct rig *rig, unsigned int address)
{
	unsigned int count = rig->cascade->subaddresses;

	return rig->cascade->present >> address * count & GENMASK(count - 1, 0);
}

struct rig *rig_open(const struct rig_setup *setup)
{
	const struct rig_chip *chip = setup->chip;
	struct rig *rig = xcalloc(1, sizeof(*rig));
	struct pcflcd_cascade *cascade = &rig->description.cascade;
	int ret;

	rig->setup = *setup;
	rig->cascade = cascade;
	rig->port.send = rig_send;
	rig->port.max_len = setup->max_len ? setup->max_len : PCFLCD_MAX_LEN;
	rig->port.paced = setup->paced;

	rig->node = make_node(setup);
	ret = description_read(&rig->description, chip_find(chip->name), RIG_ADDRESS, rig->node);
	assert(!ret);
	cascade->cautious = setup->cautious;

	if (chip->mixed)
		rig->rows = power_on(rig, chip->name, 0, BIT(0));
	for (unsigned int address = 0; address < cascade->n_addresses; address++) {
		u16 present = rig_present(rig, address);

		if (chip->mixed && !address)
			present &= ~BIT(0);
		rig->models[address] = power_on(rig, chip->mixed ? rig_pcf8579.name : chip->name,
						address, present);
	}

	ret = devm_pcflcd_plan_init(&rig->description.client.dev, &rig->plan,
				    cascade->variant->family, cascade, NULL, &rig->port);
	assert(!ret);

	for (unsigned int bank = 0; bank < rig->plan.caps.banks; bank++) {
		rig->old.banks[bank] = bitmap_zalloc(pcflcd_elements(cascade));
		rig->new.banks[bank] = bitmap_zalloc(pcflcd_elements(cascade));
		assert(rig->old.banks[bank] && rig->new.banks[bank]);
	}

	return rig;
}

void rig_close(struct rig *rig)
{
	for (unsigned int bank = 0; bank < rig->plan.caps.banks; bank++) {
		bitmap_free(rig->old.banks[bank]);
		bitmap_free(rig->new.banks[bank]);
	}
	description_free(&rig->description);
	node_free(rig->node);
	free(rig);
}

/* Compares what one chip shows with a picture. */
static void check_glass(struct rig *rig, const struct sim_cascade *chips, unsigned int slot,
			const unsigned long *picture)
{
	unsigned long lit[BITS_TO_LONGS(PCFLCD_SIM_MAX_ELEMENTS)] = { };
	const struct pcflcd_cascade *cascade = rig->cascade;
	unsigned int mux = cascade->mux;

	chips->model->family->draw(chips, slot % cascade->subaddresses, PCFLCD_SIM_FIRST_PHASE,
				   lit);

	for (int pin = max(-cascade->pin0[slot], 0); pin < (int)cascade->variant->outputs; pin++) {
		unsigned long want = bitmap_read(picture, (cascade->pin0[slot] + pin) * mux, mux);

		if (rig->new.status == PCFLCD_STATUS_OFF)
			want = 0;
		else if (rig->new.status == PCFLCD_STATUS_INVERSE)
			want ^= GENMASK(mux - 1, 0);
		if (bitmap_read(lit, pin * mux, mux) != want)
			complain(rig, "the glass is wrong");
	}
}

/* Has the models show the bank that lies @by after the one that they show. */
static void turn(const struct rig *rig, struct sim_cascade *chips, unsigned int by)
{
	unsigned int banks = rig->plan.caps.banks;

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
	const struct pcflcd_cascade *cascade = rig->cascade;
	unsigned int banks = rig->plan.caps.banks;

	for (unsigned int i = 0; i < cascade->n_chips; i++) {
		unsigned int slot = cascade->slots[i];
		struct sim_cascade *chips = rig->models[slot / cascade->subaddresses];

		if (!slot && rig->rows)
			chips = rig->rows;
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
	size_t size = BITS_TO_LONGS(pcflcd_elements(rig->cascade)) * sizeof(long);

	rig->bytes = 0;
	rig->transfers = 0;
	memset(rig->acknowledged, 0, sizeof(rig->acknowledged));
	if (pcflcd_plan_update(&rig->plan, &rig->new, scope))
		complain(rig, "the planner failed");
	check_chips(rig);

	for (unsigned int bank = 0; bank < rig->plan.caps.banks; bank++)
		memcpy(rig->old.banks[bank], rig->new.banks[bank], size);
	rig->old.shown = rig->new.shown;
	rig->old.status = rig->new.status;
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
