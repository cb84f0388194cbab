#include "structure/source.h"

#include "base/limits.h"
#include "base/memory.h"
#include "graph/common_color.h"
#include "graph/recount.h"
#include "structure/classes/classes.h"

bool source_can_list(Context *ctx, const Source *source) {
  return source->edge_count <= MAX_EDGES ||
         fail(
             ctx, ERROR_LIMIT_EXCEEDED,
             "This needs the graph's %lld edges listed, and the limit is %d; use an algorithm made "
             "for %s.",
             (long long)source->edge_count, MAX_EDGES,
             source->form == FORM_EXPRESSION ? "expressions" : "intervals");
}

const Graph *source_graph(Context *ctx, Source *source) {
  if (source->graph || !source_can_list(ctx, source))
    return source->graph;
  Graph *graph = ALLOCATE(ctx, Graph, 1);
  Edge *edges = ALLOCATE(ctx, Edge, source->edge_count);
  if (failed(ctx))
    return NULL;
  if (source->form == FORM_EXPRESSION)
    expression_list_edges(source->expression, edges);
  else
    intervals_list_edges(ctx, source->intervals, edges);
  if (in_time(ctx, source->edge_count, "listing the edges") &&
      graph_build(ctx, graph, source->vertex_count, edges, (int32_t)source->edge_count))
    source->graph = graph;
  return source->graph;
}

const Expression *source_expression(Context *ctx, Source *source, Watcher *watcher) {
  if (source->expression)
    return source->expression;
  const Graph *graph = source_graph(ctx, source);
  Width *found = ALLOCATE(ctx, Width, 1);
  Pruning pruning;
  if (found && prune(ctx, graph, true, &pruning) &&
      find_expression(ctx, graph, &pruning, NULL, watcher, found))
    source->expression = &found->expression;
  return source->expression;
}

const Intervals *source_intervals(Context *ctx, Source *source) {
  if (source->intervals)
    return source->intervals;
  const Graph *graph = source_graph(ctx, source);
  Intervals *model = ALLOCATE(ctx, Intervals, 1);
  bool is_interval = false;
  if (model && recognize_interval(ctx, graph, &is_interval, model) && is_interval)
    source->intervals = model;
  else
    fail(ctx, ERROR_NOT_APPLICABLE,
         "This is not an interval graph: it has a hole or an asteroidal triple. Use auto.");
  return source->intervals;
}

int32_t *source_common_colors(Context *ctx, const Source *source, const int32_t *color) {
  int32_t *common = ALLOCATE(ctx, int32_t, source->vertex_count);
  if (!common)
    return NULL;
  if (source->form == FORM_EXPRESSION)
    return expression_common_colors(ctx, source->expression, color, common) ? common : NULL;
  if (source->form == FORM_INTERVALS) {
    intervals_common_colors(source->intervals, color, common);
    return common;
  }
  const Graph *graph = source->graph;
  for (int32_t v = 0; v < graph->vertex_count; v++) {
    common[v] = color[v];
    for (int32_t i = graph->start[v]; i < graph->start[v + 1]; i++)
      common[v] = blend(common[v], color[graph->neighbor[i]]);
  }
  return common;
}

// Marks the happy vertices if `happy` is not NULL, and counts the happy edges.
static int64_t recount_intervals(Context *ctx, const Intervals *intervals, const int32_t *color,
                                 bool *happy) {
  int32_t *alike = ALLOCATE(ctx, int32_t, intervals->vertex_count);
  int32_t *unlike = ALLOCATE(ctx, int32_t, intervals->vertex_count);
  if (failed(ctx) || !intervals_count_neighbors(ctx, intervals, color, alike, unlike))
    return 0;
  int64_t ends = 0;
  for (int32_t v = 0; v < intervals->vertex_count; v++) {
    ends += alike[v];
    if (happy)
      happy[v] = unlike[v] == 0;
  }
  return ends / 2;
}

bool source_mark_happy(Context *ctx, const Source *source, const int32_t *color, bool *happy) {
  MemoryMark mark = memory_mark(ctx);
  if (source->form == FORM_EDGES) {
    graph_mark_happy(source->graph, color, happy);
  } else if (source->form == FORM_INTERVALS) {
    recount_intervals(ctx, source->intervals, color, happy);
  } else {
    const int32_t *common = source_common_colors(ctx, source, color);
    for (int32_t v = 0; common && v < source->vertex_count; v++)
      happy[v] = common[v] != MIXED;
  }
  memory_release(ctx, mark);
  return !failed(ctx);
}

bool source_happy_weight(Context *ctx, const Source *source, const int32_t *color,
                         int64_t *weight) {
  MemoryMark mark = memory_mark(ctx);
  if (source->form == FORM_EDGES)
    *weight = graph_happy_weight(source->graph, color);
  else if (source->form == FORM_INTERVALS)
    *weight = recount_intervals(ctx, source->intervals, color, NULL);
  else
    expression_happy_edges(ctx, source->expression, color, weight);
  memory_release(ctx, mark);
  return !failed(ctx);
}

int64_t source_total_weight(const Source *source) {
  if (source->form != FORM_EDGES || !source->graph->weighted)
    return source->edge_count;
  int64_t total = 0;
  for (int32_t e = 0; e < source->graph->edge_count; e++)
    total += source->graph->edges[e].weight;
  return total;
}
