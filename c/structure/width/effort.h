// The work budget of the clique-width search. Its methods take turns, and a turn is measured in
// counted work instead of time, so that the search runs the same way on every machine. A unit of
// work is about a nanosecond. The clock can only end the whole search.
#ifndef HAPPY_STRUCTURE_WIDTH_EFFORT_H
#define HAPPY_STRUCTURE_WIDTH_EFFORT_H

#include "base/context.h"

typedef struct {
  Context *ctx;
  int64_t spent;
  int64_t turn_ends; // The turn ends when `spent` reaches this.
} Effort;

static inline void begin_turn(Effort *effort, int64_t work) {
  effort->turn_ends = effort->spent + work;
}

// Counts the work. Returns false if the time limit has passed or there is an error.
static inline bool charge(Effort *effort, int64_t work) {
  effort->spent += work;
  return !out_of_time(effort->ctx, work / 4) && !failed(effort->ctx);
}

// Like `charge`, but also returns false once the turn is over.
static inline bool spend(Effort *effort, int64_t work) {
  return charge(effort, work) && effort->spent < effort->turn_ends;
}

#endif
