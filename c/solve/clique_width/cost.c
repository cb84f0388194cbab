#include "solve/clique_width/cost.h"

#include "base/memory.h"
#include "solve/clique_width/live_labels.h"

#include <math.h>

// Each node's table is bounded in two ways. It has no more rows than there are combinations of its
// operands' rows (`tried`). It also has no more rows than there are distinct states (`variety`),
// which is the product of the numbers of values that each label's part of a state can take.
double cost_of_tables(Context *ctx, const Rules *rules, const Expression *expression,
                      double enough) {
  const double PER_PAIR = 10;
  LiveLabels live = {.expression = expression, .precolor = rules->task->precolor};
  double *rows = ALLOCATE(ctx, double, expression->vertex_count);
  double cost = 0;
  for (int32_t t = 0, height = 0; rows && t < expression->node_count && cost < enough; t++) {
    NodeKind kind = expression->nodes[t].kind;
    if (!follow_labels(ctx, &live, t) || out_of_time(ctx, 50))
      return INFINITY;
    double tried = kind == NODE_VERTEX ? 2.0 * rules->task->color_count : rows[--height];
    tried *= kind == NODE_UNION ? rows[--height] : 1;
    double variety = 1;
    for (int32_t at = 0; at < live.count; at++)
      variety *= rules->variety(rules, live.labels[at].free_count);
    rows[height++] = fmin(tried, variety);
    cost += PER_PAIR * (8 + tried * (1 + live.count * rules->cell_size / 8.0));
  }
  return cost;
}

typedef struct {
  Watcher watcher;
  Context *ctx;
  const Rules *rules;
} Weigher;

static bool always(Watcher *watcher) {
  (void)watcher;
  return true;
}

// Sets the budget of the search for an expression: the estimated time to fill the tables for the
// best expression so far. At least 0.2 s of work is allowed, since users who ask for this algorithm
// want to see a narrow expression.
static void weigh(Watcher *watcher, const Width *width) {
  const double LEAST = 2e8;
  const double MOST = 1e18;
  const Weigher *self = (Weigher *)watcher;
  double cost = cost_of_tables(self->ctx, self->rules, &width->expression, MOST);
  recover(self->ctx);
  watcher->patience = (int64_t)fmin(MOST, fmax(LEAST, cost));
}

const Expression *search_for_expression(Context *ctx, const Rules *rules) {
  Weigher weigher = {{0.5, INT64_MAX, always, weigh}, ctx, rules};
  return source_expression(ctx, rules->task->source, &weigher.watcher);
}
