// Reads `rho` (ρ), the fraction of a vertex's neighbors that must match its color for the vertex to
// be happy in the problem "soft".
#include "api/read_rho.h"

#include "api/fields.h"
#include "base/limits.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>

// Wide enough for the product of a 30-digit number and a degree.
__extension__ typedef unsigned __int128 Wide;
enum { MOST_DIGITS = 30, EXACT_PLACES = 15 };

typedef struct {
  Wide top, bottom;
} Ratio;

// Reads a decimal number as a ratio. Its `bottom` is 0 if there are no digits, or too many.
static Ratio read_decimal(const char **text) {
  Ratio ratio = {0, 1};
  int32_t digits = 0;
  for (bool is_past_point = false; digits <= MOST_DIGITS; ++*text) {
    if (**text == '.' && !is_past_point) {
      is_past_point = true;
      continue;
    }
    if (**text < '0' || **text > '9')
      break;
    ratio.top = 10 * ratio.top + (Wide)(**text - '0');
    ratio.bottom *= is_past_point ? 10 : 1;
    digits++;
  }
  return digits == 0 || digits > MOST_DIGITS ? (Ratio){0, 0} : ratio;
}

static Ratio ratio_in(const char *text) {
  Ratio ratio = read_decimal(&text);
  if (*text == '/' && ratio.bottom == 1) {
    text++;
    Ratio divisor = read_decimal(&text);
    ratio.bottom = divisor.bottom == 1 ? divisor.top : 0;
  }
  return *text == '\0' ? ratio : (Ratio){0, 0};
}

// Returns the shortest decimal that parses to this double, as a ratio.
static Ratio ratio_of(double number) {
  if (!(number > 0 && number <= 1))
    return (Ratio){0, 0};
  // Every degree is below MAX_VERTICES. With a ρ this small, any vertex that has neighbors needs
  // exactly one of them to match, just as with ρ = 1 / MAX_VERTICES.
  if (number < 0.1 / MAX_VERTICES)
    return (Ratio){1, MAX_VERTICES};
  // With up to 15 decimal places, `top` and `bottom` are exact as doubles, so their quotient is
  // correctly rounded.
  int32_t places = 0;
  for (int64_t bottom = 1; places <= EXACT_PLACES; places++, bottom *= 10) {
    int64_t top = (int64_t)rint(number * (double)bottom);
    if ((double)top / (double)bottom == number)
      return (Ratio){(Wide)top, (Wide)bottom};
  }
  char text[MOST_DIGITS + 2];
  for (; places < MOST_DIGITS; places++) {
    snprintf(text, sizeof text, "%.*f", places, number);
    if (strtod(text, NULL) == number)
      break;
  }
  return ratio_in(text);
}

// Returns the least fraction at or above `ratio` with a denominator of at most MAX_VERTICES. For
// every possible degree, that fraction requires as many matching neighbors as `ratio` does. The
// search walks down the Stern–Brocot tree, in at most MAX_VERTICES steps. `next_below` gets the
// last fraction on the walk that is less than `ratio`.
static Fraction narrowed(Ratio ratio, Fraction *next_below) {
  Fraction below = {0, 1};
  Fraction above = {1, 1};
  while (below.denominator + above.denominator <= MAX_VERTICES &&
         (Wide)above.numerator * ratio.bottom != ratio.top * (Wide)above.denominator) {
    Fraction between = {below.numerator + above.numerator, below.denominator + above.denominator};
    bool is_below = (Wide)between.numerator * ratio.bottom < ratio.top * (Wide)between.denominator;
    *(is_below ? &below : &above) = between;
  }
  *next_below = below;
  return above;
}

bool read_rho(Call *call, Task *task) {
  const cJSON *rho = field(call->request, "rho");
  if (task->problem != PROBLEM_SOFT)
    return !rho || fail(call->ctx, ERROR_INVALID_REQUEST, "rho belongs to the problem \"soft\".");
  Ratio ratio = {0, 0};
  if (cJSON_IsNumber(rho))
    ratio = ratio_of(rho->valuedouble);
  else if (cJSON_IsString(rho))
    ratio = ratio_in(rho->valuestring);
  if (ratio.top == 0 || ratio.top > ratio.bottom)
    return fail(
        call->ctx, ERROR_INVALID_REQUEST,
        "The problem \"soft\" needs rho, the share of a vertex's neighbors that must match it: "
        "a number above 0 and at most 1, or a fraction such as \"2/3\".");
  Fraction below;
  task->rho = narrowed(ratio, &below);
  // The double nearest to 5/6 is a little more than five sixths, so as ρ it requires six of six
  // neighbors to match. Such cases get a warning.
  if (cJSON_IsNumber(rho) && (double)below.numerator / below.denominator == rho->valuedouble)
    warn(call, "rho is a little more than %d/%d. For that fraction, give it as a string.",
         below.numerator, below.denominator);
  return true;
}
