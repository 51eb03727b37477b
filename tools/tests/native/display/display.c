// SPDX-License-Identifier: GPL-2.0
/* Stands in for core.c, flush.c and the bus. */

#include "display.h"

static int send_transfer(struct pcflcd_port *port, const struct pcflcd_transfer *transfer)
{
	struct display *display = container_of(port, struct display, port);
	u8 address = display->description.cascade.addresses[transfer->address];

	for (unsigned int i = 0; i < transfer->len; i++) {
		unsigned int replies = chips_write(&display->chips, address, port->bytes[i]);

		if (!(replies & SIM_ACK) && !(replies & SIM_OVERRUN && transfer->overruns))
			chips_complain(&display->chips, "a byte is not acknowledged");
	}
	chips_stop(&display->chips, address, false);

	return 0;
}

static void send_frame(struct display *display, enum pcflcd_scope scope)
{
	struct pcflcd_settings settings = pcflcd_screen_get_settings(display->screen);

	pcflcd_screen_compose(display->screen, &settings, 0, &display->frame);
	if (pcflcd_plan_update(&display->plan, &display->frame, scope))
		chips_complain(&display->chips, "the planner failed");
}

/* Needs a zeroed display that has its chips. Returns 0 or the probe's error. */
int display_probe(struct display *display, const struct chip *chip, u16 address,
		  struct fwnode_handle *node)
{
	const struct pcflcd_cascade *cascade = &display->description.cascade;
	const struct pcflcd_glass *glass = &display->description.glass;
	struct device *dev = &display->description.client.dev;
	int ret;

	ret = description_read(&display->description, chip, address, node);
	if (ret)
		return ret;

	display->port.send = send_transfer;
	display->port.max_len = PCFLCD_MAX_LEN;
	ret = devm_pcflcd_plan_init(dev, &display->plan, chip->variant->family, cascade,
				    glass->used, &display->port);
	if (ret)
		return ret;

	for (unsigned int bank = 0; bank < display->plan.caps.banks; bank++)
		display->frame.banks[bank] = devm_bitmap_zalloc(dev, glass->n_elements, GFP_KERNEL);
	display->screen = devm_pcflcd_screen_create(dev, glass, &display->plan.caps, NULL);
	ret = pcflcd_screen_init_text(dev, display->screen);
	if (ret)
		return ret;

	/* Some chips hear their reset only after a STOP, which the driver's detection gives. */
	chips_stop(&display->chips, 0, false);
	for (unsigned int i = 0; i < cascade->n_addresses; i++)
		pcflcd_link_reset(&display->plan.groups[i].link);
	send_frame(display, PCFLCD_SEND_ALL);

	return 0;
}

void display_send(struct display *display)
{
	send_frame(display, PCFLCD_SEND_CHANGES);
}

void print_glass(FILE *out, const struct sim_cascade *cascade, unsigned int sub)
{
	unsigned long lit[BITS_TO_LONGS(PCFLCD_SIM_MAX_ELEMENTS)] = { };
	const struct sim_model *model = cascade->model;

	model->family->draw(cascade, sub, PCFLCD_SIM_FIRST_PHASE, lit);
	fprintf(out, " %u ", model->family->mux(cascade));
	if (find_next_bit(lit, PCFLCD_SIM_MAX_ELEMENTS, 0) == PCFLCD_SIM_MAX_ELEMENTS)
		fputc('-', out);
	print_list(out, lit, PCFLCD_SIM_MAX_ELEMENTS);
}

void print_state(FILE *out, const struct sim_cascade *cascade, unsigned int sub)
{
	struct sim_register list[SIM_MAX_REGISTERS];
	unsigned int count = cascade->model->family->registers(cascade, sub, list);

	for (unsigned int i = 0; i < count; i++) {
		if (list[i].word)
			fprintf(out, " %s=%s", list[i].name, list[i].word);
		else
			fprintf(out, " %s=%u", list[i].name, list[i].value);
	}
	fputc('\n', out);
}

/* As a file of the simulator, if the bench lists its chips by address and subaddress. */
void print_chips(FILE *out, const struct chips *chips,
		 void (*print)(FILE *out, const struct sim_cascade *cascade, unsigned int sub))
{
	for (unsigned int i = 0; i < chips->count; i++) {
		const struct sim_cascade *cascade = &chips->cascades[i];

		for (unsigned int sub = 0; sub < SIM_MAX_SUBS; sub++) {
			if (!sim_has_chip(cascade, sub))
				continue;

			fprintf(out, "%s %#x %u", cascade->model->name, cascade->addr, sub);
			print(out, cascade, sub);
		}
	}
}

void display_free(struct display *display)
{
	description_free(&display->description);
	free(display);
}
