// Runs gradient steps on a search node's LP relaxation. The LP's fractional coloring is called x,
// and its objective value is the primal value. The dual bound is an upper bound on the LP's
// optimum. A root is a node at the top of a search tree.
#include "solve/general/search/tighten.h"

#include "solve/general/heuristics/rounding.h"

#include <math.h>

// The state of the relaxation after a run of steps. The LP optimum lies between `attained` and
// `estimate`.
typedef struct {
  double estimate; // The dual bound, in floats.
  double attained; // The primal value: the LP objective at x.
  double goal;     // A bound below this prunes the node.
} Look;

typedef struct {
  int32_t least_steps; // The fewest steps between two checks of the bound.
  // A run of steps stalls if it closes less than this fraction of the gap between the bound and the
  // value below which the node is pruned.
  double least_gain;
  int32_t stalls; // After this many stalls in a row, tightening stops.
} Patience;

// A root gets more steps than other nodes. It has no parent's solution to start from, and its bound
// applies to the whole tree.
static const Patience AT_A_ROOT = {.least_steps = 10, .least_gain = 0.05, .stalls = 4};
static const Patience BELOW_A_ROOT = {.least_steps = 12, .least_gain = 0.3, .stalls = 1};

// Whether stalls (runs of steps that hardly lower the bound) should be tolerated for longer. When
// most vertices are far from the precolored ones, a root's bound can stand still for as many steps
// as the graph's diameter, and then fall again. Waiting can pay as long as the primal value is
// below both look.goal (the pruning threshold) and the dual bound.
static bool is_still_converging(const Search *search, const Node *node, Look look) {
  const double CONVERGED_GAP = 0.25;
  return search->has_long_distances && is_root(node) && look.attained < look.goal &&
         look.estimate - look.attained > CONVERGED_GAP;
}

// The dual bound never falls below the primal value, so once the primal value reaches the goal (the
// pruning threshold), more steps cannot prune the node. A root still goes on until its bound has
// nearly converged.
static bool needs_branching(const Node *node, Look look) {
  bool is_nearly_converged = look.estimate - look.attained < 0.2 * (look.estimate - look.goal);
  return look.attained >= look.goal && (!is_root(node) || is_nearly_converged);
}

static bool has_stalled(const Patience *patience, Look look, double best_estimate) {
  double excess = fabs(look.estimate - look.goal) + 0.05;
  return best_estimate - look.estimate < excess * patience->least_gain;
}

// Computing the bound in exact arithmetic costs as much as several steps, so it is computed when it
// is likely to prune the node. If the task has a target or reports progress, it is also computed
// when it is likely to improve a root's bound.
static bool wants_exact_bound(const Search *search, const Node *node, Look look) {
  const Task *task = search->task;
  bool is_awaited = task->has_target || (task->observer && node->steps >= 20);
  bool is_news = is_root(node) && look.estimate < (double)node->piece->bound;
  return look.estimate < look.goal || (is_awaited && is_news);
}

static void prove_bound(Node *node) {
  node->piece->bound = min64(node->piece->bound, exact_bound_evaluate(&node->exact, &node->lp));
}

// Rounds x to colorings, and returns the primal value. round_by_group costs as much as several
// steps. So, except at a root with a small model, that call waits until the primal value is near
// the pruning threshold (at a root) or near the dual bound (below a root).
static double round_if_promising(Search *search, Node *node, double estimate) {
  enum { FEW_GROUPS = 5000 };
  const Model *model = &node->piece->model;
  double attained = relaxation_levels(&node->lp, node->level);
  round_by_vertex(&node->lp, node->trial);
  if (is_root(node))
    offer_trial(search, node);
  double enough = is_root(node) ? 2 * (double)cutoff_of(node) - estimate : estimate - 1;
  bool is_small_root = is_root(node) && model->group_count < FEW_GROUPS;
  if ((attained > enough || is_small_root) &&
      round_by_group(search->ctx, model, node->level, node->trial))
    offer_trial(search, node);
  return attained;
}

// Runs a third as many steps as the node has taken so far, and at least `least_steps`.
static void iterate(Search *search, Node *node, const Patience *patience) {
  enum { WARM_STEPS = 100 };
  Relaxation *lp = &node->lp;
  int32_t steps = max32(patience->least_steps, node->steps / 3);
  relaxation_iterate(search->ctx, lp, steps, !is_root(node) && node->steps < WARM_STEPS);
  node->steps += steps;
  search->stats->iterations += steps;
  search->work += (int64_t)steps * (lp->slot_count + lp->share_count) / LANES;
}

void tighten(Search *search, Node *node) {
  enum { MAX_STEPS = 50000, STALLS_WHILE_CONVERGING = 20 };
  const Patience *patience = is_root(node) ? &AT_A_ROOT : &BELOW_A_ROOT;
  double best_estimate = INFINITY;
  for (int32_t stalls = 0; node->steps < MAX_STEPS;) {
    iterate(search, node, patience);
    if (search->ctx->expired)
      break;
    Look look = {.estimate = relaxation_estimate(&node->lp)};
    bool stopping = must_stop(search);
    if (look.estimate >= (double)cutoff_of(node) + 1 && !stopping)
      look.attained = round_if_promising(search, node, look.estimate);
    look.goal = (double)cutoff_of(node) + 1;
    if (wants_exact_bound(search, node, look))
      prove_bound(node);
    if (is_closed(node))
      return;
    stalls = has_stalled(patience, look, best_estimate) ? stalls + 1 : 0;
    bool is_out_of_patience =
        stalls >=
        (is_still_converging(search, node, look) ? STALLS_WHILE_CONVERGING : patience->stalls);
    if (stopping || needs_branching(node, look) || is_out_of_patience)
      break;
    best_estimate = fmin(best_estimate, look.estimate);
  }
  prove_bound(node);
  if (!must_stop(search))
    relaxation_levels(&node->lp, node->level);
}
