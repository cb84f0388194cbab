// The paper's dynamic program for MHV on interval graphs. It computes one table, called a layer, at
// each endpoint; layer.h describes the states. With n intervals and ℓ colors, back pointers for
// every table would take O(ℓn²) memory. So only every √n-th table is kept, as a checkpoint, and
// backtracking recomputes the tables between one checkpoint and the next.
#include "base/limits.h"
#include "base/memory.h"
#include "base/numbers.h"
#include "solve/algorithm.h"
#include "solve/interval/record.h"
#include "solve/interval/sweep.h"
#include "solve/ledger/ledger.h"
#include "solve/trace.h"

#include <math.h>
#include <string.h>

typedef struct {
  Context *ctx;
  const Task *task;
  int32_t ranks, stretch;
  int32_t widest; // The most intervals open at once.
  double states;  // The number of states in all tables together.
  Layer now, next;
  Layer *saved;
  int32_t *scratch;
  int32_t *path; // The optimal state after each endpoint.
} Sweep;

static int64_t layer_size(const Sweep *sweep, int32_t open_count) {
  return (int64_t)row_count(open_count) * sweep->task->color_count;
}

static Layer allocate_layer(const Sweep *sweep, int32_t open_count) {
  return (Layer){.open = ALLOCATE(sweep->ctx, int32_t, open_count),
                 .value = ALLOCATE(sweep->ctx, int32_t, layer_size(sweep, open_count))};
}

static void copy_layer(const Sweep *sweep, Layer *to, const Layer *from) {
  to->open_count = from->open_count;
  memcpy(to->open, from->open, (size_t)from->open_count * sizeof *from->open);
  memcpy(to->value, from->value, (size_t)layer_size(sweep, from->open_count) * sizeof *from->value);
}

static bool too_large(const Sweep *sweep) {
  // If the tables are being recorded for display (in `ledger`), the error that is already set is
  // kept. The record reaches its size limit long before the tables reach theirs.
  if (sweep->task->ledger && failed(sweep->ctx))
    return false;
  return recover(sweep->ctx) &&
         fail(sweep->ctx, ERROR_LIMIT_EXCEEDED,
              "With a width of %d intervals open at once and %d colors, the tables have %.2g "
              "states, too many for the time or memory limit; use interval-sweep or auto.",
              sweep->widest, sweep->task->color_count, sweep->states);
}

static bool advance(Sweep *sweep, int32_t rank, Choice *choices) {
  advance_layer(sweep->task, rank, &sweep->now, &sweep->next, choices, sweep->scratch);
  Layer spare = sweep->now;
  sweep->now = sweep->next;
  sweep->next = spare;
  return !out_of_time(sweep->ctx, 2 * layer_size(sweep, sweep->now.open_count) + 20);
}

static bool measure(Context *ctx, const Task *task, Sweep *sweep) {
  const Intervals *intervals = source_intervals(ctx, task->source);
  if (!intervals)
    return false;
  *sweep = (Sweep){.ctx = ctx, .task = task, .ranks = 2 * intervals->vertex_count};
  sweep->stretch = 1 + (int32_t)sqrt(sweep->ranks / 2.0);
  for (int32_t rank = 0, open = 0; rank < sweep->ranks; rank++) {
    open += intervals->event[rank] >= 0 ? 1 : -1;
    sweep->widest = max32(sweep->widest, open);
    sweep->states += (double)layer_size(sweep, open);
  }
  // Gives up at once if computing the states would exceed the time limit even at one nanosecond
  // each.
  return sweep->states <= 1e6 * (ctx->time_limit_ms + 1) || too_large(sweep);
}

static bool run_forward(Sweep *sweep) {
  for (int32_t rank = 0; rank < sweep->ranks; rank++) {
    if (rank % sweep->stretch == 0) {
      Layer *saved = &sweep->saved[rank / sweep->stretch];
      *saved = allocate_layer(sweep, sweep->now.open_count);
      if (failed(sweep->ctx))
        return false;
      copy_layer(sweep, saved, &sweep->now);
    }
    if (!advance(sweep, rank, NULL))
      return false;
    // advance() swapped the two layers, so `next` now holds the previous layer.
    if (sweep->task->ledger && !record_endpoint(sweep->task, rank, &sweep->next, &sweep->now))
      return false;
  }
  return true;
}

static bool run_backward(Sweep *sweep, int32_t *color) {
  int64_t size = layer_size(sweep, sweep->widest);
  Choice *choices = ALLOCATE(sweep->ctx, Choice, size * sweep->stretch);
  for (int32_t end = sweep->ranks, state = 0; choices && end > 0;) {
    int32_t begin = (end - 1) / sweep->stretch * sweep->stretch;
    copy_layer(sweep, &sweep->now, &sweep->saved[begin / sweep->stretch]);
    for (int32_t rank = begin; rank < end; rank++) {
      if (!advance(sweep, rank, choices + size * (rank - begin)))
        return false;
    }
    for (; end > begin; end--) {
      Choice choice = choices[size * (end - 1 - begin) + state];
      if (choice.color != NONE)
        color[sweep->task->source->intervals->event[end - 1]] = choice.color;
      sweep->path[end - 1] = state;
      state = choice.from;
    }
  }
  return choices != NULL;
}

static void trace_state(JsonWriter *json, const Sweep *sweep, int32_t state, bool optimal) {
  json_open_object(json, NULL);
  describe_interval_state(json, sweep->task, &sweep->now, state);
  json_integer(json, "value", sweep->now.value[state]);
  json_boolean(json, "optimal", optimal);
  json_close_object(json);
}

static void trace_layer(JsonWriter *json, const Sweep *sweep, int32_t rank) {
  const Layer *layer = &sweep->now;
  const int32_t *right = sweep->task->source->intervals->right;
  json_open_array(json, "open");
  for (int32_t i = 0; i < layer->open_count; i++)
    trace_vertex(json, NULL, sweep->task, layer->open[i]);
  json_close_array(json);
  trace_vertex(json, "farthest", sweep->task,
               layer->open_count == 0 ? NONE : layer->open[farthest_open(layer, right)]);
  int32_t count = 0;
  json_open_array(json, "rows");
  for (int32_t state = 0; state < layer_size(sweep, layer->open_count); state++) {
    if (layer->value[state] == UNREACHABLE)
      continue;
    // The trace shows at most MAX_TRACE_ROWS states. One place is reserved for the optimal state
    // until that has been written.
    if (++count < MAX_TRACE_ROWS + (state > sweep->path[rank]) || state == sweep->path[rank])
      trace_state(json, sweep, state, state == sweep->path[rank]);
  }
  json_close_array(json);
  json_integer(json, "rowCount", count);
  json_close_object(json);
}

static bool run_tracing(Sweep *sweep) {
  for (int32_t rank = 0; rank < sweep->ranks && trace_has_room(sweep->task); rank++) {
    if (rank == 0)
      copy_layer(sweep, &sweep->now, &sweep->saved[0]);
    if (!advance(sweep, rank, NULL))
      return false;
    trace_layer(trace_endpoint(sweep->task, rank), sweep, rank);
  }
  return true;
}

static bool solve(Context *ctx, const Task *task, Solution *solution) {
  Sweep sweep;
  if (!measure(ctx, task, &sweep) || (task->ledger && !ledger_expect(task->ledger, sweep.ranks)))
    return false;
  sweep.now = allocate_layer(&sweep, sweep.widest);
  sweep.next = allocate_layer(&sweep, sweep.widest);
  sweep.saved = ALLOCATE(ctx, Layer, sweep.ranks / sweep.stretch + 1);
  sweep.scratch = ALLOCATE(ctx, int32_t, task->color_count + 1);
  sweep.path = ALLOCATE(ctx, int32_t, sweep.ranks);
  if (failed(ctx) || !run_forward(&sweep))
    return too_large(&sweep);
  solution->value = solution->upper_bound = sweep.now.value[0];
  solution->stats = (Stats){.states = (int64_t)sweep.states,
                            .largest_table = layer_size(&sweep, sweep.widest),
                            .width = sweep.widest};
  return (run_backward(&sweep, solution->color) && run_tracing(&sweep)) || too_large(&sweep);
}

static bool estimate(Context *ctx, const Task *task, Estimate *out) {
  Sweep sweep;
  // A finite `out->cost` means that "auto" is comparing algorithms, and has already asked
  // interval-sweep for its estimate. If interval-sweep left no interval model in `task->source`, it
  // is not worth looking for one again.
  if (!task->source->intervals && !isinf(out->cost))
    return fail(ctx, ERROR_NOT_APPLICABLE, "No interval model is known.");
  return measure(ctx, task, &sweep) &&
         estimated(out, 10 * sweep.states + 100.0 * sweep.ranks, "this is an interval graph");
}

const Algorithm interval_algorithm = {"interval", TAKES_MHV, true, estimate, solve};
