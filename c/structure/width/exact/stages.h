// Reconstructs the unions of an expression from the exact search's stored answers, once it has
// found that the graph can be built. A stage is one union with its labels.
#ifndef HAPPY_STRUCTURE_WIDTH_EXACT_STAGES_H
#define HAPPY_STRUCTURE_WIDTH_EXACT_STAGES_H

#include "structure/width/exact/decider.h"
#include "structure/width/plan.h"

// In a graph with at most this many vertices, each union of the result is the first one that works
// in a fixed order, whatever the search found first. Saved links and lessons refer to steps of
// these expressions, so the expressions must not change.
enum { MAX_CANONICAL_VERTICES = 13 };

typedef struct {
  Bits parts[2];
  // For each part, the index of the union that makes it, or NONE if it is one vertex or a
  // subexpression that a user built.
  int32_t made_by[2];
  Blocks labels; // The vertices of each label at the union.
  Blocks kept;   // The vertices of each label after the union's renames.
} Stage;

// The unions of an expression. Each union is listed after the unions that build its two parts.
typedef struct {
  int32_t count;
  bool splits_a_class;
  Stage stages[MAX_BITS];
} Stages;

// Returns the expression's unions (stages), or NULL on failure. It always finishes, ignoring the
// limits on work and time.
Stages *list_stages(Decider *decider);

// Overwrites `plan` with the unions that were found. The decider must have no subexpressions built
// by a user.
bool write_plan(Decider *decider, Plan *plan);

#endif
