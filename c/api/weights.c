#include "api/weights.h"

#include "api/fields.h"
#include "base/limits.h"

#include <math.h>

enum { MOST_DECIMALS = 15 };

double units_in_one(int32_t decimals) {
  double units = 1;
  for (int32_t place = 0; place < decimals; place++)
    units *= 10;
  return units;
}

// Whether `amount` is a multiple of 1 / units, as 0.3 is of 1 / 10. Comparing with == is exact:
// dividing 3 by 10 gives the double nearest to 0.3, and so does parsing "0.3" from JSON.
static bool is_whole_in(double amount, double units) {
  return round(amount * units) / units == amount;
}

int64_t units_reaching(double amount, int32_t decimals) {
  double units = units_in_one(decimals);
  double count = ceil(amount * units);
  if (fabs(count) >= MAX_EXACT_INTEGER)
    return count < 0 ? -MAX_EXACT_INTEGER : MAX_EXACT_INTEGER;
  // The product amount * units has a rounding error, so `count` may be one too high or too low.
  if ((count - 1) / units >= amount)
    count--;
  else if (count / units < amount)
    count++;
  return (int64_t)count;
}

int32_t scale_weights(Call *call, const double *weight, Edge *edges, int32_t count) {
  double heaviest = 0;
  for (int32_t e = 0; e < count; e++)
    heaviest = weight[e] > heaviest ? weight[e] : heaviest;
  int32_t decimals = 0;
  double units = 1;
  for (int32_t e = 0; e < count; e++) {
    while (!is_whole_in(weight[e], units) && decimals < MOST_DECIMALS &&
           round(heaviest * (10 * units)) <= MAX_WEIGHT) {
      decimals++;
      units *= 10;
    }
  }
  int32_t rounded = 0;
  for (int32_t e = 0; e < count; e++) {
    rounded += !is_whole_in(weight[e], units);
    edges[e].weight = (int32_t)fmax(1, round(weight[e] * units));
  }
  if (rounded > 0)
    warn(call,
         "Rounded %d %s to %d decimal places, the most that fit beside the heaviest. The answer is "
         "for the rounded weights, which listGraph gives.",
         rounded, rounded == 1 ? "weight" : "weights", decimals);
  return decimals;
}
