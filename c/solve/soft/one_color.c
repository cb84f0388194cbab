// Scores the colorings in which all free (not precolored) vertices take the same color.
#include "base/memory.h"
#include "base/numbers.h"
#include "solve/soft/soft.h"

// Adds 1 to gain[c] for each color c that makes v happy when all free vertices take c, unless v is
// happy whichever color they all take. Returns whether v is happy in some coloring. `given` is
// scratch space for counting v's precolored neighbors by color, and is all 0 before and after.
static bool add_gains(const Task *task, int32_t v, int32_t *given, int64_t *gain) {
  const Graph *graph = task->source->graph;
  int32_t need = neighbors_needed(task->rho, degree(graph, v));
  int32_t own = task->precolor[v];
  int32_t free_count = 0;
  for (int32_t i = graph->start[v]; i < graph->start[v + 1]; i++) {
    int32_t c = task->precolor[graph->neighbor[i]];
    if (c == NONE)
      free_count++;
    else
      given[c]++;
  }
  bool is_hopeful = free_count + (own == NONE ? 0 : given[own]) >= need;
  if (own != NONE)
    gain[own] += is_hopeful && given[own] < need;
  for (int32_t i = graph->start[v]; i < graph->start[v + 1]; i++) {
    int32_t c = task->precolor[graph->neighbor[i]];
    if (c == NONE)
      continue;
    if (own == NONE && free_count < need && free_count + given[c] >= need) {
      gain[c]++;
      is_hopeful = true;
    }
    given[c] = 0;
  }
  return is_hopeful;
}

bool count_soft_gains(Context *ctx, const Task *task, int64_t *gain, Solution *solution) {
  int32_t *given = ALLOCATE(ctx, int32_t, task->color_count);
  solution->upper_bound = 0;
  for (int32_t v = 0; given && v < task->source->vertex_count; v++)
    solution->upper_bound += add_gains(task, v, given, gain);
  return !failed(ctx);
}
