#include "structure/analysis.h"

#include "base/memory.h"
#include "graph/subgraph.h"

// Calls `find` to look for a witness in the core. The core is the subgraph left after the first
// `removed` steps of `pruning`, each of which deletes a twin or a vertex of degree 1. A witness is
// a set of vertices which proves that the graph is outside a graph class.
static bool find_witness_in_core(Context *ctx, const Graph *graph, const Pruning *pruning,
                                 int32_t removed, bool (*find)(Context *, const Graph *, Witness *),
                                 Witness *witness) {
  if (removed >= graph->vertex_count - 1)
    return true;
  const int32_t *original = vertices_left(ctx, graph, pruning, removed);
  Graph core;
  if (!original || !induce_subgraph(ctx, graph, original, graph->vertex_count - removed, &core) ||
      !find(ctx, &core, witness))
    return false;
  for (int32_t at = 0; at < witness->count; at++)
    witness->vertices[at] = original[witness->vertices[at]];
  return true;
}

bool recognize_classes(Context *ctx, Source *source, Analysis *analysis) {
  const Graph *graph = source_graph(ctx, source);
  *analysis = (Analysis){.threshold_order = ALLOCATE(ctx, int32_t, source->vertex_count),
                         .dominating = ALLOCATE(ctx, bool, source->vertex_count)};
  Witness *witnesses = analysis->witnesses;
  Pruning *pruning = &analysis->pruning;
  bool is_interval = false;
  return !failed(ctx) &&
         recognize_threshold(ctx, graph, analysis->threshold_order, analysis->dominating,
                             &witnesses[THRESHOLD]) &&
         prune(ctx, graph, true, pruning) &&
         find_witness_in_core(ctx, graph, pruning, pruning->twin_count, find_cograph_witness,
                              &witnesses[COGRAPH]) &&
         find_witness_in_core(ctx, graph, pruning, pruning->count, find_distance_hereditary_witness,
                              &witnesses[DISTANCE_HEREDITARY]) &&
         recognize_interval(ctx, graph, &is_interval, &analysis->intervals) &&
         (is_interval || find_interval_witness(ctx, graph, &witnesses[INTERVAL]));
}
