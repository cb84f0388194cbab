// One step of the paper's O(ℓn²) dynamic program for MHV on interval graphs. It sweeps the
// endpoints from left to right, and a layer is its table at one endpoint.
//
// The s open intervals (started, and not yet ended) form a clique. A state has three parts:
//
//   h  How many open intervals are happy so far. They are the ones that started last.
//   a  The color of the open interval that ends last.
//   u  The open interval that ends last among those whose color is not a, if there is any.
//
// If there is a u, then h is 0. So the table has a column for each a, and the rows h = 0 .. s
// followed by one row for each open interval as u. When no interval is open, the only state is
// stored at row 0, color 0.
#ifndef HAPPY_SOLVE_INTERVAL_LAYER_H
#define HAPPY_SOLVE_INTERVAL_LAYER_H

#include "solve/task.h"

enum { UNREACHABLE = -1 };

typedef struct {
  int32_t open_count;
  int32_t *open;  // The open intervals, in the order in which they started.
  int32_t *value; // Each state's best value, or UNREACHABLE, stored row by row.
} Layer;

// The state that a state's value came from, and the color that a starting interval took.
typedef struct {
  int32_t from, color;
} Choice;

static inline int32_t row_count(int32_t open_count) {
  return 2 * open_count + 1;
}

// The row that `row` becomes when the interval at index `place` among the s open ones ends.
static inline int32_t row_after_end(int32_t s, int32_t row, int32_t place) {
  if (row <= s) {
    bool was_happy = place >= s - row;
    return row - was_happy;
  }
  int32_t u = row - s - 1;
  return u == place ? 0 : s + u - (u > place);
}

// The index in `open` of the interval that reaches farthest right, or 0 if none is open.
static inline int32_t farthest_open(const Layer *layer, const int32_t *right) {
  int32_t farthest = 0;
  for (int32_t i = 1; i < layer->open_count; i++)
    farthest = right[layer->open[i]] > right[layer->open[farthest]] ? i : farthest;
  return farthest;
}

// Computes the layer `to` from the layer `from`, for the endpoint at position `rank` from the left.
// Also fills `choices` unless it is NULL. `scratch` must have room for task->color_count + 1
// numbers.
void advance_layer(const Task *task, int32_t rank, const Layer *from, Layer *to, Choice *choices,
                   int32_t *scratch);

#endif
