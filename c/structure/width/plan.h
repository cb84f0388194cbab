// A plan is a compact form of a clique-width expression: the sequence in which parts (sets of
// vertices) are united, starting from single vertices. Each union is followed by joins that add all
// edges between its two parts. The vertices of a part that have the same neighbors outside it form
// a class, and by default each class is renamed to one label. That always gives a valid expression.
// The narrowest expression may have to keep a class split over several labels, so a union can also
// list its renames explicitly.
#ifndef HAPPY_STRUCTURE_WIDTH_PLAN_H
#define HAPPY_STRUCTURE_WIDTH_PLAN_H

#include "base/memory.h"

#include <assert.h>

// The kinds of instruction (order) in a plan. SHARE and RENAME apply to the last union before them,
// and name a label by a vertex that has it.
typedef enum {
  // Unites the parts of u and v. Two classes, one from each part, automatically share a label in
  // the union if neither has an edge to the other part and both have the same outside neighbors.
  UNITE,
  UNITE_SPELLED_OUT, // Like UNITE, but no labels are shared or renamed unless listed.
  SHARE,             // u and v, one from each part, have the same label in the union.
  RENAME,            // After the joins, u gets the label of v.
} OrderKind;

typedef struct {
  OrderKind kind;
  int32_t u, v;
} Order;

// Starts as {0}. A whole plan, which unites all n vertices, has n - 1 unions and at most n - 1
// other orders (instructions).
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

// Appends an instruction. The plan must have been given its room by plan_open.
static inline void plan_add(Plan *plan, OrderKind kind, int32_t u, int32_t v) {
  Order order = {kind, u, v};
  assert(plan->count < plan->capacity);
  plan->orders[plan->count++] = order;
  plan->union_count += is_union(order);
}

// Appends the plan of a subgraph, whose vertex v is original[v] in the graph. If `original` is
// NULL, the vertices keep their numbers.
static inline void plan_append(Plan *plan, const Plan *inner, const int32_t *original) {
  for (int32_t at = 0; at < inner->count; at++) {
    Order order = inner->orders[at];
    plan_add(plan, order.kind, original ? original[order.u] : order.u,
             original ? original[order.v] : order.v);
  }
}

#endif
