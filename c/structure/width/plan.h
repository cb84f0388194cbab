// A plan is the order in which parts of the graph are united. Each union is followed by all the
// edges between its two parts. Vertices of a part with the same neighbors outside it form a class,
// and as a rule a class then gets one label. That always gives an expression. The narrowest one may
// have to keep a class split, so a union can also spell out its renames.
#ifndef HAPPY_STRUCTURE_WIDTH_PLAN_H
#define HAPPY_STRUCTURE_WIDTH_PLAN_H

#include "base/memory.h"

#include <assert.h>

// Each is about the last union before it, and names labels by a vertex that has them.
typedef enum {
  UNITE,             // The parts of u and v. Classes that gain no edge share labels unasked.
  UNITE_SPELLED_OUT, // The same, but no labels are shared or renamed unless listed.
  SHARE,             // u and v, one from each part, have the same label in the union.
  RENAME,            // After the joins, u gets the label of v.
} OrderKind;

typedef struct {
  OrderKind kind;
  int32_t u, v;
} Order;

// Starts as {0}. A whole plan has n - 1 unions, and at most as many other orders.
typedef struct {
  Order *orders;
  int32_t count, union_count;
  int64_t capacity;
} Plan;

// Gives an empty plan all the room that n vertices can need, so that it never allocates again.
static inline bool plan_open(Context *ctx, Plan *plan, int32_t n) {
  *plan = (Plan){0};
  return RESERVE(ctx, plan->orders, plan->capacity, 2 * (int64_t)n);
}

static inline void plan_clear(Plan *plan) {
  plan->count = plan->union_count = 0;
}

static inline bool is_union(Order order) {
  return order.kind == UNITE || order.kind == UNITE_SPELLED_OUT;
}

// The plan must be open.
static inline void plan_add(Plan *plan, OrderKind kind, int32_t u, int32_t v) {
  Order order = {kind, u, v};
  assert(plan->count < plan->capacity);
  plan->orders[plan->count++] = order;
  plan->union_count += is_union(order);
}

// Adds the plan of a subgraph, whose vertices are `original` in the graph. NULL keeps their
// numbers.
static inline void plan_append(Plan *plan, const Plan *inner, const int32_t *original) {
  for (int32_t at = 0; at < inner->count; at++) {
    Order order = inner->orders[at];
    plan_add(plan, order.kind, original ? original[order.u] : order.u,
             original ? original[order.v] : order.v);
  }
}

#endif
