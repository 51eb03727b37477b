// SPDX-License-Identifier: GPL-2.0
/* Warn of what the driver accepts in a description, but is surely a slip. */
#include <err.h>
#include <fnmatch.h>

#include "digit.h"
#include "family.h"
#include "nearest.h"
#include "pcflcd/screen/paint.h"
#include "pcflcd/screen/screen.h"
#include "slips.h"
#include "util.h"

/* The kernel and its tools know these in any node. */
static const char *const common_properties[] = {
	"name", "status", "phandle", "linux,phandle", "#address-cells", "#size-cells", "pinctrl-*",
	"assigned-clock*", "bootph-*", "power-domain*", "secure-status", "wakeup-source",
};

enum node_kind { NODE_DISPLAY, NODE_DIGIT, NODE_LED, NODE_UNIT, NODE_MATRIX, NODE_LIST };

/* The suite "bindings" compares these names with the schemas. */
static const struct {
	const char *name;
	const char *const *properties;
} node_kinds[] = {
	[NODE_DISPLAY] = { "the display's node", (const char *const[]){
		"compatible", "reg", "nxp,mux-rate", "nxp,bias", "nxp,cascade", "nxp,subaddresses",
		"nxp,power-saving", "nxp,avoid-clock-stretch", "nxp,keep-on-shutdown",
		"nxp,line-lengths", "nxp,text-align", "nxp,boot-text", "display-width-chars",
		"display-height-chars", "vdd-supply", "vlcd-supply", "clocks", "backlight",
		"backlight-gpios", "gpio-controller", "#gpio-cells", "gpio-line-names",
		"holtek,vlcd", NULL } },
	[NODE_DIGIT] = { "a child of digits", (const char *const[]){
		"reg", "segments", "corners", "colon", "minus", "plus", "leading-point",
		"nxp,repeat", "nxp,stride", NULL } },
	[NODE_LED] = { "a child of leds", (const char *const[]){
		"reg", "function", "function-enumerator", "color", "label", "default-state",
		"linux,default-trigger", "nxp,unit", "nxp,line", NULL } },
	[NODE_UNIT] = { "a child of units", (const char *const[]){
		"nxp,unit", "nxp,elements", "nxp,line", NULL } },
	[NODE_MATRIX] = { "the node matrix", (const char *const[]){
		"width", "height", "nxp,columns", "nxp,rows", "nxp,flip-x", "nxp,flip-y",
		"rotation", NULL } },
	[NODE_LIST] = { "the node digits or leds", (const char *const[]){
		"#address-cells", "#size-cells", NULL } },
};

static bool is_common(const char *property)
{
	for (size_t i = 0; i < ARRAY_SIZE(common_properties); i++)
		if (!fnmatch(common_properties[i], property, 0))
			return true;

	return false;
}

static bool belongs_in(enum node_kind kind, const char *property)
{
	return match_string(node_kinds[kind].properties, SIZE_MAX, property) >= 0;
}

static void warn_of_property(const char *source, const char *node, enum node_kind kind,
			     const char *property)
{
	struct nearest nearest = { property };

	for (enum node_kind other = 0; other < ARRAY_SIZE(node_kinds); other++) {
		if (belongs_in(other, property)) {
			warnx("%s: warning: %s: %s has no effect here; it belongs in %s", source,
			      node, property, node_kinds[other].name);
			return;
		}
	}

	for (const char *const *known = node_kinds[kind].properties; *known; known++)
		nearest_consider(&nearest, *known);
	warnx("%s: warning: %s: the property %s is unknown; the nearest known one is %s", source,
	      node, property, nearest.name);
}

static void warn_of_node(const char *source, const struct fwnode_handle *node, enum node_kind kind)
{
	for (const struct property *item = node->properties; item; item = item->next)
		if (!is_common(item->name) && !belongs_in(kind, item->name))
			warn_of_property(source, node->name, kind, item->name);
}

static void warn_of_list(const char *source, const struct fwnode_handle *list,
			 enum node_kind child_kind)
{
	warn_of_node(source, list, NODE_LIST);
	for (struct fwnode_handle *child = NULL; step_to_child(list, &child);)
		warn_of_node(source, child, child_kind);
}

/* Warn of each property in or below the node @display that the driver does not read. */
static void warn_of_properties(const char *source, const struct fwnode_handle *display)
{
	warn_of_node(source, display, NODE_DISPLAY);

	for (struct fwnode_handle *part = NULL; step_to_child(display, &part);) {
		if (fwnode_name_eq(part, "matrix"))
			warn_of_node(source, part, NODE_MATRIX);
		else if (fwnode_name_eq(part, "digits"))
			warn_of_list(source, part, NODE_DIGIT);
		else if (fwnode_name_eq(part, "leds"))
			warn_of_list(source, part, NODE_LED);
		else if (fwnode_name_eq(part, "units"))
			warn_of_list(source, part, NODE_UNIT);
	}
}

/* Warn if @mark, which is called @name, uses a segment of the digit at @position. */
static void warn_of_own_segment(const char *source, const struct pcflcd_glass *glass,
				unsigned int position, const char *name, struct pcflcd_mark mark)
{
	const struct pcflcd_digit *digit = &glass->digits[position];

	for (unsigned int i = 0; i < digit->n_segments; i++) {
		const u16 element = digit->segments[i];

		if (has_element(mark.elements, mark.n_elements, element)) {
			warnx("%s: warning: digit at position %u: %s uses <%u %u>, %s", source,
			      position, name, element / glass->mux, element % glass->mux,
			      "which is a segment of the same digit");
			return;
		}
	}
}

static void warn_of_marks(const char *source, const struct pcflcd_glass *glass,
			  unsigned int position)
{
	const struct pcflcd_mark minus = digit_mark(glass, position, MARK_MINUS);
	const struct pcflcd_mark plus = digit_mark(glass, position, MARK_PLUS);

	warn_of_own_segment(source, glass, position, "the point", glass->digits[position].point);
	for (enum mark_kind kind = 0; kind < MARK_COUNT; kind++)
		warn_of_own_segment(source, glass, position, mark_property(kind),
				    digit_mark(glass, position, kind));

	if (minus.n_elements && mark_covers(&minus, &plus) && mark_covers(&plus, &minus))
		warnx("%s: warning: digit at position %u: %s", source, position,
		      "minus and plus have the same elements, so -5 and +5 look alike");
}

/* Ask the driver's text engine whether @spelling lights @icon and nothing else. */
static bool lights_icon(const struct description *description, const struct pcflcd_icon *icon,
			const char *spelling)
{
	const unsigned int n_elements = description->glass.n_elements;
	struct pcflcd_screen *screen = description->screen;
	char text[PATH_MAX];
	u32 line = 0;

	unsigned long *wanted __free(bitmap) = bitmap_zalloc(n_elements);
	unsigned long *lit __free(bitmap) = bitmap_zalloc(n_elements);

	fwnode_property_read_u32(icon->node, "nxp,line", &line);
	pcflcd_screen_clear_text(screen);
	pcflcd_screen_set_align(screen, PCFLCD_ALIGN_RIGHT);
	/* A unit must follow a value. A blank counts as one, and fits any glass. */
	make_path(text, " %s", spelling);
	pcflcd_screen_replace_line(screen, line, text, strlen(text));
	pcflcd_screen_read_elements(screen, lit);
	pcflcd_paint_icon(icon, icon->n_elements, wanted);

	return !memcmp(lit, wanted, BITS_TO_LONGS(n_elements) * sizeof(*lit));
}

static void warn_of_spellings(const char *source, const struct description *description,
			      const struct pcflcd_icon *icon)
{
	const char *spellings[PCFLCD_MAX_SPELLINGS];
	const int count = fwnode_property_read_string_array(icon->node, "nxp,unit", spellings,
							    ARRAY_SIZE(spellings));

	for (int i = 0; i < count; i++) {
		char which[32] = "";

		if (count > 1)
			snprintf(which, sizeof(which), "spelling %d of ", i + 1);
		if (!lights_icon(description, icon, spellings[i]))
			warnx("%s: warning: %s: no text can match %snxp,unit; %s", source,
			      icon->node->name, which,
			      "look for an invisible character, or for another icon with the same unit");
	}
}

/* Warn if a child of "units" before @unit has the same elements. */
static void warn_of_same_elements(const char *source, const struct pcflcd_glass *glass,
				  const struct pcflcd_icon *unit)
{
	for (const struct pcflcd_icon *other = glass->unit_icons; other < unit; other++) {
		if (icon_covers(unit, other) && icon_covers(other, unit)) {
			warnx("%s: warning: %s: nxp,elements is the same as in %s, %s", source,
			      unit->node->name, other->node->name, "so the two units look alike");
			return;
		}
	}
}

/* Warn of unused backplanes, unless the chip has no lower mux rate that would do. */
static void warn_of_backplanes(const char *source, const struct description *description)
{
	const struct pcflcd_glass *glass = &description->glass;
	unsigned long unused = GENMASK(glass->mux - 1, 0);
	unsigned int element, used;

	for_each_set_bit(element, glass->used, glass->n_elements)
		__clear_bit(element % glass->mux, &unused);

	used = glass->mux - hweight32(unused);
	if (used && family_lowest_mux(description->cascade.variant->family, used) < glass->mux)
		warnx("%s: warning: nothing uses backplane %lu%s; is nxp,mux-rate really %u?",
		      source, __ffs(unused), hweight32(unused) > 1 ? ", nor some others" : "",
		      glass->mux);
}

/* @description must have a screen, whose text this changes. */
static void warn_of_glass(const char *source, const struct description *description)
{
	const struct pcflcd_variant *variant = description->cascade.variant;
	const struct pcflcd_glass *glass = &description->glass;

	if (!variant_can_be_at(variant, description->client.addr))
		warnx("%s: warning: this chip cannot have the address %#x; its first is %#x",
		      source, description->client.addr, variant->address);

	for (unsigned int i = 0; glass->digits && i < glass->n_positions; i++)
		warn_of_marks(source, glass, i);
	for (unsigned int i = 0; i < glass->n_icons; i++)
		warn_of_spellings(source, description, &glass->icons[i]);
	for (unsigned int i = 0; i < glass->n_unit_icons; i++) {
		warn_of_spellings(source, description, &glass->unit_icons[i]);
		warn_of_same_elements(source, glass, &glass->unit_icons[i]);
	}
	warn_of_backplanes(source, description);
}

/*
 * Run the driver's probe on @display, and print its error and any warnings, each after @source.
 * Return true if the driver accepts the display. The caller must call description_free() in
 * either case.
 */
bool probe_and_warn(struct description *description, const char *source,
		    const struct overlay_display *display)
{
	const bool accepted = !overlay_probe(description, display);

	/* Warn even of a refused node, because a mistyped name is often the cause of the error. */
	warn_of_properties(source, display->node);
	if (accepted)
		warn_of_glass(source, description);
	else
		warnx("%s: %s", source, description->client.dev.message);

	return accepted;
}
