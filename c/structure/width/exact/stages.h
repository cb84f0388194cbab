// The unions that build a graph which the decider has found possible.
#ifndef HAPPY_STRUCTURE_WIDTH_EXACT_STAGES_H
#define HAPPY_STRUCTURE_WIDTH_EXACT_STAGES_H

#include "structure/width/exact/decider.h"
#include "structure/width/plan.h"

// Up to this size, the unions are the first possible ones in a fixed order, whatever way the search
// took. Saved links and lessons name their steps.
enum { MAX_CANONICAL_VERTICES = 13 };

typedef struct {
  Bits parts[2];
  int32_t made_by[2]; // The stage of each part, or NONE for a piece.
  Blocks labels;      // In the union.
  Blocks kept;        // After its renames.
} Stage;

// Parts come before their union.
typedef struct {
  int32_t count;
  bool splits_a_class;
  Stage stages[MAX_BITS];
} Stages;

// NULL on failure. This takes no notice of the turn or the clock.
Stages *list_stages(Decider *decider);

// Replaces the plan, for a decider with no pieces built.
bool write_plan(Decider *decider, Plan *plan);

#endif
