// SPDX-License-Identifier: GPL-2.0
/*
 * Predict the wiring of unknown digits from a known digit, the template. Most glass repeats
 * the same wiring every few outputs. pattern_find() looks for one of two signs of that:
 *
 * 1. The last answer names a segment that another digit has on the same backplane. If 0.0
 *    is "1a" and 2.0 is "2a", then digit 2 is probably digit 1 moved by two outputs, digit
 *    3 is two outputs further on, and so on.
 *
 * 2. A whole digit has just been named. If digit 1 fills outputs 0 and 1, then digit 2
 *    probably starts at output 2.
 *
 * pattern_apply() then turns the copies of the template into claims, for the user to
 * confirm.
 *
 * With the first sign, the template need not be a whole digit. If a digit's pins lie along
 * two edges of the glass, its halves are on distant outputs, and each half is predicted
 * separately.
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

/* What the answers say about one digit */
struct digit_summary {
	unsigned int first_output;
	unsigned int segments;		/* a bit for each segment that has been named */
	unsigned int digit_type;	/* 7, 14 or 16 segments */
	bool guessed;			/* at least one segment was guessed */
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

/*
 * Return the answer that names the same segments as @answer, in another digit, on the same
 * backplane of the nearest earlier output. Return NULL if there is none.
 */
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

/*
 * @pattern predicts that another digit is wired like the known digit pattern->template, but
 * pattern->offset elements further on. Count in pattern->evidence the existing answers for that
 * other digit that agree with the prediction. Return false if one of them disagrees.
 */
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

/*
 * Look for repeated wiring in the user's last answer. If it says that 2.0 (output 2, backplane
 * 0) is segment 2a, and 0.0 is known to be 1a, then digit 2 is probably wired like digit 1, two
 * outputs further on. Return true if @pattern has been filled in and no answer contradicts it.
 */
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
	/*
	 * Icons wired between two digits put those digits more outputs apart than the rest. If
	 * a third digit has this segment too, predict with the smaller of the two distances.
	 */
	earlier = find_earlier_match(answers, match);
	if (earlier)
		pattern->stride = umin(pattern->stride, match->element - earlier->element);

	return count_evidence(pattern, answers);
}

/*
 * If element @next is on backplane 0, return the first answer that names a segment on the
 * previous output. Return NULL if there is no such answer, or if @next is on another backplane.
 */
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

/*
 * If the user has named every segment of a digit whose outputs end just before element @next,
 * predict that the neighbouring digit is wired alike and starts at @next. Return true if
 * @pattern has been filled in and no segment of that neighbour is known yet.
 */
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

	/*
	 * If the digit's outputs have no element to spare for a point, predict nothing yet:
	 * element @next is probably the digit's point.
	 */
	width = next - summary.first_output * answers->cascade->mux;
	if (width <= summary.digit_type)
		return false;

	/* Predict the digit to the left if it exists and is unknown, else the one to the right. */
	digit_step = (last->digit && !is_digit_seen(answers, last->digit - 1)) ? -1 : 1;
	*pattern = (struct pattern){
		.template = last->digit,
		.digit_step = digit_step,
		.offset = width,
		.stride = width,
	};
	return !is_digit_seen(answers, last->digit + digit_step);
}

/*
 * If the answers suggest that further digits repeat the wiring of a known digit, describe the
 * repetition in @pattern and return true. @next is the first unanswered element.
 */
bool pattern_find(struct pattern *pattern, const struct answer_set *answers, unsigned int next)
{
	return find_by_repeated_segment(pattern, answers) ||
	       find_by_whole_digit(pattern, answers, next);
}

/* A digit that is predicted to be wired like the known digit @template, @offset elements later */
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

/*
 * Predict answers for the digit copy->digit by shifting those of the known digit
 * copy->template, and add them to @claims as one group. Predict only the point if @point is
 * set, and otherwise only the segments. Leave out any segment whose element is already known.
 * If a segment would fall on an element that can_claim() refuses, add nothing and return false.
 */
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
 * Repeat the wiring of the known digit pattern->template for one digit after another, and add
 * the predicted answers to @claims. Stop at the first digit whose number is out of range, or
 * that would have a segment on an element that does not exist, is already in use, or is flagged
 * in @no_segment_guess.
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

		/*
		 * Glass often has an icon in place of a point. The point therefore gets a group
		 * of its own, which can be left out or rejected without the digit's segments.
		 */
		claim_group(claims, &copy, true);
	}
}
