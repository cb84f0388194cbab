// A proof by a Lagrangian dual solution (see solve/general/relaxation/relaxation.h), rounded to
// numbers that are easy to read. The Lagrange multipliers are called shares.
#ifndef HAPPY_EXPLAIN_SHARES_H
#define HAPPY_EXPLAIN_SHARES_H

#include "base/json_writer.h"
#include "explain/ground.h"

// Tries to prove by shares that no coloring that agrees with `ground->present.fixed` beats `value`,
// and adds the proof's fields to the open JSON object. If that fails, it writes nothing and sets
// `undecided` to a free vertex to branch on, or to NONE. `polished` runs extra steps on the
// relaxation, which gives rounder numbers and takes about ten times as long.
bool write_shares(JsonWriter *json, Ground *ground, int64_t value, bool polished,
                  int32_t *undecided);

#endif
