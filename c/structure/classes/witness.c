// Finds witnesses: minimal induced subgraphs that are outside a graph class, such as the cographs.
// Every class here is hereditary (closed under taking induced subgraphs). So a witness can be found
// with the class's membership test alone, by deleting vertices while the rest stays outside the
// class.
#include "base/numbers.h"
#include "base/union_find.h"
#include "graph/subgraph.h"
#include "structure/classes/chordal.h"
#include "structure/classes/pruning.h"

#include <string.h>

typedef bool (*InClass)(Context *ctx, const Graph *graph);

static bool prunes_away(Context *ctx, const Graph *graph, bool pendants_too) {
  Pruning pruning;
  return prune(ctx, graph, pendants_too, &pruning) && pruning.count >= graph->vertex_count - 1;
}

static bool is_cograph(Context *ctx, const Graph *graph) {
  return prunes_away(ctx, graph, false);
}

static bool is_distance_hereditary(Context *ctx, const Graph *graph) {
  return prunes_away(ctx, graph, true);
}

static bool is_interval(Context *ctx, const Graph *graph) {
  bool answer = false;
  return recognize_interval(ctx, graph, &answer, NULL) && answer;
}

// The first `count` entries of `vertex` induce a graph outside the class. Of those, the first
// `needed` are known to be essential: without any one of them, the rest would be in the class.
typedef struct {
  int32_t *vertex;
  int32_t count, needed;
  InClass in_class;
  int32_t least_degree; // No vertex of a minimal graph outside the class has a lower degree.
} Suspects;

static bool prefix_fails(Context *ctx, const Graph *graph, const int32_t *order, int32_t count,
                         InClass in_class) {
  MemoryMark mark = memory_mark(ctx);
  Graph prefix;
  bool fails = induce_subgraph(ctx, graph, order, count, &prefix) && !in_class(ctx, &prefix);
  in_time(ctx, graph->vertex_count + (int64_t)graph->edge_count, "looking for a witness");
  memory_release(ctx, mark);
  return fails;
}

// Fills `order` breadth first with the vertices that may still be in the witness, starting from
// those known to be needed in it. Every vertex of a witness has at least `least_degree` neighbors
// there. If a needed vertex has exactly that many neighbors left, they all become needed too. That
// rule finds a long induced cycle in one call.
static bool order_outward(Context *ctx, const Graph *graph, Suspects *suspects, int32_t *order) {
  bool *seen = ALLOCATE(ctx, bool, graph->vertex_count);
  if (!seen)
    return false;
  memset(seen, true, (size_t)suspects->needed);
  for (int32_t at = 0; at < suspects->needed; at++) {
    int32_t v = order[at];
    for (int32_t i = graph->start[v]; i < graph->start[v + 1]; i++) {
      if (degree(graph, v) == suspects->least_degree && !seen[graph->neighbor[i]])
        seen[order[suspects->needed++] = graph->neighbor[i]] = true;
    }
  }
  int32_t count = search_breadth_first(graph, order, suspects->needed, seen, NULL);
  for (int32_t v = 0; v < graph->vertex_count; v++) {
    if (!seen[v]) {
      seen[order[count] = v] = true;
      count += search_breadth_first(graph, order + count, 1, seen, NULL);
    }
  }
  return true;
}

// Orders the suspects with order_outward, and keeps only the shortest prefix that induces a graph
// outside the class, found by galloping search. Without its last vertex that prefix is in the
// class, so the last vertex is needed in the witness.
static bool narrow(Context *ctx, const Graph *whole, Suspects *suspects) {
  Graph graph;
  int32_t *order = allocate_identity(ctx, suspects->count);
  if (!induce_subgraph(ctx, whole, suspects->vertex, suspects->count, &graph) ||
      !order_outward(ctx, &graph, suspects, order))
    return false;
  int32_t passes = suspects->needed - 1;
  for (int32_t stride = 1; suspects->count - passes > 1 && !failed(ctx);) {
    int32_t length = passes + min32(stride, (suspects->count - passes) / 2);
    if (prefix_fails(ctx, &graph, order, length, suspects->in_class))
      suspects->count = length;
    else
      passes = length;
    stride = min32(4 * stride, suspects->count);
  }
  for (int32_t at = 0; at < suspects->count; at++)
    order[at] = suspects->vertex[order[at]];
  memcpy(suspects->vertex, order, (size_t)suspects->count * sizeof *order);
  if (suspects->needed < suspects->count) {
    suspects->vertex[suspects->count - 1] = order[suspects->needed];
    suspects->vertex[suspects->needed++] = order[suspects->count - 1];
  }
  return !failed(ctx);
}

// Shrinks `graph` to a minimal induced subgraph outside the class. Stores that subgraph in `shape`,
// and its vertices in `witness`.
static bool shrink(Context *ctx, const Graph *graph, InClass in_class, int32_t least_degree,
                   Witness *witness, Graph *shape) {
  Suspects suspects = {allocate_identity(ctx, graph->vertex_count), graph->vertex_count, 0,
                       in_class, least_degree};
  if (!suspects.vertex)
    return false;
  while (suspects.needed < suspects.count && !failed(ctx)) {
    MemoryMark mark = memory_mark(ctx);
    narrow(ctx, graph, &suspects);
    memory_release(ctx, mark);
  }
  *witness = (Witness){.vertices = suspects.vertex, .count = suspects.count};
  return !failed(ctx) && induce_subgraph(ctx, graph, witness->vertices, witness->count, shape);
}

// Puts the vertices of a path or a cycle in their order.
static bool walk_along(Context *ctx, const Graph *shape, Witness *witness) {
  int32_t *walk = ALLOCATE(ctx, int32_t, witness->count);
  if (!walk)
    return false;
  int32_t v = 0;
  for (int32_t u = 0; u < witness->count; u++)
    v = degree(shape, u) == 1 ? u : v;
  for (int32_t at = 0, previous = NONE; at < witness->count; at++) {
    walk[at] = witness->vertices[v];
    int32_t next = shape->neighbor[shape->start[v]];
    next = next == previous ? shape->neighbor[shape->start[v + 1] - 1] : next;
    previous = v;
    v = next;
  }
  witness->vertices = walk;
  return true;
}

bool find_cograph_witness(Context *ctx, const Graph *graph, Witness *witness) {
  Graph shape;
  if (!shrink(ctx, graph, is_cograph, 1, witness, &shape))
    return false;
  witness->kind = "P4";
  return walk_along(ctx, &shape, witness);
}

// Looks for a hole: an induced cycle of four or more vertices. Sets witness->kind to NULL if there
// is none.
static bool look_for_hole(Context *ctx, const Graph *graph, Witness *witness) {
  LexOrder lex;
  *witness = (Witness){0};
  return search_lexicographically(ctx, graph, &lex) &&
         (lex.culprit == NONE || find_hole(ctx, graph, &lex, witness));
}

bool find_distance_hereditary_witness(Context *ctx, const Graph *graph, Witness *witness) {
  Graph shape;
  if (!look_for_hole(ctx, graph, witness) || witness->count >= 5)
    return !failed(ctx);
  if (!shrink(ctx, graph, is_distance_hereditary, 2, witness, &shape))
    return false;
  if (shape.edge_count == shape.vertex_count) {
    witness->kind = "hole";
    return walk_along(ctx, &shape, witness);
  }
  witness->kind = shape.vertex_count == 6 ? "domino" : shape.edge_count == 6 ? "house" : "gem";
  return true;
}

static bool is_simplicial(const Graph *graph, int32_t v, int32_t *near) {
  for (int32_t i = graph->start[v]; i < graph->start[v + 1]; i++)
    near[graph->neighbor[i]] = v;
  for (int32_t i = graph->start[v]; i < graph->start[v + 1]; i++) {
    int32_t u = graph->neighbor[i];
    int32_t shared = 0;
    for (int32_t j = graph->start[u]; j < graph->start[u + 1]; j++)
      shared += near[graph->neighbor[j]] == v;
    if (shared < degree(graph, v) - 1)
      return false;
  }
  return true;
}

// A minimal chordal graph that is no interval graph has three simplicial vertices, and they are
// its asteroidal triple (Lekkerkerker and Boland).
bool find_interval_witness(Context *ctx, const Graph *graph, Witness *witness) {
  Graph shape;
  if (!look_for_hole(ctx, graph, witness) || witness->kind)
    return !failed(ctx);
  int32_t *near = allocate_filled(ctx, graph->vertex_count, NONE);
  if (!shrink(ctx, graph, is_interval, 1, witness, &shape))
    return false;
  witness->kind = "asteroidal-triple";
  witness->count = 0;
  for (int32_t v = 0; v < shape.vertex_count; v++) {
    if (is_simplicial(&shape, v, near))
      witness->vertices[witness->count++] = witness->vertices[v];
  }
  return true;
}
