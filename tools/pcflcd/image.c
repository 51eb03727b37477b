// SPDX-License-Identifier: GPL-2.0
/* pcflcd image: put a PBM picture on a matrix. */
#include <err.h>
#include <stdlib.h>

#include "command.h"
#include "framebuffer.h"
#include "pbm.h"

static const struct requirement dot_matrix = {
	.met = framebuffer_present,
	.unmet_message = "has no framebuffer: a picture needs a dot matrix",
};

static int image(const struct arguments *args)
{
	struct framebuffer fb;
	struct display display;
	struct pbm pbm;
	bool *dots;

	pbm_open(&pbm, args->operands[0]);
	display_select_one(&display, args->display, &dot_matrix);
	framebuffer_open(&fb, &display);
	if (pbm.width != fb.width || pbm.height != fb.height)
		errx(EXIT_FAILURE, "%s is %u x %u dots, but the matrix of %s is %u x %u",
		     pbm.name, pbm.width, pbm.height, display.name, fb.width, fb.height);

	dots = pbm_read_dots(&pbm);
	errno = -framebuffer_draw(&fb, dots);
	if (errno)
		err(EXIT_FAILURE, "%s does not answer", display.name);

	free(dots);
	framebuffer_close(&fb);
	return EXIT_SUCCESS;
}

const struct command image_command = {
	.name = "image",
	.synopsis = " [-d DISPLAY] FILE",
	.summary = "Put a PBM picture on a dot matrix",
	.help = "FILE is a plain or raw PBM picture, or - for standard input. The picture must\n"
		"be the same size as the matrix. A black pixel turns its dot on.\n\n"
		"  -d, --display DISPLAY  draw on this display, such as 1-003c\n",
	.options = "d",
	.min_operands = 1,
	.max_operands = 1,
	.run = image,
};
