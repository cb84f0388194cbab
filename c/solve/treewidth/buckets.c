#include "solve/treewidth/buckets.h"

#include "base/memory.h"
#include "base/numbers.h"

#include <math.h>

// Returns the bag of step `at`: first the variable that is eliminated at that step, and then the
// neighbors that it still has.
static Scope bag_at(const Decomposition *d, int32_t at) {
  Scope bag = {.size = 1};
  for (int32_t i = d->order.start[at] - 1; i < d->order.start[at + 1]; i++, bag.count++) {
    bag.variable[bag.count] = bag.count == 0 ? d->order.order[at] : d->order.later[i];
    bag.states[bag.count] = d->states[bag.variable[bag.count]];
    bag.size *= bag.states[bag.count];
  }
  return bag;
}

bool decompose(Context *ctx, Decomposition *d, int32_t max_width, double max_entries) {
  if (!eliminate(ctx, d->graph, (EliminationLimits){max_width, d->states, max_entries}, &d->order))
    return false;
  for (int32_t at = 0; d->order.complete && at < d->graph->vertex_count; at++) {
    Scope bag = bag_at(d, at);
    d->largest = fmax(d->largest, bag.size);
    d->kept += bag.size / bag.states[0];
  }
  return true;
}

bool tables_fit_memory(const Context *ctx, const Decomposition *d) {
  return 16 * d->largest + 10 * d->kept <= (double)(ctx->byte_limit - ctx->bytes);
}

void add_term(Context *ctx, int64_t *table, const Scope *bag, const int64_t *term,
              const int32_t *variable, int32_t count) {
  int32_t stride[MAX_WIDTH + 1] = {0};
  int32_t state[MAX_WIDTH + 1] = {0};
  for (int32_t i = 0, matched = 0, size = 1; i < bag->count && matched < count; i++) {
    if (bag->variable[i] == variable[matched]) {
      stride[i] = size;
      size *= bag->states[i];
      matched++;
    }
  }
  for (int32_t turned = 0; turned < bag->count && !out_of_time(ctx, bag->states[0]);) {
    for (int32_t s = 0; s < bag->states[0]; s++)
      *table++ += term[s];
    for (turned = 1; turned < bag->count; turned++) {
      term += stride[turned];
      if (++state[turned] < bag->states[turned])
        break;
      term -= (ptrdiff_t)stride[turned] * state[turned];
      state[turned] = 0;
    }
  }
}

typedef struct {
  // For each joint state of the bag's other variables, the best value over the states of the
  // eliminated variable. The array is freed once it has been added to the parent bag's table.
  int64_t *best;
  uint16_t *choice;
  int32_t first_child, next_sibling;
} Bucket;

static bool keep_best(Context *ctx, const Scope *bag, const int64_t *table, Bucket *bucket) {
  int32_t rows = (int32_t)(bag->size / bag->states[0]);
  bucket->best = ALLOCATE(ctx, int64_t, rows);
  bucket->choice = ALLOCATE(ctx, uint16_t, rows);
  for (int32_t row = 0; row < rows && !failed(ctx) && !out_of_time(ctx, bag->states[0]); row++) {
    int32_t choice = 0;
    for (int32_t s = 1; s < bag->states[0]; s++)
      choice = table[s] > table[choice] ? s : choice;
    bucket->best[row] = table[choice];
    bucket->choice[row] = (uint16_t)choice;
    table += bag->states[0];
  }
  return !failed(ctx);
}

static void read_states(const Decomposition *d, const Bucket *buckets, int32_t *state) {
  for (int32_t at = d->graph->vertex_count - 1; at >= 0; at--) {
    Scope bag = bag_at(d, at);
    int32_t row = 0;
    for (int32_t i = bag.count - 1; i > 0; i--)
      row = row * bag.states[i] + state[bag.variable[i]];
    state[bag.variable[0]] = buckets[at].choice[row];
  }
}

bool maximize_sum(Context *ctx, const Decomposition *d, int64_t *sum, int32_t *state) {
  int32_t count = d->graph->vertex_count;
  Bucket *buckets = ALLOCATE(ctx, Bucket, count);
  int64_t *table = ALLOCATE(ctx, int64_t, (int64_t)d->largest);
  if (failed(ctx))
    return false;
  for (int32_t at = 0; at < count; at++)
    buckets[at].first_child = NONE;
  *sum = 0;
  for (int32_t at = 0; at < count; at++) {
    Scope bag = bag_at(d, at);
    d->fill(ctx, d, &bag, table);
    for (int32_t child = buckets[at].first_child; child != NONE;
         child = buckets[child].next_sibling) {
      add_term(ctx, table, &bag, buckets[child].best, d->order.later + d->order.start[child],
               d->order.start[child + 1] - d->order.start[child]);
      memory_free(ctx, buckets[child].best);
    }
    if (!keep_best(ctx, &bag, table, &buckets[at]) || ctx->expired)
      return false;
    if (d->observe && !d->observe(d, &bag, table))
      return false;
    if (bag.count == 1) {
      *sum += buckets[at].best[0];
    } else {
      Bucket *parent = &buckets[d->order.position[bag.variable[1]]];
      buckets[at].next_sibling = parent->first_child;
      parent->first_child = at;
    }
  }
  read_states(d, buckets, state);
  return true;
}
