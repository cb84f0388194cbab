#include "solve/twins.h"

#include "base/map.h"
#include "base/numbers.h"
#include "base/union_find.h"

// A sparse vector that describes a vertex; twins (see twins.h) have equal vectors. In a graph of n
// vertices, place u < n holds the weight of the edge to vertex u. Place n + c describes color c: in
// MHE it holds the pull of c (see add_pulls), and in MHV it holds 1 if c is the vertex's precolor.
typedef struct {
  int32_t *place;
  int64_t *amount;
  int32_t count;
} Profile;

typedef struct {
  const Task *task;
  const Graph *graph;
  Profile profile;
  int64_t *by_place; // Scratch for one profile as a dense vector. All zero between uses.
} Twins;

static void add(Profile *profile, int32_t place, int64_t amount) {
  profile->place[profile->count] = place;
  profile->amount[profile->count++] = amount;
}

// Adds v's pulls to its profile. The pull of a color is v's edge weight to precolored vertices of
// that color. Only the differences between pulls matter. Also, no optimal coloring gives v a color
// whose pull is below the strongest pull by more than `free_weight`, the weight of v's edges to
// free vertices. So all pulls are lowered by the same amount until the strongest is at most
// free_weight + 1, and those that reach 0 are left out.
static void add_pulls(Twins *twins, int32_t v, int64_t free_weight) {
  const Graph *graph = twins->graph;
  const int32_t *precolor = twins->task->precolor;
  int64_t *pull = twins->by_place + graph->vertex_count;
  int64_t strongest = 0;
  for (int32_t i = graph->start[v]; i < graph->start[v + 1]; i++) {
    if (precolor[graph->neighbor[i]] != NONE)
      strongest = max64(strongest, pull[precolor[graph->neighbor[i]]] += graph->weight[i]);
  }
  int64_t lowered = max64(0, strongest - free_weight - 1);
  for (int32_t i = graph->start[v]; strongest > 0 && i < graph->start[v + 1]; i++) {
    int32_t c = precolor[graph->neighbor[i]];
    if (c == NONE)
      continue;
    if (pull[c] > lowered)
      add(&twins->profile, graph->vertex_count + c, pull[c] - lowered);
    pull[c] = 0;
  }
}

static void describe(Twins *twins, int32_t v) {
  const Graph *graph = twins->graph;
  const int32_t *precolor = twins->task->precolor;
  bool edges = twins->task->problem == PROBLEM_MHE;
  int64_t free_weight = 0;
  twins->profile.count = 0;
  for (int32_t i = graph->start[v]; i < graph->start[v + 1]; i++) {
    if (edges && precolor[graph->neighbor[i]] != NONE)
      continue;
    add(&twins->profile, graph->neighbor[i], edges ? graph->weight[i] : 1);
    free_weight += graph->weight[i];
  }
  if (edges)
    add_pulls(twins, v, free_weight);
  else if (precolor[v] != NONE)
    add(&twins->profile, graph->vertex_count + precolor[v], 1);
}

// Compares the profiles of u and v exactly, ignoring the edge between them. `other` is scratch
// space for a profile.
static bool are_twins(Twins *twins, int32_t u, int32_t v, Profile *other) {
  describe(twins, u);
  Profile first = twins->profile;
  twins->profile = *other;
  describe(twins, v);
  *other = first;
  for (int32_t i = 0; i < first.count; i++)
    twins->by_place[first.place[i] == v ? u : first.place[i]] = first.amount[i];
  bool same = first.count == twins->profile.count;
  for (int32_t i = 0; same && i < first.count; i++)
    same = twins->by_place[twins->profile.place[i]] == twins->profile.amount[i];
  for (int32_t i = 0; i < first.count; i++)
    twins->by_place[first.place[i] == v ? u : first.place[i]] = 0;
  return same;
}

static Profile allocate_profile(Context *ctx, int32_t size) {
  return (Profile){ALLOCATE(ctx, int32_t, size), ALLOCATE(ctx, int64_t, size), 0};
}

int32_t *find_twins(Context *ctx, const Task *task, const Graph *graph) {
  int32_t n = graph->vertex_count;
  bool edges = task->problem == PROBLEM_MHE;
  int32_t *first = allocate_identity(ctx, n);
  MemoryMark mark = memory_mark(ctx);
  int32_t widest = 1;
  for (int32_t v = 0; v < n; v++)
    widest = max32(widest, degree(graph, v) + 1);
  Twins twins = {task, graph, allocate_profile(ctx, widest),
                 ALLOCATE(ctx, int64_t, n + task->color_count)};
  Profile other = allocate_profile(ctx, widest);
  uint64_t *hash = ALLOCATE(ctx, uint64_t, n);
  Map by_hash = {0};
  for (int32_t v = 0;
       v < n && !failed(ctx) && !out_of_time(ctx, 5 * (int64_t)degree(graph, v) + 20); v++) {
    if (edges && task->precolor[v] != NONE)
      continue;
    describe(&twins, v);
    const Profile *own = &twins.profile;
    for (int32_t i = 0; i < own->count; i++)
      hash[v] += mix64((uint64_t)own->place[i]) * (uint64_t)own->amount[i];
    // Twins that are not adjacent have equal hashes. The hashes of adjacent twins differ only in
    // the term that each has for the other.
    int32_t twin = map_get(&by_hash, hash[v]);
    for (int32_t i = 0; twin == NONE && i < own->count; i++) {
      int32_t u = own->place[i];
      uint64_t difference = mix64((uint64_t)v) - mix64((uint64_t)u);
      if (u < v && hash[u] == hash[v] + difference * (uint64_t)own->amount[i])
        twin = u;
    }
    if (twin != NONE && are_twins(&twins, twin, v, &other))
      first[v] = first[twin];
    else
      map_put(ctx, &by_hash, hash[v], v);
  }
  memory_release(ctx, mark);
  return failed(ctx) ? NULL : first;
}
