// The parts of the clique-width dynamic program that differ between MHV and MHE. A state has one
// cell for each live label, which is a label that a later join uses. A cell summarizes the colors
// of that label's vertices.
#ifndef HAPPY_SOLVE_CLIQUE_WIDTH_RULES_H
#define HAPPY_SOLVE_CLIQUE_WIDTH_RULES_H

#include "base/json_writer.h"
#include "solve/task.h"

typedef struct Rules Rules;
struct Rules {
  const Task *task;
  // The number of integers in a cell. A cell of zeros stands for a label with no vertices.
  int32_t cell_size;
  // For MHV: each vertex's only precolor in its closed neighborhood. It is NONE if there is no
  // precolor there, and MIXED if there are several.
  const int32_t *common;
  // With ℓ colors, a vertex has up to 2ℓ options. Option o gives it the color o % ℓ, and in MHV an
  // option o >= ℓ also claims that it is happy. Writes the vertex's cell and returns what the
  // option adds to the value, or NONE if the option is not allowed.
  int64_t (*introduce)(const Rules *rules, int32_t vertex, int32_t option, int32_t *cell);
  // Merges the cell `from` into the cell `into`. Returns false if the result is infeasible.
  bool (*merge)(const Rules *rules, int32_t *into, const int32_t *from);
  // Returns what joining two labels adds to the value, or NONE if the join makes the state
  // infeasible.
  int64_t (*join)(const Rules *rules, const int32_t *a, const int32_t *b);
  // An upper bound on the number of values that a label's cell can take, when `free_count` of the
  // label's vertices have no precolor.
  double (*variety)(const Rules *rules, int32_t free_count);
  void (*describe)(const Rules *rules, const int32_t *cell, JsonWriter *json);
};

bool open_vertex_rules(Context *ctx, const Task *task, Rules *rules);
bool open_edge_rules(Context *ctx, const Task *task, Rules *rules);

#endif
