// Modular decomposition by the scheme of Ehrenfeucht, Gabow, McConnell and Sullivan. Pick a vertex,
// the pivot, and find the maximal modules that do not contain it, by partition refinement. Once
// those are contracted to single vertices, every nontrivial module contains the pivot, so these
// modules form a nested chain. Then decompose each contracted module in the same way.
#include "structure/width/modules.h"

#include "base/numbers.h"
#include "base/partition.h"
#include "base/sort.h"
#include "base/union_find.h"
#include "graph/subgraph.h"

#include <assert.h>

static const char PHASE[] = "looking for modules";

typedef struct {
  Context *ctx;
  const Graph *graph;
  Partition cells;
  // A cell is one set of the partition. `waiting` lists the cells that have yet to be used to split
  // the others, and `touched` those that are about to be split. Two cells that are not in `waiting`
  // have all edges between them, or none.
  List waiting, touched;
  bool *is_waiting;
} Refiner;

static void await(Refiner *r, int32_t cell) {
  r->is_waiting[cell] = list_push(r->ctx, &r->waiting, cell);
}

static void pull(Refiner *r, int32_t v) {
  if (r->cells.parts[r->cells.part_of[v]].moved == 0)
    list_push(r->ctx, &r->touched, r->cells.part_of[v]);
  partition_move(&r->cells, v, true);
}

// Splits each cell of the partition into the vertices that `pull` has marked and the rest.
static void split_pulled(Refiner *r) {
  while (r->touched.count > 0) {
    int32_t rest = list_pop(&r->touched);
    int32_t pulled = partition_split(&r->cells, rest, true);
    if (pulled == NONE)
      continue;
    const Part *parts = r->cells.parts;
    bool is_smaller = parts[pulled].end - parts[pulled].begin < parts[rest].end - parts[rest].begin;
    await(r, r->is_waiting[rest] || is_smaller ? pulled : rest);
  }
}

// Splits the other cells by adjacency to each vertex of `cell`, and then splits `cell` by adjacency
// to each vertex outside it. For the second step, the edges that leave `cell` are grouped by their
// outer end: the edges to u form a linked list that starts at last_edge[u].
static bool settle(Refiner *r, int32_t cell, int32_t *last_edge, List *edges, List *outer_ends) {
  const Graph *graph = r->graph;
  edges->count = 0;
  for (int32_t at = r->cells.parts[cell].begin; at < r->cells.parts[cell].end; at++) {
    int32_t v = r->cells.item[at];
    for (int32_t i = graph->start[v]; i < graph->start[v + 1]; i++) {
      int32_t u = graph->neighbor[i];
      if (r->cells.part_of[u] == cell)
        continue;
      pull(r, u);
      if ((last_edge[u] == NONE && !list_push(r->ctx, outer_ends, u)) ||
          !list_push_pair(r->ctx, edges, v, last_edge[u]))
        return false;
      last_edge[u] = edges->count - 2;
    }
    split_pulled(r);
    if (!in_time(r->ctx, 10 + 20 * (int64_t)degree(graph, v), PHASE))
      return false;
  }
  while (outer_ends->count > 0) {
    int32_t *edge = &last_edge[list_pop(outer_ends)];
    for (; *edge != NONE; *edge = edges->items[*edge + 1])
      pull(r, edges->items[*edge]);
    split_pulled(r);
  }
  return !failed(r->ctx);
}

// Partitions the vertices into cells: the pivot alone, and the maximal modules that do not contain
// it.
static bool refine(Context *ctx, const Graph *graph, int32_t pivot, Partition *cells) {
  int32_t n = graph->vertex_count;
  Refiner r = {.ctx = ctx, .graph = graph, .is_waiting = ALLOCATE(ctx, bool, n)};
  int32_t *last_edge = allocate_filled(ctx, n, NONE);
  List edges = {0};
  List outer_ends = {0};
  if (!partition_open(ctx, &r.cells, n))
    return false;
  pull(&r, pivot);
  split_pulled(&r);
  while (r.waiting.count > 0) {
    int32_t cell = list_pop(&r.waiting);
    r.is_waiting[cell] = false;
    if (!settle(&r, cell, last_edge, &edges, &outer_ends))
      return false;
  }
  assert(failed(ctx) || r.cells.parts[r.cells.part_of[pivot]].end ==
                            r.cells.parts[r.cells.part_of[pivot]].begin + 1);
  *cells = r.cells;
  return !failed(ctx);
}

// Take any vertex x other than the pivot. If a vertex y is adjacent to exactly one of x and the
// pivot, then every module that contains x and the pivot must also contain y. We say that x forces
// y.
//
// The modules that contain the pivot are nested, each inside the next. The vertices that one of
// these modules adds to the next smaller one are called a link. Following the forcing relation from
// any vertex of a link reaches the rest of that link, and all links of the smaller modules apart
// from the pivot itself.
typedef struct {
  const Graph *graph;
  int32_t pivot;
  int32_t *mark;
} Forcing;

// Pushes onto `stack` each vertex, other than the pivot, that is adjacent to exactly one of `x` and
// the pivot.
static void push_forced(Context *ctx, const Forcing *f, int32_t x, List *stack) {
  const Graph *graph = f->graph;
  const int32_t both[2] = {x, f->pivot};
  for (int32_t pass = 0; pass < 4; pass++) {
    for (int32_t i = graph->start[both[pass & 1]]; i < graph->start[both[pass & 1] + 1]; i++) {
      int32_t y = graph->neighbor[i];
      if (pass < 2) {
        f->mark[y]++;
        continue;
      }
      if (f->mark[y] == 1 && y != f->pivot)
        list_push(ctx, stack, y);
      f->mark[y] = 0;
    }
  }
}

// Finds the strongly connected components of the forcing relation (see Forcing), here called links.
// Sets link[v] to the number of v's component, and returns the number of components. The pivot gets
// 0, and a link of a smaller module around the pivot gets a lower number than a link of a larger
// one. Gabow's path-based depth-first search completes the components in that order.
static int32_t number_links(Context *ctx, const Graph *graph, int32_t pivot, int32_t *link) {
  int32_t n = graph->vertex_count;
  Forcing forcing = {graph, pivot, ALLOCATE(ctx, int32_t, n)};
  // Each vertex's index in `open`, or NONE until it is entered.
  int32_t *place = allocate_filled(ctx, n, NONE);
  // The depth-first search's stack: v to enter vertex v, or ~v to leave it.
  List to_do = {0};
  List open = {0};
  List bounds = {0}; // The indexes in `open` at which the unfinished components begin.
  int32_t count = 1;
  for (int32_t v = 0; v < n && !failed(ctx); v++) {
    link[v] = v == pivot ? 0 : NONE;
    list_push(ctx, &to_do, v);
  }
  // NOLINTBEGIN(clang-analyzer-core.NullDereference): while a vertex is open, there is a bound.
  while (to_do.count > 0 && !failed(ctx) && in_time(ctx, 20, PHASE)) {
    int32_t v = list_pop(&to_do);
    if (v < 0 && bounds.items[bounds.count - 1] == place[~v]) {
      for (bounds.count--; open.count > place[~v];)
        link[list_pop(&open)] = count;
      count++;
    } else if (v >= 0 && link[v] == NONE && place[v] == NONE) {
      place[v] = open.count;
      list_push(ctx, &open, v);
      list_push(ctx, &bounds, place[v]);
      list_push(ctx, &to_do, ~v);
      push_forced(ctx, &forcing, v, &to_do);
    } else if (v >= 0 && link[v] == NONE) {
      while (bounds.items[bounds.count - 1] > place[v])
        bounds.count--;
    }
  }
  // NOLINTEND(clang-analyzer-core.NullDereference)
  return count;
}

typedef struct {
  Context *ctx;
  Parts *parts;
  int32_t *number; // Scratch for induce_numbered, with an entry for each vertex.
  List waiting;    // The modules still to take apart: the vertices of each, and then their count.
} Decomposer;

static void add_module(Decomposer *d, const int32_t *original, const int32_t *members,
                       int32_t count) {
  for (int32_t at = 0; count > 1 && at <= count; at++)
    list_push(d->ctx, &d->waiting, at < count ? original[members[at]] : count);
}

static void end_part(Decomposer *d) {
  list_push(d->ctx, &d->parts->ends, d->parts->vertices.count);
}

// If the module is disconnected, queues each component as a module and returns true. Splitting the
// components off with one pivot each would take quadratic time.
static bool take_components_apart(Decomposer *d, const Graph *module, const int32_t *original) {
  int32_t *order = ALLOCATE(d->ctx, int32_t, module->vertex_count);
  bool *seen = ALLOCATE(d->ctx, bool, module->vertex_count);
  for (int32_t v = 0; v < module->vertex_count && !failed(d->ctx); v++) {
    if (seen[v])
      continue;
    seen[order[0] = v] = true;
    int32_t count = search_breadth_first(module, order, 1, seen, NULL);
    if (count == module->vertex_count)
      return false;
    add_module(d, original, order, count);
    if (v > 0 && list_push_pair(d->ctx, &d->parts->vertices, original[0], original[v]))
      end_part(d);
  }
  return true;
}

static void take_chain_apart(Decomposer *d, const Graph *module, const int32_t *original) {
  Context *ctx = d->ctx;
  // Each vertex forces (see Forcing) at most its own neighbors and the pivot's. Choosing a pivot of
  // least degree keeps the total linear in the number of edges.
  int32_t pivot = 0;
  for (int32_t v = 1; v < module->vertex_count; v++)
    pivot = degree(module, v) < degree(module, pivot) ? v : pivot;
  Partition cells;
  if (!refine(ctx, module, pivot, &cells))
    return;
  int32_t *leader = ALLOCATE(ctx, int32_t, cells.part_count);
  int32_t *link = ALLOCATE(ctx, int32_t, cells.part_count);
  for (int32_t cell = 0; cell < cells.part_count && !failed(ctx); cell++) {
    Part run = cells.parts[cell];
    leader[cell] = cells.item[run.begin];
    add_module(d, original, cells.item + run.begin, run.end - run.begin);
  }
  Graph shrunk;
  if (failed(ctx) || !induce_numbered(ctx, module, leader, cells.part_count, d->number, &shrunk))
    return;
  int32_t link_count = number_links(ctx, &shrunk, cells.part_of[pivot], link);
  Buckets links;
  if (failed(ctx) || !sort_into_buckets(ctx, &links, link, cells.part_count, link_count))
    return;
  for (int32_t each = link_count - 1; each > 0; each--) {
    list_push(ctx, &d->parts->vertices, original[pivot]);
    for (int32_t at = links.start[each]; at < links.start[each + 1]; at++)
      list_push(ctx, &d->parts->vertices, original[leader[links.item[at]]]);
    end_part(d);
  }
}

bool find_prime_parts(Context *ctx, const Graph *graph, const int32_t *vertices, int32_t count,
                      Parts *parts) {
  *parts = (Parts){0};
  Decomposer d = {
      .ctx = ctx, .parts = parts, .number = allocate_filled(ctx, graph->vertex_count, NONE)};
  int32_t *original = allocate_identity(ctx, count);
  // The lists are allocated here, so that they survive the release of each module's memory below.
  if (!original || !RESERVE(ctx, parts->vertices.items, parts->vertices.capacity, 1) ||
      !RESERVE(ctx, parts->ends.items, parts->ends.capacity, 1))
    return false;
  add_module(&d, vertices, original, count);
  while (d.waiting.count > 0 && !failed(ctx)) {
    MemoryMark mark = memory_mark(ctx);
    count = list_pop(&d.waiting);
    for (int32_t at = count - 1; at >= 0; at--)
      original[at] = list_pop(&d.waiting);
    Graph module;
    if (induce_numbered(ctx, graph, original, count, d.number, &module) &&
        in_time(ctx, count + 10 * (int64_t)module.edge_count, PHASE) &&
        !take_components_apart(&d, &module, original))
      take_chain_apart(&d, &module, original);
    memory_release(ctx, mark);
  }
  return !failed(ctx);
}
