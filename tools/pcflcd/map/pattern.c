// SPDX-License-Identifier: GPL-2.0
/*
 * How the digits that nobody has seen yet may be wired: like one that is known, some
 * outputs further on. A digit whose pins lie along two edges of the glass shows its
 * halves at different times, so a part of a digit is as good a model as a whole one.
 */
#include "pattern.h"

static bool is_segment_of(const struct answer *answer, unsigned int digit)
{
	return is_segment(answer) && answer->digit == digit;
}

static bool is_point(const struct answer *answer)
{
	return answer->segments == BIT(SEG_POINT);
}

struct digit_summary {
	unsigned int first_output;
	unsigned int segments;
	unsigned int digit_type;
	bool guessed;		/* in part */
};

static struct digit_summary summarise_digit(const struct answer_set *answers, unsigned int digit)
{
	struct digit_summary summary = { .first_output = UINT_MAX };

	for (const struct answer *a = answers->list; a < answers->list + answers->count; a++) {
		if (!is_segment_of(a, digit))
			continue;

		summary.first_output = umin(summary.first_output,
					    a->element / answers->cascade->mux);
		summary.segments |= a->segments;
		summary.guessed |= a->guessed;
		summary.digit_type = umax(summary.digit_type, a->digit_type);
	}

	return summary;
}

/* The same segment of another digit, on the nearest earlier output and the same backplane */
static const struct answer *find_earlier_match(const struct answer_set *answers,
					       const struct answer *answer)
{
	const unsigned int mux = answers->cascade->mux;

	for (unsigned int element = answer->element; element >= mux; element -= mux) {
		const struct answer *other = answers->by_element[element - mux];

		if (is_segment(other) && other->segments == answer->segments)
			return other;
	}

	return NULL;
}

static bool count_evidence(struct pattern *pattern, const struct answer_set *answers)
{
	const unsigned int copy_digit = pattern->template + pattern->digit_step;

	for (const struct answer *a = answers->list; a < answers->list + answers->count; a++) {
		const unsigned int element = a->element + pattern->offset;
		const struct answer *copy;

		if (!is_segment_of(a, pattern->template) ||
		    element >= pcflcd_elements(answers->cascade))
			continue;

		copy = answers->by_element[element];
		if (!is_segment_of(copy, copy_digit))
			continue;
		if (copy->segments != a->segments)
			return false;
		pattern->evidence++;
	}

	return true;
}

/* A segment has turned up again, so the rest of its digit may lie beside it as before. */
static bool find_by_repeated_segment(struct pattern *pattern, const struct answer_set *answers)
{
	const struct answer *last = answers_last(answers), *match, *earlier;

	if (!is_segment(last) || last->guessed)
		return false;

	match = find_earlier_match(answers, last);
	if (!match)
		return false;

	*pattern = (struct pattern){
		.template = match->digit,
		.digit_step = last->digit - match->digit,
		.offset = last->element - match->element,
		.stride = last->element - match->element,
	};
	/* Where icons have widened one gap, the next is as the one before. */
	earlier = find_earlier_match(answers, match);
	if (earlier)
		pattern->stride = umin(pattern->stride, match->element - earlier->element);

	return count_evidence(pattern, answers);
}

static const struct answer *find_segment_before(const struct answer_set *answers, unsigned int next)
{
	const unsigned int mux = answers->cascade->mux;

	if (next < mux || next % mux)
		return NULL;

	for (unsigned int element = next - mux; element < next; element++)
		if (is_segment(answers->by_element[element]))
			return answers->by_element[element];

	return NULL;
}

static bool is_digit_seen(const struct answer_set *answers, unsigned int digit)
{
	return summarise_digit(answers, digit).segments;
}

/* A digit that was told whole ends right before @next, so its neighbour may start there. */
static bool find_by_whole_digit(struct pattern *pattern, const struct answer_set *answers,
				unsigned int next)
{
	const struct answer *last = find_segment_before(answers, next);
	struct digit_summary summary;
	unsigned int missing, width;
	int digit_step;

	if (!last)
		return false;

	summary = summarise_digit(answers, last->digit);
	missing = (BIT(summary.digit_type) - 1) & ~summary.segments;
	if (summary.guessed || missing)
		return false;

	/* With no element to spare, the point is still to come. */
	width = next - summary.first_output * answers->cascade->mux;
	if (width <= summary.digit_type)
		return false;

	digit_step = (last->digit && !is_digit_seen(answers, last->digit - 1)) ? -1 : 1;
	*pattern = (struct pattern){
		.template = last->digit,
		.digit_step = digit_step,
		.offset = width,
		.stride = width,
	};
	return !is_digit_seen(answers, last->digit + digit_step);
}

/* @next is the first element that has no answer. */
bool pattern_find(struct pattern *pattern, const struct answer_set *answers, unsigned int next)
{
	return find_by_repeated_segment(pattern, answers) ||
	       find_by_whole_digit(pattern, answers, next);
}

struct copy {
	const struct answer_set *answers;
	const bool *no_segment_guess;
	unsigned int template;
	unsigned int digit;
	unsigned int offset;
};

static bool can_claim(const struct claims *claims, const struct copy *copy, unsigned int element)
{
	return element < pcflcd_elements(copy->answers->cascade) &&
	       !copy->answers->by_element[element] && !copy->no_segment_guess[element] &&
	       !claims_have(claims, element);
}

/* Claims the model's point, or else its other segments. Fails if one has no room. */
static bool claim_group(struct claims *claims, const struct copy *copy, bool point)
{
	const struct answer_set *answers = copy->answers;
	const struct claims before = *claims;

	for (const struct answer *a = answers->list; a < answers->list + answers->count; a++) {
		const unsigned int element = a->element + copy->offset;
		struct answer answer = *a;

		if (!is_segment_of(a, copy->template) || is_point(a) != point)
			continue;
		if (!answer_change_digit(&answer, copy->digit))
			continue;
		if (answers_find_conflict(answers, &answer))
			continue;

		if (!can_claim(claims, copy, element)) {
			*claims = before;
			return false;
		}

		answer.element = element;
		answer.guessed = true;
		claims_add(claims, &answer);
	}

	claims_end_group(claims);
	return true;
}

/*
 * Claims what is not known yet of each copy, up to the first that has no room
 * among the elements, or among the glass's @max_digits.
 */
void pattern_apply(struct claims *claims, const struct pattern *pattern,
		   const struct answer_set *answers, const bool *no_segment_guess,
		   unsigned int max_digits)
{
	for (int i = 0; i < MAX_SHOWN_DIGITS; i++) {
		const struct copy copy = {
			.answers = answers,
			.no_segment_guess = no_segment_guess,
			.template = pattern->template,
			.digit = pattern->template + (i + 1) * pattern->digit_step,
			.offset = pattern->offset + i * pattern->stride,
		};

		if (copy.digit >= max_digits || !claim_group(claims, &copy, false))
			return;

		/* Glass often gives a point's place to an icon. */
		claim_group(claims, &copy, true);
	}
}
