// The Growth-MHV algorithm of Zhang and Li (2015). A vertex is "hopeful" while it can still become
// happy, and "free" while it has no color. Each step takes a vertex of the first of these kinds
// that exists: a hopeful colored vertex with a free neighbor, a hopeful free vertex with a colored
// neighbor, or a hopeless free vertex. The step makes a hopeful vertex happy, but only colors a
// hopeless one. A vertex never returns to a kind that it has left, so one queue for each kind finds
// all steps in O(n + m).
#include "base/memory.h"
#include "graph/common_color.h"
#include "solve/algorithm.h"
#include "solve/baseline.h"
#include "solve/trace.h"

typedef enum { HOPEFUL_COLORED, HOPEFUL_FREE, HOPELESS_FREE, KINDS, IDLE = KINDS } Kind;

typedef struct {
  int32_t front, back;
} Queue;

typedef struct {
  const Task *task;
  const Graph *graph;
  int32_t *color, *common;
  int32_t *free_neighbors;
  uint8_t *queued; // For each vertex, bit k is set once it has entered the queue of Kind k.
  Queue queues[KINDS];
  int32_t *waiting; // The items of all queues: item i of queue k is at KINDS * i + k.
} Growth;

static Kind kind_of(const Growth *growth, int32_t v) {
  if (growth->color[v] != NONE)
    return growth->common[v] != MIXED && growth->free_neighbors[v] > 0 ? HOPEFUL_COLORED : IDLE;
  if (growth->common[v] == NONE)
    return IDLE;
  return growth->common[v] == MIXED ? HOPELESS_FREE : HOPEFUL_FREE;
}

static void classify(Growth *growth, int32_t v) {
  Kind kind = kind_of(growth, v);
  if (kind == IDLE || growth->queued[v] >> kind & 1)
    return;
  growth->queued[v] |= 1 << kind;
  growth->waiting[KINDS * growth->queues[kind].back++ + kind] = v;
}

static void paint(Growth *growth, int32_t v, int32_t color) {
  const Graph *graph = growth->graph;
  if (growth->color[v] != NONE)
    return;
  growth->color[v] = color;
  growth->common[v] = blend(growth->common[v], color);
  classify(growth, v);
  for (int32_t i = graph->start[v]; i < graph->start[v + 1]; i++) {
    int32_t u = graph->neighbor[i];
    growth->common[u] = blend(growth->common[u], color);
    growth->free_neighbors[u]--;
    classify(growth, u);
  }
}

static int32_t next_vertex(Growth *growth) {
  for (Kind kind = 0; kind < KINDS; kind++) {
    for (Queue *queue = &growth->queues[kind]; queue->front < queue->back;) {
      int32_t v = growth->waiting[KINDS * queue->front++ + kind];
      if (kind_of(growth, v) == kind)
        return v;
    }
  }
  return NONE;
}

static void grow_at(Growth *growth, int32_t v) {
  const Graph *graph = growth->graph;
  bool hopeful = growth->common[v] != MIXED;
  int32_t color = growth->common[v];
  for (int32_t i = graph->start[v]; color < 0; i++)
    color = growth->color[graph->neighbor[i]];
  paint(growth, v, color);
  for (int32_t i = graph->start[v]; hopeful && i < graph->start[v + 1]; i++)
    paint(growth, graph->neighbor[i], color);
  JsonWriter *json = trace_step(growth->task, hopeful ? "grow" : "fill");
  if (json) {
    trace_vertex(json, "vertex", growth->task, v);
    trace_color(json, "color", growth->task, color);
    json_close_object(json);
  }
}

static bool estimate(Context *ctx, const Task *task, Estimate *out) {
  return source_can_list(ctx, task->source) &&
         estimated(out, 40 * ((double)task->source->edge_count + task->source->vertex_count),
                   "it takes any graph, but may miss the optimum");
}

static bool solve(Context *ctx, const Task *task, Solution *solution) {
  int32_t n = task->source->vertex_count;
  Growth growth = {.task = task,
                   .graph = source_graph(ctx, task->source),
                   .color = solution->color,
                   .common = allocate_filled(ctx, n, NONE),
                   .free_neighbors = ALLOCATE(ctx, int32_t, n),
                   .queued = ALLOCATE(ctx, uint8_t, n)};
  growth.waiting = ALLOCATE(ctx, int32_t, (int64_t)KINDS * n);
  if (!growth.waiting)
    return false;
  for (int32_t v = 0; v < n; v++) {
    growth.color[v] = NONE;
    growth.free_neighbors[v] = degree(growth.graph, v);
  }
  for (int32_t v = 0; v < n; v++) {
    if (task->precolor[v] != NONE)
      paint(&growth, v, task->precolor[v]);
  }
  solution->upper_bound = count_hopeful_vertices(task, growth.common);
  for (int32_t v = next_vertex(&growth); v != NONE && !out_of_time(ctx, 50);
       v = next_vertex(&growth), solution->stats.states++)
    grow_at(&growth, v);
  // Unless time ran out, a vertex is still uncolored only if its component has no precolored
  // vertex. The uncolored vertices take the first color.
  for (int32_t v = 0; v < n; v++)
    growth.color[v] = max32(growth.color[v], 0);
  return score_solution(ctx, task, solution);
}

const Algorithm growth_algorithm = {"growth", TAKES_MHV, false, estimate, solve};
