#include "structure/width/derivation.h"

#include "base/map.h"
#include "base/numbers.h"
#include "base/union_find.h"

#include <assert.h>

typedef struct {
  // A hash of the class (vertices that share a label): the sum of its vertices' random keys.
  uint64_t keys;
  // The sum of the keys of the class's neighbors outside its part (the set of vertices united with
  // it so far).
  uint64_t outside;
  int32_t changed_in; // The last union that gave this class an edge or a new part.
  int64_t joined_by;  // The value of `visits` when a join to it was last recorded.
} Class;

typedef struct {
  int32_t size, class_count, width;
  int32_t last; // The last of the part's vertices, which `next_vertex` links into a list.
} Part;

typedef struct {
  Context *ctx;
  const Graph *graph;
  Derivation *out;
  int32_t step;
  int64_t visits;
  int32_t *class_of, *part_of; // Union-find forests that give each vertex's class and part.
  int32_t *next_vertex;
  Class *classes;
  Part *parts;
  // Finds a class by a hash of its part and its neighbors outside that part. Entries may be out of
  // date.
  Map by_outside;
  List changed;
} Deriver;

static void mark_changed(Deriver *d, int32_t c) {
  if (d->classes[c].changed_in != d->step)
    list_push(d->ctx, &d->changed, c);
  d->classes[c].changed_in = d->step;
}

static void join_to_neighbors(Deriver *d, int32_t c, int32_t large) {
  const Graph *graph = d->graph;
  d->visits++;
  for (int32_t i = graph->start[c]; i < graph->start[c + 1]; i++) {
    if (find_root(d->part_of, graph->neighbor[i]) != large)
      continue;
    int32_t other = find_root(d->class_of, graph->neighbor[i]);
    if (d->classes[other].joined_by == d->visits)
      continue;
    d->classes[other].joined_by = d->visits;
    d->classes[other].outside -= d->classes[c].keys;
    d->classes[c].outside -= d->classes[other].keys;
    mark_changed(d, other);
    mark_changed(d, c);
    list_push_pair(d->ctx, &d->out->joins, c, other);
  }
  in_time(d->ctx, 20 * (int64_t)degree(graph, c) + 100, "finding an expression");
}

static uint64_t entry_key(const Deriver *d, int32_t c, int32_t part) {
  return d->classes[c].outside + mix64(~(uint64_t)part);
}

// Returns another class of `part` that has the same neighbors outside `part` as class `c`, or NONE.
static int32_t find_like(Deriver *d, int32_t c, int32_t part) {
  int32_t like = map_get(&d->by_outside, entry_key(d, c, part));
  bool current = like != NONE && like != c && d->class_of[like] == like &&
                 d->classes[like].outside == d->classes[c].outside;
  return current ? like : NONE;
}

static void merge_class(Deriver *d, List *record, int32_t c, int32_t into, Part *part) {
  assert(c != into && d->class_of[c] == c && d->class_of[into] == into);
  d->class_of[c] = into;
  d->classes[into].keys += d->classes[c].keys;
  part->class_count--;
  list_push_pair(d->ctx, record, c, into);
}

// Carries out the plan's union instruction `order`, and the SHARE and RENAME instructions that
// follow it, up to `end`.
static void unite(Deriver *d, int32_t small, int32_t large, const Order *order, const Order *end) {
  Derivation *out = d->out;
  bool is_spelled_out = (order++)->kind == UNITE_SPELLED_OUT;
  Part *part = &d->parts[large];
  int32_t first_class = out->classes.count;
  d->changed.count = 0;
  for (int32_t v = small; v != NONE; v = d->next_vertex[v]) {
    if (d->class_of[v] == v && list_push(d->ctx, &out->classes, v))
      join_to_neighbors(d, v, large);
  }
  part->class_count += d->parts[small].class_count;
  for (; order < end && order->kind == SHARE; order++) {
    int32_t in_small = find_root(d->part_of, order->u) == small ? order->u : order->v;
    int32_t into = find_root(d->class_of, order->u + order->v - in_small);
    assert(find_root(d->part_of, in_small) == small && find_root(d->part_of, into) == large);
    merge_class(d, &out->shares, find_root(d->class_of, in_small), into, part);
    mark_changed(d, into);
  }
  for (int32_t at = first_class; at < out->classes.count; at++) {
    int32_t c = out->classes.items[at];
    if (d->class_of[c] != c || d->classes[c].changed_in == d->step)
      continue;
    int32_t like = is_spelled_out ? NONE : find_like(d, c, large);
    if (like != NONE && d->classes[like].changed_in != d->step)
      merge_class(d, &out->shares, c, like, part);
    else
      mark_changed(d, c);
  }
  part->width = max32(part->class_count, max32(part->width, d->parts[small].width));

  d->part_of[small] = large;
  d->next_vertex[part->last] = small;
  part->last = d->parts[small].last;
  part->size += d->parts[small].size;
  if (part->size == d->graph->vertex_count)
    return; // The whole graph needs no renames.
  for (; order < end; order++) {
    int32_t into = find_root(d->class_of, order->v);
    merge_class(d, &out->renames, find_root(d->class_of, order->u), into, part);
    mark_changed(d, into);
  }
  for (int32_t at = 0; at < d->changed.count; at++) {
    int32_t c = d->changed.items[at];
    if (d->class_of[c] != c)
      continue;
    int32_t like = is_spelled_out ? NONE : find_like(d, c, large);
    if (like != NONE)
      merge_class(d, &out->renames, c, like, part);
    else
      map_put(d->ctx, &d->by_outside, entry_key(d, c, large), c);
  }
}

static Step begin_step(const Derivation *out) {
  return (Step){.classes = out->classes.count,
                .shares = out->shares.count,
                .joins = out->joins.count,
                .renames = out->renames.count};
}

bool derive(Context *ctx, const Graph *graph, const Plan *plan, Derivation *out) {
  int32_t n = graph->vertex_count;
  assert(plan->union_count == n - 1);
  *out = (Derivation){.width = 1, .steps = ALLOCATE(ctx, Step, n)};
  Deriver d = {.ctx = ctx,
               .graph = graph,
               .out = out,
               .class_of = allocate_identity(ctx, n),
               .part_of = allocate_identity(ctx, n),
               .next_vertex = allocate_filled(ctx, n, NONE),
               .classes = ALLOCATE(ctx, Class, n),
               .parts = ALLOCATE(ctx, Part, n)};
  for (int32_t v = 0; v < n && !failed(ctx); v++) {
    d.classes[v] = (Class){.keys = mix64((uint64_t)v), .changed_in = NONE};
    for (int32_t i = graph->start[v]; i < graph->start[v + 1]; i++)
      d.classes[v].outside += mix64((uint64_t)graph->neighbor[i]);
    d.parts[v] = (Part){.size = 1, .class_count = 1, .width = 1, .last = v};
    map_put(ctx, &d.by_outside, entry_key(&d, v, v), v);
    in_time(ctx, 50, "finding an expression");
  }
  for (const Order *next = plan->orders; d.step < n - 1 && !failed(ctx); d.step++) {
    const Order *order = next++;
    while (next < plan->orders + plan->count && !is_union(*next))
      next++;
    int32_t a = find_root(d.part_of, order->u);
    int32_t b = find_root(d.part_of, order->v);
    assert(is_union(*order) && a != b);
    Step *step = &out->steps[d.step];
    *step = begin_step(out);
    step->small = d.parts[a].size < d.parts[b].size ? a : b;
    step->large = a + b - step->small;
    step->small_width = d.parts[step->small].width;
    unite(&d, step->small, step->large, order, next);
    out->width = d.parts[step->large].width;
  }
  if (failed(ctx))
    return false;
  out->steps[n - 1] = begin_step(out);
  return true;
}

int32_t width_of_plan(Context *ctx, const Graph *graph, const Plan *plan) {
  MemoryMark mark = memory_mark(ctx);
  Derivation derivation;
  bool is_whole =
      plan->union_count == graph->vertex_count - 1 && derive(ctx, graph, plan, &derivation);
  memory_release(ctx, mark);
  return is_whole ? derivation.width : INT32_MAX;
}
