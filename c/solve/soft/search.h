// What the parts of the soft solver share: the instance, and the best coloring and bound so far.
#ifndef HAPPY_SOLVE_SOFT_SEARCH_H
#define HAPPY_SOLVE_SOFT_SEARCH_H

#include "solve/task.h"

typedef struct {
  Context *ctx;
  const Task *task;
  const Graph *graph;
  const int32_t *need; // For each vertex, how many neighbors must match it for it to be happy.
  // For each color, the number of its precolored vertices that are not isolated; and the colors in
  // decreasing order of that number.
  const int32_t *precolored_count, *color_order;
  int64_t one_color_value; // The best that can be had if all happy vertices have one color.
  Solution *solution;
  int64_t work; // Elementary steps so far. The parts take turns by it, and never by the clock.
  bool is_short_of_memory; // Some part or some colors have been left out.
} SoftSearch;

// Fills in a search that has only its context, its task and greedy's solution. A failure is left in
// the context.
void soft_prepare(SoftSearch *search);

// Keeps the coloring if it is the best so far.
void soft_offer(SoftSearch *search, const int32_t *color, int64_t value);

// Lowers the bound, given a proof that every coloring leaves at least `loss` vertices unhappy.
void soft_prove_loss(SoftSearch *search, int64_t loss);

// Charges the work, reports progress if that is due, and says whether the search is over.
bool soft_must_stop(SoftSearch *search, int64_t work);

#endif
