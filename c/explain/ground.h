// The instance in which obstacles are sought: a case (see solve/certificate/case.h), with the
// common color of each group's fixed members. A group is said to "see" that color.
#ifndef HAPPY_EXPLAIN_GROUND_H
#define HAPPY_EXPLAIN_GROUND_H

#include "graph/common_color.h"
#include "solve/certificate/case.h"

typedef struct {
  Context *ctx;
  const Task *task;
  Case present;
  Incidence incidence;
  // For each group: NONE, a color or MIXED. A MIXED group is an obstacle by itself. A group that
  // sees one color is used only at the end of a chain, since a chain that ran through it would
  // contain a shorter chain.
  int32_t *sees;
} Ground;

// The task's edges must be listed.
bool ground_open(Context *ctx, Ground *ground, const Task *task, const int32_t *best);

// Fixes a free vertex to a color, or with NONE frees it again.
void ground_fix(Ground *ground, int32_t vertex, int32_t color);

static inline bool is_free(const Ground *ground, int32_t vertex) {
  return ground->present.fixed[vertex] == NONE;
}

#endif
