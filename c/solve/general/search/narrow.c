#include "solve/general/search/narrow.h"

#include "base/limits.h"
#include "solve/treewidth/buckets.h"

#include <string.h>

// The model in the terms of treewidth/buckets.h: each vertex is a variable whose states are the
// colors, and each group (hyperedge) is a term of the sum to maximize. A bag is a vertex together
// with the neighbors that it has when it is eliminated.
typedef struct {
  Decomposition d;
  const Model *model;
  Incidence incidence;
  int64_t *term; // Scratch for the table of one group's term. All zero between uses.
} Program;

// Lists group g's members that are in the bag, in the bag's order. Returns how many there are.
static int32_t members_in_bag(const Model *model, int32_t g, const Scope *bag, int32_t *found) {
  int32_t count = 0;
  for (int32_t i = 0; i < bag->count; i++) {
    for (int32_t m = 0; m < group_size(model, g); m++) {
      if (members_of(model, g)[m] == bag->variable[i])
        found[count++] = bag->variable[i];
    }
  }
  return count;
}

// Writes `weight` to each entry of the term in which all members have the same color, if the group
// can be happy in that color.
static void set_diagonal(const Program *program, int32_t g, int64_t weight) {
  const Model *model = program->model;
  ptrdiff_t step = 0;
  for (int32_t m = 0; m < group_size(model, g); m++)
    step = step * model->color_count + 1;
  for (int32_t c = 0; c < model->color_count; c++)
    program->term[c * step] = model->forced[g] == NONE || model->forced[g] == c ? weight : 0;
}

// Sets `table` to the sum of the terms of the groups that contain the bag's first vertex and lie
// wholly in the bag. In this way each group is counted once, when the first of its members is
// eliminated.
static void fill(Context *ctx, const Decomposition *d, const Scope *bag, int64_t *table) {
  const Program *program = (const Program *)d;
  const Model *model = program->model;
  const Incidence *incidence = &program->incidence;
  memset(table, 0, (size_t)bag->size * sizeof *table);
  int32_t v = bag->variable[0];
  for (int32_t i = incidence->start[v]; i < incidence->start[v + 1]; i++) {
    int32_t g = incidence->group[i];
    int32_t members[MAX_WIDTH + 1];
    if (members_in_bag(model, g, bag, members) < group_size(model, g))
      continue;
    set_diagonal(program, g, model->weight[g]);
    add_term(ctx, table, bag, program->term, members, group_size(model, g));
    set_diagonal(program, g, 0);
  }
}

// Builds the primal graph, in which the members of each group form a clique. Returns false if a
// group is too large for `max_width`, or if there would be too many edges.
static bool link_members(Context *ctx, const Model *model, int32_t max_width, Graph *graph) {
  int64_t pairs = 0;
  for (int32_t g = 0; g < model->group_count; g++) {
    int32_t size = group_size(model, g);
    pairs += (int64_t)size * (size - 1) / 2;
    if (size > max_width + 1 || pairs > MAX_EDGES)
      return false;
  }
  Edge *edges = ALLOCATE(ctx, Edge, pairs);
  if (!edges)
    return false;
  int32_t count = 0;
  for (int32_t g = 0; g < model->group_count; g++) {
    const int32_t *member = members_of(model, g);
    for (int32_t a = 1; a < group_size(model, g); a++) {
      for (int32_t b = 0; b < a; b++)
        edges[count++] = (Edge){member[a], member[b], 1};
    }
  }
  return graph_build(ctx, graph, model->vertex_count, edges, count);
}

static bool run_tables(Context *ctx, const Model *model, double max_entries, int32_t *color,
                       int64_t *value) {
  int32_t max_width = 0;
  for (double size = (double)model->color_count * model->color_count;
       size <= max_entries && max_width < MAX_WIDTH; size *= model->color_count)
    max_width++;
  Graph graph;
  if (!link_members(ctx, model, max_width, &graph))
    return false;
  Program program = {.d = {.graph = &graph,
                           .states = allocate_filled(ctx, model->vertex_count, model->color_count),
                           .fill = fill},
                     .model = model};
  Decomposition *d = &program.d;
  if (failed(ctx) || !decompose(ctx, d, max_width, max_entries) || !d->order.complete ||
      !tables_fit_memory(ctx, d))
    return false;
  program.term = ALLOCATE(ctx, int64_t, (int64_t)d->largest);
  return model_index(ctx, model, &program.incidence) && maximize_sum(ctx, d, value, color);
}

bool solve_if_narrow(Context *ctx, const Model *model, double max_entries, int32_t *color,
                     int64_t *value) {
  MemoryMark mark = memory_mark(ctx);
  bool solved = run_tables(ctx, model, max_entries, color, value);
  memory_release(ctx, mark);
  // Running out of memory here is not an error: the search can go on by branching.
  recover(ctx);
  return solved;
}
