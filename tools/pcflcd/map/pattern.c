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

struct extent {
	unsigned int first_output;
	unsigned int segments;
	unsigned int style;
	bool guessed;		/* in part */
};

static struct extent measure(const struct survey *survey, unsigned int digit)
{
	struct extent extent = { .first_output = UINT_MAX };

	for (const struct answer *a = survey->answers; a < survey->answers + survey->count; a++) {
		if (!is_segment_of(a, digit))
			continue;

		extent.first_output = umin(extent.first_output, a->element / survey->cascade->mux);
		extent.segments |= a->segments;
		extent.guessed |= a->guessed;
		extent.style = umax(extent.style, a->style);
	}

	return extent;
}

/* The same segment of another digit, on the nearest earlier output and the same backplane */
static const struct answer *find_twin(const struct survey *survey, const struct answer *answer)
{
	const unsigned int mux = survey->cascade->mux;

	for (unsigned int element = answer->element; element >= mux; element -= mux) {
		const struct answer *other = survey->known[element - mux];

		if (is_segment(other) && other->segments == answer->segments)
			return other;
	}

	return NULL;
}

/* A segment has turned up again, so the rest of its digit may lie beside it as before. */
static bool follow_twin(struct pattern *pattern, const struct survey *survey)
{
	const struct answer *last = survey_last(survey), *twin, *earlier;

	if (!is_segment(last) || last->guessed)
		return false;

	twin = find_twin(survey, last);
	if (!twin)
		return false;

	*pattern = (struct pattern){
		.model = twin->digit,
		.step = last->digit - twin->digit,
		.offset = last->element - twin->element,
	};
	/* Where icons have widened one gap, the next is as the one before. */
	earlier = find_twin(survey, twin);
	pattern->stride = earlier ? umin(pattern->offset, twin->element - earlier->element) :
				    (unsigned int)pattern->offset;

	for (const struct answer *a = survey->answers; a < survey->answers + survey->count; a++) {
		const unsigned int element = a->element + pattern->offset;
		const struct answer *copy;

		if (!is_segment_of(a, twin->digit) || element >= pcflcd_elements(survey->cascade))
			continue;

		copy = survey->known[element];
		if (is_segment_of(copy, last->digit) && copy->segments != a->segments)
			return false;
		pattern->evidence += is_segment_of(copy, last->digit);
	}

	return true;
}

/* A digit that was told whole ends right before @next, so its neighbour may start there. */
static bool follow_whole_digit(struct pattern *pattern, const struct survey *survey,
			       unsigned int next)
{
	const unsigned int mux = survey->cascade->mux;
	const struct answer *last = NULL;
	struct extent extent;
	unsigned int width;
	int step;

	for (unsigned int i = 1; i <= mux && next >= mux && next % mux == 0; i++)
		if (is_segment(survey->known[next - i]))
			last = survey->known[next - i];
	if (!last)
		return false;

	extent = measure(survey, last->digit);
	width = next - extent.first_output * mux;
	/* With no element to spare, the point is still to come. */
	if (extent.guessed || ~extent.segments & (BIT(extent.style) - 1) || width <= extent.style)
		return false;

	step = last->digit && !measure(survey, last->digit - 1).segments ? -1 : 1;
	*pattern = (struct pattern){
		.model = last->digit,
		.step = step,
		.offset = width,
		.stride = width,
	};
	return !measure(survey, last->digit + step).segments;
}

/* @next is the first element that has no answer. */
bool pattern_find(struct pattern *pattern, const struct survey *survey, unsigned int next)
{
	return follow_twin(pattern, survey) || follow_whole_digit(pattern, survey, next);
}

struct copy {
	const struct survey *survey;
	const bool *doubted;
	unsigned int model;
	unsigned int digit;
	unsigned int offset;
};

/* Claims the model's point, or else its other segments. Fails if one has no room. */
static bool claim_group(struct claims *claims, const struct copy *copy, bool point)
{
	const struct survey *survey = copy->survey;
	const struct claims before = *claims;

	for (const struct answer *a = survey->answers; a < survey->answers + survey->count; a++) {
		const unsigned int element = a->element + copy->offset;
		struct answer answer = *a;

		if (!is_segment_of(a, copy->model) || is_point(a) != point ||
		    !answer_move(&answer, copy->digit) || survey_rival(survey, &answer))
			continue;

		if (element >= pcflcd_elements(survey->cascade) || survey->known[element] ||
		    copy->doubted[element] || claims_have(claims, element)) {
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
 * among the elements, or among the glass's @digits.
 */
void pattern_apply(struct claims *claims, const struct pattern *pattern,
		   const struct survey *survey, const bool *doubted, unsigned int digits)
{
	for (int i = 0; i < MAX_SHOWN_DIGITS; i++) {
		const struct copy copy = {
			.survey = survey,
			.doubted = doubted,
			.model = pattern->model,
			.digit = pattern->model + (i + 1) * pattern->step,
			.offset = pattern->offset + i * pattern->stride,
		};

		if (copy.digit >= digits || !claim_group(claims, &copy, false))
			return;

		/* Glass often gives a point's place to an icon. */
		claim_group(claims, &copy, true);
	}
}
