#include "structure/width/hard_cores.h"

#include "base/list.h"
#include "base/numbers.h"

#include <assert.h>
#include <string.h>

static int32_t largest_core(const CoreSearch *s) {
  return min32(s->matrix->graph->vertex_count, MAX_BITS);
}

static int32_t size_after(const CoreSearch *s, int32_t size) {
  return min32(largest_core(s), max32(size + 1 + size / 6, s->bound->labels + 4));
}

static Core beginning_of(const int32_t *order, int32_t count) {
  Core core = {.count = count};
  memcpy(core.vertices, order, (size_t)count * sizeof *order);
  return core;
}

static BitGraph graph_on(const CoreSearch *s, const Core *core) {
  assert(core->count <= largest_core(s));
  BitGraph graph = {0};
  for (int32_t v = 0; v < core->count; v++) {
    graph.all |= bit(v);
    for (int32_t u = 0; u < core->count; u++)
      graph.neighbors[v] |= bit_in(row_of(s->matrix, core->vertices[v]), core->vertices[u]) << u;
  }
  return graph;
}

static void open_on(const CoreSearch *s, const Core *core, Decider *decider) {
  BitGraph graph = graph_on(s, core);
  charge(s->effort, 20000);
  decider_open(decider, s->effort, &graph, s->bound->labels);
}

static Verdict go_on(const CoreSearch *s, const Core *core, Decider *decider, int64_t work) {
  begin_turn(s->effort, work);
  Verdict verdict = decide(decider);
  if (verdict == IMPOSSIBLE)
    raise_bound(s->bound, decider->width + 1, SHOWN_BY_SEARCH, core->vertices, core->count,
                s->original);
  return verdict;
}

static bool may_go_on(const CoreSearch *s, int32_t width, int64_t end) {
  return s->bound->labels < width && s->effort->spent < end && charge(s->effort, 0);
}

void climb_cores(CoreSearch *s, const int32_t *order, int32_t width, int64_t work) {
  int64_t end = s->effort->spent + work;
  while (may_go_on(s, width, end)) {
    if (s->decider.width != s->bound->labels) {
      decider_close(&s->decider);
      // In a dense graph, each further vertex makes it easier to prove that the labels do not
      // suffice. So for a dense graph, the largest core (induced subgraph to test) is used at once.
      s->core = beginning_of(order, largest_core(s));
      BitGraph largest = graph_on(s, &s->core);
      if (!is_dense(&largest))
        s->core.count = max32(s->size, size_after(s, 0));
      open_on(s, &s->core, &s->decider);
    }
    if (go_on(s, &s->core, &s->decider, end - s->effort->spent) != POSSIBLE)
      continue;
    decider_close(&s->decider);
    // Once the largest subgraph has been tested, `size` goes back to 0, and the next call starts
    // over with the vertex order that it is given.
    s->size = s->core.count < largest_core(s) ? size_after(s, s->core.count) : 0;
    if (s->size == 0)
      return;
  }
}

static Verdict try_once(const CoreSearch *s, const Core *core, int64_t work) {
  Decider decider;
  open_on(s, core, &decider);
  Verdict verdict = go_on(s, core, &decider, work);
  decider_close(&decider);
  return verdict;
}

// A core is a small induced subgraph. If it can be built with as many labels as the lower bound,
// the exact search usually shows that quickly. So a core that a short search leaves UNDECIDED
// probably needs more labels, which would raise the bound.
void shrink_cores(CoreSearch *s, const int32_t *order, int32_t width, int64_t work) {
  int64_t end = s->effort->spent + work;
  int64_t glance = work / 32;
  Core core = {0};
  for (Verdict verdict = POSSIBLE; verdict != UNDECIDED; verdict = try_once(s, &core, glance)) {
    if (!may_go_on(s, width, end) || (verdict == POSSIBLE && core.count == largest_core(s)))
      return;
    if (verdict == POSSIBLE)
      core = beginning_of(order, size_after(s, core.count));
  }
  for (int32_t at = core.count - 1; at >= 0 && may_go_on(s, width, end); at--) {
    Core smaller = core;
    smaller.vertices[at] = smaller.vertices[--smaller.count];
    Verdict verdict = try_once(s, &smaller, glance);
    if (verdict == IMPOSSIBLE)
      return;
    if (verdict == UNDECIDED)
      core = smaller;
  }
  if (may_go_on(s, width, end))
    try_once(s, &core, end - s->effort->spent);
}

bool order_around(Context *ctx, const Graph *graph, int32_t start, int32_t order[MAX_BITS]) {
  MemoryMark mark = memory_mark(ctx);
  // How many of a vertex's neighbors are in `order`. Negative if the vertex itself is in `order`.
  int32_t *neighbors_in = ALLOCATE(ctx, int32_t, graph->vertex_count);
  List met = {0};
  list_push(ctx, &met, start);
  for (int32_t count = 0; count < min32(graph->vertex_count, MAX_BITS) && !failed(ctx); count++) {
    int32_t next = start;
    for (int32_t at = 0; at < met.count; at++)
      next = neighbors_in[met.items[at]] > neighbors_in[next] ? met.items[at] : next;
    order[count] = next;
    neighbors_in[next] = -MAX_BITS;
    for (int32_t i = graph->start[next]; i < graph->start[next + 1]; i++) {
      if (neighbors_in[graph->neighbor[i]]++ == 0)
        list_push(ctx, &met, graph->neighbor[i]);
    }
  }
  memory_release(ctx, mark);
  return !failed(ctx);
}
