// Reconstructs the unions of an expression from the decider's memos, once it has found the graph
// possible. A stage is one union with its labels.
#ifndef HAPPY_STRUCTURE_WIDTH_EXACT_STAGES_H
#define HAPPY_STRUCTURE_WIDTH_EXACT_STAGES_H

#include "structure/width/exact/decider.h"
#include "structure/width/plan.h"

// Up to this many vertices, each union is the first possible one in a fixed order, however the
// search went. Saved links and lessons refer to steps of these expressions, so they must not
// change.
enum { MAX_CANONICAL_VERTICES = 13 };

typedef struct {
  Bits parts[2];
  int32_t made_by[2]; // The stage of each part, or NONE for a piece.
  Blocks labels;      // The vertices of each label at the union.
  Blocks kept;        // The same after the union's renames.
} Stage;

// Parts come before their union.
typedef struct {
  int32_t count;
  bool splits_a_class;
  Stage stages[MAX_BITS];
} Stages;

// Returns the stages, or NULL on failure. It always finishes, ignoring the turn and the time limit.
Stages *list_stages(Decider *decider);

// Overwrites `plan` with the unions that were found. The decider must have no pieces from a user.
bool write_plan(Decider *decider, Plan *plan);

#endif
