// SPDX-License-Identifier: GPL-2.0
/* What a device owns, and its messages. */

#include <err.h>
#include <stdio.h>

struct devres {
	struct devres *next;
	void (*release)(void *data);
	void *data;
};

int devm_add_action_or_reset(struct device *dev, void (*release)(void *), void *data)
{
	struct devres *resource = xcalloc(1, sizeof(*resource));

	*resource = (struct devres) { dev->resources, release, data };
	dev->resources = resource;
	return 0;
}

void *devm_kcalloc(struct device *dev, size_t n, size_t size, int flags)
{
	void *memory = xcalloc(n, size);

	devm_add_action_or_reset(dev, free, memory);
	return memory;
}

void devres_release_all(struct device *dev)
{
	for (struct devres *resource; (resource = dev->resources); free(resource)) {
		dev->resources = resource->next;
		resource->release(resource->data);
	}
}

/* Prints a string or an integer, and returns the length of its conversion in @format. */
static size_t print_standard(FILE *out, const char *format, va_list *args)
{
	size_t len = 1 + strspn(format + 1, "#0123456789l") + 1;
	char conversion[16];

	snprintf(conversion, sizeof(conversion), "%.*s", (int)len, format);
	if (format[len - 1] == 's')
		fprintf(out, conversion, va_arg(*args, const char *));
	else if (strstr(conversion, "ll"))
		fprintf(out, conversion, va_arg(*args, long long));
	else if (strchr("dux", format[len - 1]) && !strchr(conversion, 'l'))
		fprintf(out, conversion, va_arg(*args, int));
	else
		errx(EXIT_FAILURE, "tools/native cannot print %s", format);

	return len;
}

/* As vfprintf(), with the kernel's conversions for a node's name and for a nested format. */
static void print(FILE *out, const char *format, va_list *args)
{
	while (*format) {
		if (*format != '%') {
			fputc(*format++, out);
		} else if (!strncmp(format, "%pfwP", strlen("%pfwP"))) {
			const struct fwnode_handle *node = va_arg(*args, struct fwnode_handle *);

			fputs(node ? node->name : "(null)", out);
			format += strlen("%pfwP");
		} else if (!strncmp(format, "%pV", strlen("%pV"))) {
			const struct va_format *nested = va_arg(*args, struct va_format *);

			print(out, nested->fmt, nested->va);
			format += strlen("%pV");
		} else {
			format += print_standard(out, format, args);
		}
	}
}

int dev_err_probe(struct device *dev, int error, const char *format, ...)
{
	FILE *out = fmemopen(dev->message, sizeof(dev->message) - 1, "w");
	va_list args;

	if (!out)
		err(EXIT_FAILURE, "cannot keep a message");

	va_start(args, format);
	print(out, format, &args);
	va_end(args);
	fclose(out);
	dev->message[strcspn(dev->message, "\n")] = '\0';

	return error;
}
