// The instance that an explanation works on, with some vertices fixed to colors and the others
// free. A group is a set of vertices that is happy if they all have one color. A group "sees" the
// colors of its fixed members. An obstacle is a set of groups that cannot all be happy. A chain is
// an obstacle that is a path of groups between two fixed colors.
#ifndef HAPPY_EXPLAIN_GROUND_H
#define HAPPY_EXPLAIN_GROUND_H

#include "graph/common_color.h"
#include "solve/certificate/case.h"

typedef struct {
  Context *ctx;
  const Task *task;
  Case present;
  Incidence incidence;
  // For each group: the common color of its fixed members, NONE if it has no fixed member, or MIXED
  // if their colors differ. A MIXED group is an obstacle by itself. A group that sees one color is
  // used only at the end of a chain, since a chain that ran through it would contain a shorter
  // chain.
  int32_t *sees;
} Ground;

// Sets up `ground` with only the precolored vertices fixed. `task->source->graph` must be set;
// source_graph sets it.
bool ground_open(Context *ctx, Ground *ground, const Task *task, const int32_t *best);

// Fixes a free vertex to a color, or with NONE frees it again.
void ground_fix(Ground *ground, int32_t vertex, int32_t color);

static inline bool is_free(const Ground *ground, int32_t vertex) {
  return ground->present.fixed[vertex] == NONE;
}

#endif
