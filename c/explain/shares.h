// A proof by a Lagrangian dual solution (the shares of solve/general/relaxation/relaxation.h),
// rounded to numbers that are easy to read.
#ifndef HAPPY_EXPLAIN_SHARES_H
#define HAPPY_EXPLAIN_SHARES_H

#include "base/json_writer.h"
#include "explain/ground.h"

// Tries to prove by shares that no coloring of the case beats `value`, and adds the proof's fields.
// If that fails, it writes nothing and sets `undecided` to a free vertex to branch on, or to NONE.
// `polished` runs extra steps on the relaxation, which gives rounder numbers and takes about ten
// times as long.
bool write_shares(JsonWriter *json, Ground *ground, int64_t value, bool polished,
                  int32_t *undecided);

#endif
