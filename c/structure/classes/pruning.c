#include "structure/classes/pruning.h"

#include "base/list.h"
#include "base/map.h"
#include "base/numbers.h"

// Finds twins (vertices with the same neighbors) by hashing. Each vertex has a pseudorandom key,
// and a neighborhood's hash is the sum of its vertices' keys. When one twin is removed, its key is
// added to the key of the twin that stays (its partner). The sum of the two keys is thus preserved,
// and the hashes of their common neighbors need no update.
typedef struct {
  uint64_t key, open;
  int32_t degree;
  bool gone;
} Vertex;

typedef struct {
  Context *ctx;
  const Graph *graph;
  Vertex *vertices;
  // Finds a vertex by the hash of its open or closed neighborhood. Entries may be out of date.
  Map by_hash;
  List unchecked, leaves;
  Pruning *pruning;
} Pruner;

static void remove_vertex(Pruner *pruner, int32_t v, int32_t partner, Relation relation) {
  const Graph *graph = pruner->graph;
  Vertex *vertices = pruner->vertices;
  pruner->pruning->removals[pruner->pruning->count++] = (Removal){v, partner, relation};
  vertices[v].gone = true;
  if (relation != PENDANT)
    vertices[partner].key += vertices[v].key;
  if (relation != FALSE_TWIN)
    vertices[partner].open -= vertices[v].key;
  for (int32_t i = graph->start[v]; i < graph->start[v + 1]; i++) {
    if (--vertices[graph->neighbor[i]].degree == 1)
      list_push(pruner->ctx, &pruner->leaves, graph->neighbor[i]);
  }
  list_push(pruner->ctx, &pruner->unchecked, partner);
}

static uint64_t hash_as(const Vertex *vertex, Relation relation) {
  return relation == TRUE_TWIN ? vertex->open + vertex->key : vertex->open;
}

static void look_for_twin(Pruner *pruner, int32_t v) {
  for (Relation relation = FALSE_TWIN; relation <= TRUE_TWIN; relation++) {
    uint64_t hash = hash_as(&pruner->vertices[v], relation);
    int32_t twin = map_get(&pruner->by_hash, hash + relation);
    if (twin != NONE && twin != v && !pruner->vertices[twin].gone &&
        hash_as(&pruner->vertices[twin], relation) == hash) {
      remove_vertex(pruner, v, twin, relation);
      return;
    }
    map_put(pruner->ctx, &pruner->by_hash, hash + relation, v);
  }
}

static void remove_if_pendant(Pruner *pruner, int32_t v) {
  if (pruner->vertices[v].gone || pruner->vertices[v].degree != 1)
    return;
  const int32_t *neighbor = pruner->graph->neighbor + pruner->graph->start[v];
  while (pruner->vertices[*neighbor].gone)
    neighbor++;
  remove_vertex(pruner, v, *neighbor, PENDANT);
}

bool prune(Context *ctx, const Graph *graph, bool pendants_too, Pruning *pruning) {
  int32_t n = graph->vertex_count;
  *pruning = (Pruning){.removals = ALLOCATE(ctx, Removal, n), .twin_count = NONE};
  MemoryMark mark = memory_mark(ctx);
  Pruner pruner = {
      .ctx = ctx, .graph = graph, .vertices = ALLOCATE(ctx, Vertex, n), .pruning = pruning};
  for (int32_t v = n - 1; v >= 0 && !failed(ctx); v--) {
    Vertex *vertex = &pruner.vertices[v];
    *vertex = (Vertex){.key = mix64((uint64_t)v), .degree = degree(graph, v)};
    for (int32_t i = graph->start[v]; i < graph->start[v + 1]; i++)
      vertex->open += mix64((uint64_t)graph->neighbor[i]);
    list_push(ctx, &pruner.unchecked, v);
    if (vertex->degree == 1)
      list_push(ctx, &pruner.leaves, v);
  }
  while (!failed(ctx) && in_time(ctx, 50, "looking for twins")) {
    if (pruner.unchecked.count > 0) {
      int32_t v = list_pop(&pruner.unchecked);
      if (!pruner.vertices[v].gone)
        look_for_twin(&pruner, v);
      continue;
    }
    if (pruning->twin_count == NONE)
      pruning->twin_count = pruning->count;
    if (!pendants_too || pruner.leaves.count == 0)
      break;
    remove_if_pendant(&pruner, list_pop(&pruner.leaves));
  }
  memory_release(ctx, mark);
  return !failed(ctx);
}

int32_t *vertices_left(Context *ctx, const Graph *graph, const Pruning *pruning, int32_t count) {
  int32_t *left = ALLOCATE(ctx, int32_t, graph->vertex_count);
  if (!left)
    return NULL;
  for (int32_t i = 0; i < count; i++)
    left[pruning->removals[i].vertex] = NONE;
  for (int32_t v = 0, kept = 0; v < graph->vertex_count; v++) {
    if (left[v] != NONE)
      left[kept++] = v;
  }
  return left;
}
