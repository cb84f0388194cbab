// The rules for MHE: the paper's n^O(ℓw) algorithm, for n vertices, ℓ colors and width w. A label's
// cell (its part of a state) counts the label's vertices of each color. A join of two labels adds 1
// to the value for each pair of vertices, one from each label, that have the same color. No edge is
// counted twice, because the expression is nice (irredundant): no two joins add the same edge.
#include "base/numbers.h"
#include "solve/clique_width/rules.h"
#include "solve/trace.h"

static int64_t introduce(const Rules *rules, int32_t vertex, int32_t option, int32_t *cell) {
  int32_t precolor = rules->task->precolor[vertex];
  if (option >= rules->cell_size || (precolor != NONE && precolor != option))
    return NONE;
  for (int32_t c = 0; c < rules->cell_size; c++)
    cell[c] = c == option;
  return 0;
}

static bool merge(const Rules *rules, int32_t *into, const int32_t *from) {
  for (int32_t c = 0; c < rules->cell_size; c++)
    into[c] += from[c];
  return true;
}

static int64_t join(const Rules *rules, const int32_t *a, const int32_t *b) {
  int64_t happy = 0;
  for (int32_t c = 0; c < rules->cell_size; c++)
    happy += (int64_t)a[c] * b[c];
  return happy;
}

// The number of ways to distribute `free_count` vertices among the colors:
// C(free_count + ℓ - 1, ℓ - 1).
static double variety(const Rules *rules, int32_t free_count) {
  int32_t fewer = min32(free_count, rules->cell_size - 1);
  double ways = 1;
  for (int32_t i = 1; i <= fewer && ways < 1e15; i++)
    ways = ways * (free_count + rules->cell_size - i) / i;
  return ways;
}

static void describe(const Rules *rules, const int32_t *cell, JsonWriter *json) {
  json_open_array(json, "counts");
  for (int32_t c = 0; c < rules->cell_size; c++) {
    if (cell[c] == 0)
      continue;
    json_open_array(json, NULL);
    trace_color(json, NULL, rules->task, c);
    json_integer(json, NULL, cell[c]);
    json_close_array(json);
  }
  json_close_array(json);
}

bool open_edge_rules(Context *ctx, const Task *task, Rules *rules) {
  *rules = (Rules){task, task->color_count, NULL, introduce, merge, join, variety, describe};
  return !(task->source->graph && task->source->graph->weighted) ||
         fail(ctx, ERROR_NOT_APPLICABLE,
              "clique-width cannot take edge weights, since a join makes all its edges alike; "
              "choose "
              "another algorithm, such as auto.");
}
