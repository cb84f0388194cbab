// Work is counted, so that the search takes the same turns on every machine. A unit is about a
// nanosecond. The clock only ever ends the search.
#ifndef HAPPY_STRUCTURE_WIDTH_EFFORT_H
#define HAPPY_STRUCTURE_WIDTH_EFFORT_H

#include "base/context.h"

typedef struct {
  Context *ctx;
  int64_t spent;
  int64_t turn_ends; // When so much has been spent.
} Effort;

static inline void begin_turn(Effort *effort, int64_t work) {
  effort->turn_ends = effort->spent + work;
}

// Counts the work, and says whether the call may go on.
static inline bool charge(Effort *effort, int64_t work) {
  effort->spent += work;
  return !out_of_time(effort->ctx, work / 4) && !failed(effort->ctx);
}

// Counts the work, and says whether the turn may go on.
static inline bool spend(Effort *effort, int64_t work) {
  return charge(effort, work) && effort->spent < effort->turn_ends;
}

#endif
