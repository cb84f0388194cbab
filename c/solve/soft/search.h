// What the parts of the soft solver share: the instance, and the best coloring and bound so far.
#ifndef HAPPY_SOLVE_SOFT_SEARCH_H
#define HAPPY_SOLVE_SOFT_SEARCH_H

#include "solve/task.h"

typedef struct {
  Context *ctx;
  const Task *task;
  const Graph *graph;
  const int32_t *need; // For each vertex, how many neighbors must match it for it to be happy.
  // `precolored_count` has, for each color, the number of its precolored vertices that are not
  // isolated. `color_order` lists the colors in decreasing order of that number.
  const int32_t *precolored_count, *color_order;
  // The number of happy vertices in the greedy algorithm's coloring. No coloring whose happy
  // vertices all have one color does better.
  int64_t one_color_value;
  Solution *solution;
  // The elementary steps so far. The methods take turns by this count, and never by the clock.
  int64_t work;
  bool is_short_of_memory; // A method or some colors were left out to save memory.
} SoftSearch;

// Initializes a search in which only `ctx`, `task` and `solution` are set. `solution` must hold the
// greedy algorithm's result. If memory runs out, the error is recorded in `ctx`.
void soft_prepare(SoftSearch *search);

// Keeps the coloring if it is the best so far.
void soft_offer(SoftSearch *search, const int32_t *color, int64_t value);

// Lowers `solution->upper_bound`, given a proof that every coloring leaves at least `loss` vertices
// unhappy.
void soft_prove_loss(SoftSearch *search, int64_t loss);

// Adds `work` to the step count, and reports progress if a report is due. Returns whether the
// search is over: solved, out of time or failed.
bool soft_must_stop(SoftSearch *search, int64_t work);

#endif
