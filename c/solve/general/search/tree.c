// The depth-first search of branch and cut: bounding, cutting planes, reduced-cost fixing and
// branching at each node. A node solves one piece: a connected component of the model. A group is a
// set of vertices, and is happy if they all have one color. x is the fractional coloring from a
// node's LP relaxation. A node is closed (pruned) once its bound is at most its cutoff, the value
// that a coloring must beat to be of use.
#include "solve/general/search/tree.h"

#include "solve/general/heuristics/expansion.h"
#include "solve/general/reductions/reduced_cost.h"
#include "solve/general/relaxation/cliques.h"
#include "solve/general/search/branching.h"
#include "solve/general/search/narrow.h"
#include "solve/general/search/tighten.h"
#include "solve/trace.h"

#include <assert.h>

// Keeps the recursion within the stack. A node this deep is not branched on, so the answer may be
// left unproven.
enum { MAX_DEPTH = 1500 };

// Passes a node's improved bound up to its ancestors, so that the root's bound falls while the
// search is still under way.
static void pass_bound_up(const Node *node) {
  for (; node->parent; node = node->parent) {
    Node *parent = node->parent;
    int64_t bound = max64(node->beside + node->piece->bound, parent->other_branches);
    if (bound >= parent->piece->bound)
      return;
    parent->piece->bound = max64(bound, cutoff_of(parent));
  }
}

static void trace_node(const Search *search, const Node *node) {
  JsonWriter *json = trace_step(search->task, "node");
  if (!json)
    return;
  json_integer(json, "depth", node->branchings);
  json_integer(json, "vertices", node->piece->model.vertex_count);
  json_integer(json, "groups", node->piece->model.group_count);
  json_integer(json, "iterations", node->steps);
  json_boolean(json, "closed", is_closed(node));
  json_close_object(json);
}

void visit(Search *search, Node *node) {
  Context *ctx = search->ctx;
  Piece *piece = node->piece;
  search->stats->nodes++;
  node->trial = ALLOCATE(ctx, int32_t, piece->model.vertex_count);
  if (!node->trial || is_closed(node))
    return;
  if (piece->model.color_count == 2) {
    if (expand_color(ctx, &piece->model, 1, node->trial)) {
      piece->bound = model_value(&piece->model, node->trial);
      offer_trial(search, node);
    }
  } else if (open_relaxation(search, node) &&
             !out_of_time(ctx, node->lp.share_count + (int64_t)node->lp.slot_count)) {
    tighten(search, node);
  }
  pass_bound_up(node);
  trace_node(search, node);
}

// A test for exponential backoff: true for 0, 1, 2, 4, 8, ...
static bool is_zero_or_power_of_two(int32_t count) {
  return (count & (count - 1)) == 0;
}

// Solves the piece by bucket elimination, if that takes no more work than searching a fixed number
// of nodes like this one. A small piece is left to branching, which soon closes it. Finding an
// elimination order takes time too, so this is tried only at depths 0, 1, 2, 4, 8, ...
static bool close_by_tables(Search *search, Node *node) {
  enum { LEAST_VERTICES = 64, NODES_AT_A_ROOT = 50, NODES_BELOW = 5 };
  Piece *piece = node->piece;
  if (piece->model.vertex_count < LEAST_VERTICES || !is_zero_or_power_of_two(node->depth))
    return false;
  double work = (double)node->steps * (node->lp.slot_count + (double)node->lp.share_count) / LANES;
  int64_t value = 0;
  if (!solve_if_narrow(search->ctx, &piece->model,
                       work * (node->parent ? NODES_BELOW : NODES_AT_A_ROOT), node->trial, &value))
    return false;
  piece->bound = value;
  offer_trial(search, node);
  return true;
}

// What all children of a node start from.
typedef struct {
  Model model;         // The node's model, with any clique cuts added.
  Restriction implied; // The decisions from reduced-cost fixing.
  int32_t branchings, nodes_without_cuts;
} Fork;

// Searches the colorings that obey the decisions in `restriction`. Returns an upper bound on the
// value of any such coloring that beats the node's cutoff (its pruning threshold).
// NOLINTNEXTLINE(misc-no-recursion): bounded by MAX_DEPTH.
static int64_t explore(Search *search, Node *node, const Fork *fork, Restriction *restriction) {
  Context *ctx = search->ctx;
  if (restriction->contradictory || is_closed(node))
    return cutoff_of(node);
  MemoryMark mark = memory_mark(ctx);
  Split split;
  if (must_stop(search) || !split_model(ctx, &fork->model, restriction, &split))
    return node->piece->bound;
  int64_t bound = split.earned;
  for (int32_t p = 0; p < split.piece_count; p++)
    bound += split.pieces[p].bound;
  for (int32_t p = 0; p < split.piece_count && bound > cutoff_of(node) && !must_stop(search); p++) {
    MemoryMark before_piece = memory_mark(ctx);
    Node child = {.piece = &split.pieces[p],
                  .parent = node,
                  .split = &split,
                  .depth = node->depth + 1,
                  .branchings = fork->branchings,
                  .nodes_without_cuts = fork->nodes_without_cuts,
                  .beside = bound - split.pieces[p].bound};
    visit(search, &child);
    descend(search, &child);
    assert(child.beside + child.piece->bound <= bound);
    bound = child.beside + child.piece->bound;
    memory_release(ctx, before_piece);
  }
  if (bound > cutoff_of(node) &&
      lift_coloring(ctx, &split, node->piece->model.vertex_count, node->trial))
    offer_trial(search, node);
  memory_release(ctx, mark);
  return bound;
}

// Whether the node is a root that is large enough for search_near_best to be worth its time.
// Branching alone soon solves a small piece.
static bool is_large_root(const Node *node) {
  enum { MANY_GROUPS = 2000 };
  return !node->parent && node->piece->model.group_count >= MANY_GROUPS;
}

// Relaxation induced neighborhood search (RINS; Danna, Rothberg and Le Pape, 2005). Where x and the
// best coloring agree that a group is happy, or that it is unhappy, requires the group to stay that
// way. Then searches the model that remains, which is often small, and splits into components. This
// may improve the coloring, but proves no bound.
// NOLINTNEXTLINE(misc-no-recursion): only a root calls it.
static void search_near_best(Search *search, Node *root) {
  const float SURE = 0.1F;
  const Model *model = &root->piece->model;
  MemoryMark mark = memory_mark(search->ctx);
  Fork fork = {.model = *model, .branchings = 1};
  if (!restriction_open(search->ctx, &fork.implied, model, NULL))
    return;
  for (int32_t g = 0; g < model->group_count; g++) {
    bool is_happy = group_is_happy(model, g, root->piece->color);
    if (is_happy && root->level[g] > 1 - SURE)
      make_group_happy(&fork.implied, model, g);
    else if (!is_happy && root->level[g] < SURE)
      fork.implied.forced[g] = DROPPED;
  }
  root->other_branches = root->piece->bound;
  search->work_limit = 2 * search->work;
  explore(search, root, &fork, &fork.implied);
  search->work_limit = 0;
  root->other_branches = 0;
  memory_release(search->ctx, mark);
}

// Chooses a group and searches two branches. In the first the group must be happy, and in the
// second it counts as unhappy.
// NOLINTNEXTLINE(misc-no-recursion): bounded by MAX_DEPTH.
static int64_t branch_on_group(Search *search, Node *node, Fork *fork) {
  int32_t g = choose_group(search->ctx, &node->piece->model, node->level, &fork->implied);
  int64_t bound = 0;
  Restriction happy;
  if (g != NONE && restriction_open(search->ctx, &happy, &fork->model, &fork->implied)) {
    make_group_happy(&happy, &fork->model, g);
    fork->implied.forced[g] = DROPPED;
    node->other_branches = node->piece->bound;
    node->other_branches = bound = explore(search, node, fork, &happy);
  }
  return max64(bound, explore(search, node, fork, &fork->implied));
}

// Chooses a vertex v and searches one branch for each color c, in order of decreasing x[v,c]. A
// color is skipped if its reduced cost alone brings the bound down to the cutoff.
// NOLINTNEXTLINE(misc-no-recursion): bounded by MAX_DEPTH.
static int64_t branch_on_vertex(Search *search, Node *node, Fork *fork) {
  Context *ctx = search->ctx;
  const Relaxation *lp = &node->lp;
  const ExactBound *exact = &node->exact;
  int32_t v = choose_vertex(ctx, lp, node->level);
  bool *done = ALLOCATE(ctx, bool, lp->color_count[v]);
  int64_t bound = 0;
  for (int32_t left = lp->color_count[v]; left > 0 && !failed(ctx); left--) {
    int32_t next = NONE;
    for (int32_t i = 0; i < lp->color_count[v]; i++) {
      if (!done[i] && (next == NONE || lp->x[slot_of(lp, v, i)] > lp->x[slot_of(lp, v, next)]))
        next = i;
    }
    done[next] = true;
    int64_t given_up = exact->largest[v] - exact->load[slot_of(lp, v, next)];
    MemoryMark mark = memory_mark(ctx);
    Restriction colored;
    if ((exact->total - given_up) / exact->scale <= cutoff_of(node))
      continue;
    if (must_stop(search) || !restriction_open(ctx, &colored, &fork->model, &fork->implied))
      return node->piece->bound;
    fix_vertex(&colored, v, color_at(lp, v, next));
    node->other_branches = left > 1 ? node->piece->bound : bound;
    bound = max64(bound, explore(search, node, fork, &colored));
    memory_release(ctx, mark);
  }
  return bound;
}

// Adds clique cuts (cutting planes; see relaxation/cliques.h) to the model that the node's children
// start from. If none are found, the descendants of this node look for cuts at ever longer
// intervals, until one finds a cut. Returns whether there are enough new cuts to solve the node
// again before branching.
static bool add_cuts(Context *ctx, const Node *node, Fork *fork) {
  enum { CUT_ROUNDS = 6, CUTS_WORTH_A_ROUND = 3 };
  if (is_zero_or_power_of_two(node->nodes_without_cuts))
    add_violated_cliques(ctx, &node->lp, node->level, &fork->model);
  int32_t cuts = fork->model.vertex_count - node->piece->model.vertex_count;
  fork->nodes_without_cuts = cuts > 0 ? 0 : max32(node->nodes_without_cuts + 1, 3);
  return node->branchings == 0 && node->depth < CUT_ROUNDS && cuts >= CUTS_WORTH_A_ROUND;
}

// Applies reduced-cost fixing. Returns whether it removes enough of the relaxation to solve the
// node again before branching.
static bool fix_costly_choices(const Node *node, Fork *fork) {
  int64_t removed = fix_by_reduced_cost(&node->lp, &node->exact, cutoff_of(node), &fork->implied);
  return removed > node->lp.share_count / 4;
}

// NOLINTNEXTLINE(misc-no-recursion): bounded by MAX_DEPTH.
static int64_t branch(Search *search, Node *node, Fork *fork) {
  fork->branchings++;
  return search->task->problem == PROBLEM_MHV ? branch_on_group(search, node, fork)
                                              : branch_on_vertex(search, node, fork);
}

static bool is_finished(Search *search, const Node *node) {
  return is_closed(node) || node->depth >= MAX_DEPTH || must_stop(search);
}

// NOLINTNEXTLINE(misc-no-recursion): bounded by MAX_DEPTH.
void descend(Search *search, Node *node) {
  Context *ctx = search->ctx;
  if (is_finished(search, node) || close_by_tables(search, node))
    return;
  if (is_large_root(node))
    search_near_best(search, node);
  if (is_finished(search, node))
    return;
  MemoryMark mark = memory_mark(ctx);
  Fork fork = {.model = node->piece->model, .branchings = node->branchings};
  bool cuts_may_close = add_cuts(ctx, node, &fork);
  if (!restriction_open(ctx, &fork.implied, &fork.model, NULL))
    return;
  bool has_shrunk = fix_costly_choices(node, &fork);
  int64_t bound = has_shrunk || cuts_may_close ? explore(search, node, &fork, &fork.implied)
                                               : branch(search, node, &fork);
  if (!failed(ctx))
    node->piece->bound = min64(node->piece->bound, max64(bound, cutoff_of(node)));
  memory_release(ctx, mark);
}
