#include "api/fields.h"
#include "api/read_graph.h"
#include "api/weights.h"
#include "base/limits.h"
#include "base/memory.h"
#include "base/numbers.h"

#include <string.h>

typedef struct {
  Context *ctx;
  Names *names;
  // Whether the request has graph.vertices. If so, edges may name only those vertices.
  bool listed;
  // A cache that avoids hashing: for each integer id below `integer_range`, its vertex, or NONE if
  // the id has not been seen.
  int32_t *by_integer;
  int32_t integer_range;
  double *weight; // Each edge's weight, as the request gave it.
  bool has_decimals;
} Reader;

static int32_t add_vertex(Reader *reader, const char *name) {
  int32_t vertex = names_add(reader->ctx, reader->names, name, strlen(name));
  if (vertex < MAX_VERTICES)
    return vertex;
  fail(reader->ctx, ERROR_LIMIT_EXCEEDED, "The graph has more than %d vertices, the limit.",
       MAX_VERTICES);
  return NONE;
}

// The cache entry for the vertex with this id, or NULL if the id is not a small integer.
static int32_t *cached_vertex(const Reader *reader, const cJSON *item) {
  bool is_small = item->type == cJSON_Number && item->valueint >= 0 &&
                  item->valueint < reader->integer_range && item->valueint == item->valuedouble;
  return is_small ? &reader->by_integer[item->valueint] : NULL;
}

static bool read_vertices(Call *call, Reader *reader, const cJSON *vertices) {
  if (!cJSON_IsArray(vertices))
    return fail(call->ctx, ERROR_INVALID_REQUEST, "graph.vertices must be an array of ids.");
  if (!names_reserve(call->ctx, reader->names, min32(cJSON_GetArraySize(vertices), MAX_VERTICES)))
    return false;
  int32_t index = 0;
  for (const cJSON *item = vertices->child; item; item = item->next, index++) {
    Digits digits;
    const char *name = as_name(item, &digits);
    if (!name)
      return fail(call->ctx, ERROR_INVALID_REQUEST,
                  "graph.vertices[%d] must be a string or an integer.", index);
    int32_t vertex = add_vertex(reader, name);
    if (vertex == NONE)
      return false;
    int32_t *cached = cached_vertex(reader, item);
    if (cached)
      *cached = vertex;
  }
  int32_t repeats = index - reader->names->count;
  if (repeats > 0)
    warn(call, "Dropped %d repeated %s.", repeats, repeats == 1 ? "vertex" : "vertices");
  return true;
}

static int32_t read_endpoint(Reader *reader, const cJSON *item, int32_t index) {
  int32_t *cached = cached_vertex(reader, item);
  if (cached && *cached != NONE)
    return *cached;
  Digits digits;
  const char *name = as_name(item, &digits);
  if (!name) {
    fail(reader->ctx, ERROR_INVALID_REQUEST,
         "graph.edges[%d] has an end that is neither a string nor an integer.", index);
    return NONE;
  }
  int32_t vertex =
      reader->listed ? names_find(reader->names, name, strlen(name)) : add_vertex(reader, name);
  if (vertex == NONE)
    fail(reader->ctx, ERROR_INVALID_REQUEST,
         "graph.edges[%d] names vertex \"%.80s\", which is not in graph.vertices; add it there.",
         index, name);
  if (cached)
    *cached = vertex;
  return vertex;
}

static bool read_edge(Reader *reader, const cJSON *item, int32_t index, Edge *edge) {
  const cJSON *first = cJSON_IsArray(item) ? item->child : NULL;
  const cJSON *second = first ? first->next : NULL;
  const cJSON *third = second ? second->next : NULL;
  if (!second || (third && third->next))
    return fail(reader->ctx, ERROR_INVALID_REQUEST,
                "graph.edges[%d] must be [u, v] or [u, v, weight].", index);
  double weight = third ? cJSON_GetNumberValue(third) : 1;
  if (!(weight > 0))
    return fail(reader->ctx, ERROR_INVALID_REQUEST,
                "The weight of graph.edges[%d] must be a number above 0.", index);
  if (weight > MAX_WEIGHT)
    return fail(reader->ctx, ERROR_LIMIT_EXCEEDED,
                "The weight of graph.edges[%d] is above the limit of %d; scale the weights down.",
                index, MAX_WEIGHT);
  edge->u = read_endpoint(reader, first, index);
  edge->v = read_endpoint(reader, second, index);
  edge->weight = (int32_t)weight;
  reader->weight[index] = weight;
  reader->has_decimals |= edge->weight != weight;
  return !failed(reader->ctx);
}

// Like take_edges, for decimal weights. A dropped loop or repeat must not affect how the other
// weights are rounded. So the graph is first built with each edge's index as its weight, to learn
// which edges stay, and then again with the scaled weights.
static bool take_decimal_edges(Call *call, Source *source, Edge *edges, double *weight,
                               int32_t count) {
  for (int32_t e = 0; e < count; e++)
    edges[e].weight = e;
  if (!take_edges(call, source, edges, count))
    return false;
  Graph *graph = (Graph *)source->graph; // take_edges has just made it.
  for (int32_t e = 0; e < graph->edge_count; e++)
    weight[e] = weight[edges[e].weight];
  source->decimals = scale_weights(call, weight, edges, graph->edge_count);
  memory_free(call->ctx, graph->start);
  memory_free(call->ctx, graph->neighbor);
  memory_free(call->ctx, graph->weight);
  return graph_build(call->ctx, graph, graph->vertex_count, edges, graph->edge_count);
}

bool read_edge_form(Call *call, const cJSON *json, Source *source) {
  Context *ctx = call->ctx;
  const cJSON *vertices = field(json, "vertices");
  const cJSON *list = field(json, "edges");
  if (!cJSON_IsArray(list))
    return fail(ctx, ERROR_INVALID_REQUEST,
                "graph.edges must be an array such as [[\"a\", \"b\"]]; it may be empty.");
  int32_t count = cJSON_GetArraySize(list);
  if (count > MAX_EDGES)
    return fail(ctx, ERROR_LIMIT_EXCEEDED, "graph.edges has %d edges; the limit is %d.", count,
                MAX_EDGES);
  Reader reader = {.ctx = ctx,
                   .names = &source->names,
                   .listed = vertices != NULL,
                   .integer_range = min32(2 * count, MAX_VERTICES) + 1};
  reader.by_integer = allocate_filled(ctx, reader.integer_range, NONE);
  reader.weight = ALLOCATE(ctx, double, count);
  Edge *edges = ALLOCATE(ctx, Edge, count);
  if (failed(ctx) || (vertices && !read_vertices(call, &reader, vertices)))
    return false;

  int32_t index = 0;
  for (const cJSON *item = list->child; item; item = item->next, index++) {
    if (!read_edge(&reader, item, index, &edges[index]))
      return false;
  }
  memory_free(ctx, reader.by_integer);
  source->vertex_count = source->names.count;
  bool taken = reader.has_decimals ? take_decimal_edges(call, source, edges, reader.weight, count)
                                   : take_edges(call, source, edges, count);
  memory_free(ctx, reader.weight);
  return taken;
}

bool take_edges(Call *call, Source *source, Edge *edges, int32_t count) {
  int32_t kept = 0;
  for (int32_t e = 0; e < count; e++) {
    if (edges[e].u != edges[e].v)
      edges[kept++] = edges[e];
  }
  Graph *graph = ALLOCATE(call->ctx, Graph, 1);
  if (!graph || !graph_build(call->ctx, graph, source->vertex_count, edges, kept))
    return false;
  int32_t loops = count - kept;
  int32_t repeats = kept - graph->edge_count;
  if (loops > 0)
    warn(call, "Dropped %d %s.", loops, loops == 1 ? "loop" : "loops");
  if (repeats > 0)
    warn(call, "Dropped %d repeated %s; the first of each stays, with its weight.", repeats,
         repeats == 1 ? "edge" : "edges");
  source->form = FORM_EDGES;
  source->graph = graph;
  source->edge_count = graph->edge_count;
  return true;
}
