// Dynamic programming on a tree decomposition, by bucket elimination (buckets.h) on the terms of
// pairwise.h. With width w and ℓ colors it takes O(n ℓ^(w+1)) for MHE and O(n (2ℓ)^(w+1)) for MHV.
#include "base/memory.h"
#include "base/numbers.h"
#include "solve/algorithm.h"
#include "solve/ledger/ledger.h"
#include "solve/trace.h"
#include "solve/treewidth/record.h"

#include <math.h>

typedef struct {
  Decomposition d;
  Pairwise terms;
  int64_t *term; // Scratch space for one pairwise term.
} Program;

static void trace_bag(const Pairwise *terms, const Scope *bag) {
  const Task *task = terms->task;
  JsonWriter *json = trace_step(task, "eliminate");
  if (!json)
    return;
  json_open_array(json, "bag");
  for (int32_t i = 0; i < bag->count; i++)
    trace_vertex(json, NULL, task, terms->variables[bag->variable[i]].vertex);
  json_close_array(json);
  json_integer(json, "entries", (int64_t)bag->size);
  json_close_object(json);
}

static void fill(Context *ctx, const Decomposition *d, const Scope *bag, int64_t *table) {
  const Program *program = (const Program *)d;
  const Graph *graph = d->graph;
  int32_t x = bag->variable[0];
  own_term(&program->terms, x, table);
  for (size_t i = (size_t)bag->states[0]; i < (size_t)bag->size; i++)
    table[i] = table[i - (size_t)bag->states[0]];
  for (int32_t i = graph->start[x]; i < graph->start[x + 1]; i++) {
    if (d->order.position[graph->neighbor[i]] < d->order.position[x])
      continue;
    shared_term(&program->terms, x, i, program->term);
    add_term(ctx, table, bag, program->term, (int32_t[]){x, graph->neighbor[i]}, 2);
  }
  trace_bag(&program->terms, bag);
}

static bool observe(const Decomposition *d, const Scope *bag, const int64_t *table) {
  return record_bag(&((const Program *)d)->terms, d, bag, table);
}

static bool prepare(Context *ctx, const Task *task, int32_t max_width, double max_entries,
                    Program *program) {
  *program = (Program){0};
  if (!pairwise_open(ctx, &program->terms, task))
    return false;
  const Graph *graph = &program->terms.graph;
  int32_t *states = ALLOCATE(ctx, int32_t, graph->vertex_count);
  if (!states)
    return false;
  for (int32_t x = 0; x < graph->vertex_count; x++)
    states[x] = state_count(&program->terms.variables[x]);
  Decomposition *d = &program->d;
  *d = (Decomposition){
      .graph = graph, .states = states, .fill = fill, .observe = task->ledger ? observe : NULL};
  if (!decompose(ctx, d, max_width, max_entries))
    return false;
  if (!d->order.complete)
    return fail(
        ctx, ERROR_LIMIT_EXCEEDED,
        "The tree decomposition found has width over %d, too much for its tables; use auto.",
        max_width);
  // Gives up at once if the tables do not fit in memory, or if filling them would exceed the time
  // limit even at one nanosecond for each entry.
  if (!tables_fit_memory(ctx, d) || d->order.entries > 1e6 * (ctx->time_limit_ms + 1))
    return fail(ctx, ERROR_LIMIT_EXCEEDED,
                "The tree decomposition found has width %d, and with %d colors its tables have "
                "%.2g entries, too many for the time and memory limits; use auto.",
                d->order.width, task->color_count, d->order.entries);
  return true;
}

static bool solve(Context *ctx, const Task *task, Solution *solution) {
  Program program;
  if (!prepare(ctx, task, MAX_WIDTH, INFINITY, &program))
    return false;
  const Decomposition *d = &program.d;
  const Pairwise *terms = &program.terms;
  if (task->ledger && !ledger_expect(task->ledger, d->graph->vertex_count + 1))
    return false;
  program.term = ALLOCATE(ctx, int64_t,
                          (int64_t)fmin(d->largest, 4.0 * task->color_count * task->color_count));
  int32_t *state = ALLOCATE(ctx, int32_t, d->graph->vertex_count);
  int64_t sum = 0;
  if (failed(ctx) || !maximize_sum(ctx, d, &sum, state))
    return fail(ctx, ERROR_LIMIT_EXCEEDED,
                "The time limit ran out on the tables of a tree decomposition of width %d; use "
                "auto or raise timeLimitMs.",
                d->order.width);
  for (int32_t v = 0; v < task->source->vertex_count; v++) {
    int32_t x = terms->variable_of[v];
    solution->color[v] = x == NONE ? max32(task->precolor[v], 0)
                                   : color_in_state(terms, &terms->variables[x], state[x]);
  }
  solution->value = solution->upper_bound = terms->constant + sum;
  solution->stats = (Stats){.states = (int64_t)d->order.entries,
                            .largest_table = (int64_t)d->largest,
                            .width = d->order.width};
  return !task->ledger || record_sum(terms, d);
}

static bool estimate(Context *ctx, const Task *task, Estimate *out) {
  const double PER_EDGE = 150;
  const double PER_ENTRY = 6;
  if (!may_look_for_structure(ctx, task, out, PER_EDGE) || !source_graph(ctx, task->source))
    return false;
  // Limits the width, so that filling the table of a single bag of that width costs less than
  // `out->cost`, the best estimate so far.
  int32_t max_width = 1;
  double states = fmax(2, task->color_count);
  for (double size = states * states * states;
       max_width < MAX_WIDTH && PER_ENTRY * size < out->cost; size *= states)
    max_width++;
  MemoryMark mark = memory_mark(ctx);
  Program program;
  double size = (double)task->source->edge_count + task->source->vertex_count;
  double max_entries = (out->cost - PER_EDGE * size) / PER_ENTRY;
  bool fits = prepare(ctx, task, isinf(out->cost) ? MAX_WIDTH : max_width, max_entries, &program);
  memory_release(ctx, mark);
  return fits && estimated(out, PER_EDGE * size + PER_ENTRY * program.d.order.entries,
                           "with twins merged, the graph has a tree decomposition of width %d",
                           program.d.order.width);
}

const Algorithm treewidth_algorithm = {"treewidth", TAKES_MHV | TAKES_MHE, true, estimate, solve};
