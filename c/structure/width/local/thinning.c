#include "structure/width/local/thinning.h"

#include "base/numbers.h"
#include "base/sort.h"

#include <assert.h>

typedef struct {
  Effort *effort;
  const Matrix *matrix;
  Thinning *out;
  // The vertices not yet deleted are the first `count` entries of `out->order`.
  int32_t count;
  Bits *is_left;
  int32_t *degree; // For each vertex, its number of neighbors that are not yet deleted.
  // For each vertex: how many other vertices are adjacent to it or to its near-twin (the most
  // similar vertex found), but not to both.
  int32_t *distance;
  int32_t *common, *met;
} Thinner;

static void offer_twin(Thinner *t, int32_t v, int32_t twin, int32_t distance) {
  if (distance < t->distance[v]) {
    t->distance[v] = distance;
    t->out->twin[v] = twin;
  }
}

// Finds v's near-twin, the vertex whose neighborhood differs least from v's, in a sparse graph, by
// counting common neighbors along paths of two edges. Returns the work done.
static int64_t look_nearby(Thinner *t, int32_t v) {
  const Graph *graph = t->matrix->graph;
  int64_t work = 0;
  int32_t met_count = 0;
  for (int32_t i = graph->start[v]; i < graph->start[v + 1]; i++) {
    int32_t w = graph->neighbor[i];
    if (!bit_in(t->is_left, w))
      continue;
    if (t->common[w]++ == 0)
      t->met[met_count++] = w;
    for (int32_t j = graph->start[w]; j < graph->start[w + 1]; j++) {
      if (t->common[graph->neighbor[j]]++ == 0)
        t->met[met_count++] = graph->neighbor[j];
    }
    work += 4 * (int64_t)degree(graph, w);
  }
  while (met_count > 0) {
    int32_t u = t->met[--met_count];
    if (u != v && bit_in(t->is_left, u))
      offer_twin(t, v, u, t->degree[u] + t->degree[v] - 2 * t->common[u]);
    t->common[u] = 0;
  }
  return work;
}

// Finds the near-twin of order[at], the vertex whose neighborhood differs least from its own, in a
// dense graph, by comparing rows of the matrix. The order is sorted by degree, and is scanned in
// one direction until the difference in degree alone rules out a nearer twin. Returns the work
// done.
static int64_t look_along(Thinner *t, int32_t at, int32_t direction) {
  int32_t v = t->out->order[at];
  const Bits *row = row_of(t->matrix, v);
  int64_t work = 0;
  for (at += direction; at >= 0 && at < t->count; at += direction) {
    int32_t u = t->out->order[at];
    if (direction * (t->degree[u] - t->degree[v]) >= t->distance[v])
      break;
    const Bits *other = row_of(t->matrix, u);
    int32_t distance = -2 * (int32_t)bit_in(row, u);
    int32_t word = 0;
    for (; word < t->matrix->words && distance < t->distance[v]; word++)
      distance += size_of((row[word] ^ other[word]) & t->is_left[word]);
    // Two vertices that are not adjacent and have no common neighbor do not count as near-twins.
    if (word == t->matrix->words && distance < t->degree[u] + t->degree[v])
      offer_twin(t, v, u, distance);
    work += 10 + word;
  }
  return work;
}

// Sorts the remaining vertices by the key by[v], and breaks ties at random.
static bool sort_left(Thinner *t, const int32_t *by, uint64_t *random) {
  Context *ctx = t->effort->ctx;
  MemoryMark mark = memory_mark(ctx);
  uint64_t *key = ALLOCATE(ctx, uint64_t, t->count);
  for (int32_t at = 0; key && at < t->count; at++)
    key[at] = (uint64_t)by[t->out->order[at]] << 8 | (uint64_t)random_below(random, 256);
  int32_t *sorted = key ? sort_by_key(ctx, key, t->count) : NULL;
  for (int32_t at = 0; sorted && at < t->count; at++)
    sorted[at] = t->out->order[sorted[at]];
  for (int32_t at = 0; sorted && at < t->count; at++)
    t->out->order[at] = sorted[at];
  memory_release(ctx, mark);
  return charge(t->effort, 1000 + 30 * (int64_t)t->count);
}

static bool find_twins(Thinner *t, uint64_t *random) {
  const Graph *graph = t->matrix->graph;
  if (!sort_left(t, t->degree, random))
    return false;
  int64_t paths = 0;
  for (int32_t at = 0; at < t->count; at++)
    paths += (int64_t)t->degree[t->out->order[at]] * degree(graph, t->out->order[at]);
  bool is_sparse = 2 * paths < (int64_t)t->count * t->count;
  for (int32_t at = 0; at < t->count; at++) {
    int32_t v = t->out->order[at];
    t->out->twin[v] = t->out->order[at == 0];
    t->distance[v] = t->degree[v] == 0 ? 0 : t->count;
    if (!charge(t->effort,
                is_sparse ? look_nearby(t, v) : look_along(t, at, 1) + look_along(t, at, -1)))
      return false;
  }
  return sort_left(t, t->distance, random);
}

// Deletes up to `most` of the vertices whose neighborhoods differ least from some other vertex's,
// and moves them behind the remaining vertices in the order.
static void delete_nearest(Thinner *t, int32_t most) {
  const Graph *graph = t->matrix->graph;
  int32_t *order = t->out->order;
  int32_t kept = 0;
  int32_t gone = 0;
  for (int32_t at = 0; at < t->count; at++) {
    int32_t v = order[at];
    if (gone == most || at > 2 * most || !bit_in(t->is_left, t->out->twin[v])) {
      order[kept++] = v;
      continue;
    }
    assert(t->out->twin[v] != v);
    t->met[gone++] = v;
    flip_bit(t->is_left, v);
    for (int32_t i = graph->start[v]; i < graph->start[v + 1]; i++)
      t->degree[graph->neighbor[i]]--;
  }
  assert(gone > 0);
  for (t->count = kept; gone > 0; gone--)
    order[kept++] = t->met[gone - 1];
}

bool thin_out(Effort *effort, const Matrix *matrix, uint64_t *random, Thinning *thinning) {
  Context *ctx = effort->ctx;
  MemoryMark mark = memory_mark(ctx);
  int32_t n = matrix->graph->vertex_count;
  Thinner t = {.effort = effort,
               .matrix = matrix,
               .out = thinning,
               .count = n,
               .is_left = ALLOCATE(ctx, Bits, matrix->words),
               .degree = ALLOCATE(ctx, int32_t, n),
               .distance = ALLOCATE(ctx, int32_t, n),
               .common = ALLOCATE(ctx, int32_t, n),
               .met = ALLOCATE(ctx, int32_t, n)};
  if (failed(ctx))
    return false;
  for (int32_t v = 0; v < n; v++) {
    thinning->order[v] = v;
    t.degree[v] = degree(matrix->graph, v);
    flip_bit(t.is_left, v);
  }
  // Each deletion changes how much the remaining neighborhoods differ, so the near-twins must be
  // found again often. With k vertices left, a round deletes at most 1 + (k - 64) / 8 vertices, and
  // the last 64 are deleted one at a time.
  while (t.count > 1 && find_twins(&t, random))
    delete_nearest(&t, 1 + max32(0, t.count - MAX_BITS) / 8);
  memory_release(ctx, mark);
  return t.count <= 1;
}
