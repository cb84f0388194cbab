#include "solve/soft/search.h"

#include "base/memory.h"
#include "base/numbers.h"
#include "base/sort.h"

#include <assert.h>
#include <string.h>

void soft_prepare(SoftSearch *search) {
  Context *ctx = search->ctx;
  const Task *task = search->task;
  search->graph = task->source->graph;
  search->one_color_value = search->solution->value;
  int32_t n = search->graph->vertex_count;
  int32_t *need = ALLOCATE(ctx, int32_t, n);
  int32_t *precolored_count = ALLOCATE(ctx, int32_t, task->color_count);
  uint64_t *rarity = ALLOCATE(ctx, uint64_t, task->color_count);
  if (failed(ctx))
    return;
  for (int32_t v = 0; v < n; v++) {
    need[v] = neighbors_needed(task->rho, degree(search->graph, v));
    if (task->precolor[v] != NONE && need[v] > 0)
      precolored_count[task->precolor[v]]++;
  }
  for (int32_t c = 0; c < task->color_count; c++)
    rarity[c] = (uint64_t)(n - precolored_count[c]);
  search->need = need;
  search->precolored_count = precolored_count;
  search->color_order = sort_by_key(ctx, rarity, task->color_count);
}

void soft_offer(SoftSearch *search, const int32_t *color, int64_t value) {
  Solution *solution = search->solution;
  if (value <= solution->value)
    return;
  assert(value <= solution->upper_bound);
  solution->value = value;
  memcpy(solution->color, color, (size_t)search->graph->vertex_count * sizeof *color);
}

void soft_prove_loss(SoftSearch *search, int64_t loss) {
  Solution *solution = search->solution;
  solution->upper_bound = min64(solution->upper_bound, search->graph->vertex_count - loss);
  assert(solution->value <= solution->upper_bound);
}

bool soft_must_stop(SoftSearch *search, int64_t work) {
  enum { WORK_BETWEEN_LOOKS_BITS = 18 };
  const Solution *solution = search->solution;
  Observer *observer = search->task->observer;
  bool looks =
      (search->work + work) >> WORK_BETWEEN_LOOKS_BITS != search->work >> WORK_BETWEEN_LOOKS_BITS;
  search->work += work;
  if (looks && observer && !failed(search->ctx) && observer->due(observer))
    observer->report(observer, solution);
  return out_of_time(search->ctx, work) || failed(search->ctx) ||
         solution->value >= solution->upper_bound ||
         is_decided(search->task, solution->value, solution->upper_bound);
}
