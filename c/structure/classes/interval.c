// Interval graph recognition by Lex-BFS and partition refinement (Habib, McConnell, Paul and
// Viennot, 2000). A graph is an interval graph exactly when it is chordal and its maximal cliques
// can be ordered so that those containing any one vertex are consecutive. The refinement gives a
// candidate order, which is then checked.
#include "base/list.h"
#include "base/numbers.h"
#include "base/partition.h"
#include "base/sort.h"
#include "structure/classes/chordal.h"

typedef struct {
  Context *ctx;
  int32_t count;
  int32_t *start, *member; // The vertices of each clique; cliques are in order of discovery.
  Buckets of_vertex;       // The cliques of each vertex.
  Partition order;
  // The pivots still to be used for refining `order`. A pivot is a vertex whose cliques lie in more
  // than one part of `order`.
  List pivots;
  // Scratch for counting each vertex's cliques. It is 0 between uses, or NONE once the vertex is a
  // pivot.
  int32_t *tally;
} Cliques;

static bool list_cliques(Context *ctx, const Graph *graph, const LexOrder *lex, Cliques *cliques) {
  int32_t n = graph->vertex_count;
  bool *extended = ALLOCATE(ctx, bool, n);
  int32_t *clique_at = ALLOCATE(ctx, int32_t, n + graph->edge_count);
  *cliques = (Cliques){.ctx = ctx,
                       .start = ALLOCATE(ctx, int32_t, n + 1),
                       .member = ALLOCATE(ctx, int32_t, n + graph->edge_count),
                       .tally = ALLOCATE(ctx, int32_t, n)};
  if (failed(ctx))
    return false;
  for (int32_t v = 0; v < n; v++) {
    if (lex->parent[v] != NONE && lex->earlier_count[v] > lex->earlier_count[lex->parent[v]])
      extended[lex->parent[v]] = true;
  }
  int32_t size = 0;
  for (int32_t at = 0; at < n; at++) {
    int32_t v = lex->order[at];
    if (extended[v])
      continue;
    cliques->member[size++] = v;
    for (int32_t i = graph->start[v]; i < graph->start[v + 1]; i++) {
      if (lex->position[graph->neighbor[i]] < at)
        cliques->member[size++] = graph->neighbor[i];
    }
    for (int32_t j = cliques->start[cliques->count]; j < size; j++)
      clique_at[j] = cliques->count;
    cliques->start[++cliques->count] = size;
  }
  if (!sort_into_buckets(ctx, &cliques->of_vertex, cliques->member, size, n))
    return false;
  for (int32_t j = 0; j < size; j++)
    cliques->of_vertex.item[j] = clique_at[cliques->of_vertex.item[j]];
  return partition_open(ctx, &cliques->order, cliques->count);
}

static int32_t clique_count_of(const Cliques *cliques, int32_t v) {
  return cliques->of_vertex.start[v + 1] - cliques->of_vertex.start[v];
}

// Splits a part of the clique order in two. A vertex that has cliques both inside and outside the
// smaller of the two parts becomes a pivot, unless it has been one before.
static void split(Cliques *cliques, int32_t part, bool at_front) {
  int32_t other = partition_split(&cliques->order, part, at_front);
  if (other == NONE)
    return;
  Part a = cliques->order.parts[part];
  Part b = cliques->order.parts[other];
  Part half = a.end - a.begin < b.end - b.begin ? a : b;
  for (int pass = 0; pass < 2; pass++) {
    for (int32_t at = half.begin; at < half.end; at++) {
      int32_t clique = cliques->order.item[at];
      for (int32_t j = cliques->start[clique]; j < cliques->start[clique + 1]; j++) {
        int32_t v = cliques->member[j];
        int32_t *tally = &cliques->tally[v];
        if (pass == 0)
          *tally += *tally != NONE;
        else if (*tally == clique_count_of(cliques, v))
          *tally = 0;
        else if (*tally > 0 && list_push(cliques->ctx, &cliques->pivots, v))
          *tally = NONE;
      }
      out_of_time(cliques->ctx, cliques->start[clique + 1] - cliques->start[clique]);
    }
  }
}

// The first and last positions of a vertex's cliques.
static void find_span(const Cliques *cliques, int32_t v, int32_t *first, int32_t *last) {
  *first = cliques->count;
  *last = NONE;
  for (int32_t j = cliques->of_vertex.start[v]; j < cliques->of_vertex.start[v + 1]; j++) {
    *first = min32(*first, cliques->order.position[cliques->of_vertex.item[j]]);
    *last = max32(*last, cliques->order.position[cliques->of_vertex.item[j]]);
  }
}

// Refines the order by a pivot vertex. The cliques that contain the pivot move to the back of the
// first part that has any, and to the front of the last such part. Both parts are then split.
static void refine_by(Cliques *cliques, int32_t pivot) {
  Partition *order = &cliques->order;
  int32_t first = 0;
  int32_t last = 0;
  find_span(cliques, pivot, &first, &last);
  first = order->part_of[order->item[first]];
  last = order->part_of[order->item[last]];
  for (int32_t j = cliques->of_vertex.start[pivot]; j < cliques->of_vertex.start[pivot + 1]; j++) {
    int32_t clique = cliques->of_vertex.item[j];
    if (order->part_of[clique] == first || order->part_of[clique] == last)
      partition_move(order, clique, order->part_of[clique] == last);
  }
  split(cliques, first, false);
  split(cliques, last, true);
}

// Refines the order until each part is one clique. Whenever no pivot is pending, the next clique in
// reverse order of discovery is moved to the end of its part and split off.
static bool order_cliques(Context *ctx, Cliques *cliques) {
  for (int32_t latest = cliques->count - 1; latest >= 0 && !failed(ctx);) {
    if (cliques->pivots.count > 0) {
      refine_by(cliques, list_pop(&cliques->pivots));
    } else {
      partition_move(&cliques->order, latest, false);
      split(cliques, cliques->order.part_of[latest--], false);
    }
    in_time(ctx, 50, "testing for an interval graph");
  }
  return !failed(ctx);
}

bool recognize_interval(Context *ctx, const Graph *graph, bool *is_interval, Intervals *model) {
  int32_t n = graph->vertex_count;
  double *coordinate = ALLOCATE(ctx, double, 2 * (int64_t)n);
  MemoryMark mark = memory_mark(ctx);
  LexOrder lex;
  Cliques cliques;
  if (!search_lexicographically(ctx, graph, &lex))
    return false;
  *is_interval = lex.culprit == NONE;
  if (*is_interval && !(list_cliques(ctx, graph, &lex, &cliques) && order_cliques(ctx, &cliques)))
    return false;
  for (int32_t v = 0; v < n && *is_interval; v++) {
    int32_t first = 0;
    int32_t last = 0;
    find_span(&cliques, v, &first, &last);
    *is_interval = last - first + 1 == clique_count_of(&cliques, v);
    coordinate[v] = first;
    coordinate[n + v] = last;
  }
  memory_release(ctx, mark);
  if (*is_interval && model)
    intervals_rank(ctx, model, coordinate, n);
  memory_free(ctx, coordinate);
  return !failed(ctx);
}
