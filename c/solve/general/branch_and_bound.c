// Branch and bound with LP bounds: the exact solver for any graph. It turns the graph into a model
// made of groups: sets of vertices that are happy, and earn a weight, if they all have one color.
// It reduces the model, splits it into connected components, called pieces, and searches each piece
// (see search/tree.c). It is an anytime algorithm: at a time or memory limit it returns its best
// coloring and bound.
#include "solve/algorithm.h"
#include "solve/baseline.h"
#include "solve/general/heuristics/annealing.h"
#include "solve/general/heuristics/expansion.h"
#include "solve/general/heuristics/rounding.h"
#include "solve/general/reductions/isolation.h"
#include "solve/general/search/opening.h"
#include "solve/general/search/tree.h"
#include "solve/soft/soft.h"
#include "solve/twins.h"

#include <assert.h>
#include <math.h>
#include <string.h>

typedef struct {
  Search search;
  Solution *solution;
  Model model;
  int64_t unit; // The weights' greatest common divisor, which the model is divided by.
  Opening opening;
  Split split;
  // Sums over all pieces (connected components) except the piece of `root`: `value` adds up their
  // best values, and `bound` their upper bounds. Both sums also include the weight of the happy
  // groups outside all pieces.
  int64_t value, bound;
  Node *root; // The root node of the piece being searched, or NULL.
  bool branching;
  int64_t next_improvement;
} Solver;

static int64_t divide_by_common_unit(Model *model) {
  int64_t unit = 0;
  for (int32_t g = 0; g < model->group_count && unit != 1; g++) {
    for (int64_t other = model->weight[g]; other != 0;) {
      int64_t rest = unit % other;
      unit = other;
      other = rest;
    }
  }
  for (int32_t g = 0; g < model->group_count && unit > 1; g++)
    model->weight[g] /= unit;
  return max64(unit, 1);
}

static int64_t total_bound(const Solver *solver) {
  int64_t of_pieces = solver->bound + (solver->root ? solver->root->piece->bound : 0);
  return solver->unit * min64(of_pieces, solver->opening.bound / solver->unit);
}

// Writes the best coloring and bound to solver->solution. An interrupted search may have left some
// pieces with a poor coloring. In that case, if most vertices are far from the precolored ones,
// this also tries growing regions from the vertices with fixed colors. A finished search skips that
// attempt, so that its coloring does not depend on the clock.
static bool write_solution(Solver *solver, bool is_interrupted) {
  Solution *solution = solver->solution;
  if (!lift_coloring(solver->search.ctx, &solver->split, solver->model.vertex_count,
                     solution->color))
    return false;
  solution->value = solver->unit * model_value(&solver->model, solution->color);
  solution->upper_bound = total_bound(solver);
  if (is_interrupted && solver->search.has_long_distances &&
      !try_flooding(solver->search.ctx, solver->search.task, &solver->opening, solution))
    return false;
  assert(solution->value <= solution->upper_bound);
  return true;
}

// Whether the gap between bound and value is too wide for branching to close. Branching can close a
// gap as large as the weight of a few groups (hyperedges), but not of dozens. Wide gaps occur where
// few vertices can be happy.
static bool is_out_of_reach(const Solver *solver) {
  enum { GROUPS_OUT_OF_REACH = 30 };
  const Piece *piece = solver->root->piece;
  int64_t mean_weight = model_total_weight(&piece->model) / piece->model.group_count;
  return solver->branching && piece->bound - piece->value > GROUPS_OUT_OF_REACH * mean_weight;
}

// A long search spends part of its work on local search, since a better coloring prunes more nodes.
// This runs one α-expansion (a move that recolors the best set of vertices to one color), and then
// simulated annealing. The expansion helps when two colors are almost equally good for a large
// region, since the relaxation is slow to choose between them.
static void improve_root(Solver *solver) {
  Search *search = &solver->search;
  Context *ctx = search->ctx;
  Node *root = solver->root;
  const Model *model = &root->piece->model;
  memcpy(root->trial, root->piece->color, (size_t)model->vertex_count * sizeof *root->trial);
  int64_t work = is_out_of_reach(solver) ? 2 * search->work : search->work / 16;
  if (expand_color(ctx, model, strongest_challenger(ctx, &root->lp, root->trial), root->trial) &&
      anneal(ctx, model, root->trial, work, &search->random))
    offer_trial(search, root);
  solver->next_improvement = 3 * search->work + 1;
}

static bool is_due_for_local_search(const Solver *solver) {
  enum { STEPS_BEFORE_LOCAL_SEARCH = 90 };
  const Node *root = solver->root;
  return root && solver->search.work >= solver->next_improvement &&
         (root->steps >= STEPS_BEFORE_LOCAL_SEARCH || solver->branching);
}

static bool checkpoint(Search *search) {
  Solver *solver = (Solver *)search;
  const Task *task = search->task;
  if (is_due_for_local_search(solver))
    improve_root(solver);
  if (task->observer && task->observer->due(task->observer) && write_solution(solver, true))
    task->observer->report(task->observer, solver->solution);
  int64_t value = solver->value + (solver->root ? solver->root->piece->value : 0);
  int64_t bound = total_bound(solver);
  assert(solver->unit * value <= bound);
  return solver->unit * value == bound || is_decided(task, solver->unit * value, bound);
}

// When most vertices are far from the precolored ones, the LP relaxation converges slowly, while a
// few rounds of α-expansion come close to the optimum. So the search starts from the coloring that
// α-expansion finds.
static void start_by_expansion(Search *search, Node *root) {
  Piece *piece = root->piece;
  expand_all_colors(search->ctx, &piece->model, piece->color);
  piece->value = model_value(&piece->model, piece->color);
}

static void work_on(Solver *solver, Node *root, void (*work)(Search *, Node *)) {
  solver->root = root;
  solver->value -= root->piece->value;
  solver->bound -= root->piece->bound;
  // Each piece (component) starts afresh, so that its coloring does not depend on the others.
  solver->search.work = solver->next_improvement = 0;
  solver->search.random = 0;
  work(&solver->search, root);
  solver->value += root->piece->value;
  solver->bound += root->piece->bound;
  solver->root = NULL;
}

// Records the first decisions in `given`. Precolored vertices keep their colors, and minimum cuts
// may fix the colors of more vertices (see search/opening.h). Then twins (vertices with the same
// neighbors) are required to have equal colors. Twins come last, so that find_twins can treat the
// vertices that the cuts fixed as precolored.
static bool restrict_at_start(Context *ctx, const Task *task, Solver *solver, Restriction *given) {
  const Graph *graph = task->source->graph;
  size_t size = (size_t)graph->vertex_count * sizeof *given->fixed;
  if (!restriction_open(ctx, given, &solver->model, NULL))
    return false;
  memcpy(given->fixed, task->precolor, size);
  solver->opening = (Opening){.fixed = given->fixed, .bound = task_total(task)};
  solver->search.has_long_distances = has_long_distances(ctx, graph, task);
  if (solver->search.has_long_distances &&
      !play_opening(ctx, task, &solver->model, &solver->opening, solver->solution))
    return false;
  Task rest = *task;
  rest.precolor = given->fixed;
  const int32_t *first_twin = find_twins(ctx, &rest, graph);
  if (first_twin)
    memcpy(given->tied_to, first_twin, size);
  return first_twin != NULL;
}

// Whether there is time to reduce and split the model, which cannot be interrupted. The estimate
// for that work is the time spent since `began_ms`. If the slow minimum cuts of search/opening.h
// were made, that time is no guide, and the estimate is 0.
static bool has_time_to_reduce(const Context *ctx, const Solver *solver, double began_ms) {
  double expected_ms = solver->opening.made_cuts ? 0 : elapsed_ms(ctx) - began_ms;
  return elapsed_ms(ctx) + expected_ms < ctx->time_limit_ms;
}

static bool answer_at_once(Context *ctx, const Task *task, const Solver *solver) {
  Solution *solution = solver->solution;
  Task untraced = *task;
  untraced.trace = NULL;
  if (!greedy_algorithm.solve(ctx, &untraced, solution))
    return false;
  solution->upper_bound = min64(solution->upper_bound, solver->opening.bound);
  return !solver->search.has_long_distances || try_flooding(ctx, task, &solver->opening, solution);
}

static bool make_pieces(Context *ctx, Solver *solver, Restriction *given) {
  solver->unit = divide_by_common_unit(&solver->model);
  if (!split_model(ctx, &solver->model, given, &solver->split))
    return false;
  solver->value = solver->bound = solver->split.earned;
  for (int32_t p = 0; p < solver->split.piece_count; p++) {
    Piece *piece = &solver->split.pieces[p];
    if (!color_uniformly(ctx, &piece->model, piece->color))
      return false;
    piece->value = model_value(&piece->model, piece->color);
    solver->value += piece->value;
    solver->bound += piece->bound;
  }
  return true;
}

// Computes a first bound for every piece (component) before branching in any piece, so that one
// hard piece cannot use up the time that the others need.
static void search_pieces(Context *ctx, Solver *solver) {
  Node **open = ALLOCATE(ctx, Node *, solver->split.piece_count);
  int32_t open_count = 0;
  for (int32_t p = 0; p < solver->split.piece_count && !must_stop(&solver->search); p++) {
    MemoryMark mark = memory_mark(ctx);
    Node *root = ALLOCATE(ctx, Node, 1);
    if (!root)
      return;
    root->piece = &solver->split.pieces[p];
    if (solver->opening.made_cuts && root->piece->model.color_count > 2)
      work_on(solver, root, start_by_expansion);
    work_on(solver, root, visit);
    if (is_closed(root))
      memory_release(ctx, mark);
    else
      open[open_count++] = root;
  }
  solver->branching = true;
  for (int32_t i = 0; i < open_count && !must_stop(&solver->search); i++)
    work_on(solver, open[i], descend);
}

static bool solve(Context *ctx, const Task *task, Solution *solution) {
  if (task->problem == PROBLEM_SOFT)
    return solve_soft(ctx, task, solution);
  Solver solver = {
      .search = {.ctx = ctx, .task = task, .stats = &solution->stats, .checkpoint = checkpoint},
      .solution = solution};
  double began_ms = elapsed_ms(ctx);
  const Graph *graph = source_graph(ctx, task->source);
  Restriction given;
  if (!graph || !model_of_graph(ctx, &solver.model, graph, task) ||
      !restrict_at_start(ctx, task, &solver, &given))
    return false;
  if (!has_time_to_reduce(ctx, &solver, began_ms))
    return answer_at_once(ctx, task, &solver);
  if (!make_pieces(ctx, &solver, &given))
    return false;
  // Reserves time to compute the final bound, score the coloring and write the answer. These take a
  // few passes over the graph, so the time spent so far serves as an estimate. If a minimum cut was
  // made for each color, that time covers many more passes, and is scaled down.
  double passes_ms =
      (elapsed_ms(ctx) - began_ms) / (solver.opening.made_cuts ? fmin(task->color_count, 4) : 1);
  ctx->wind_down_ms = fmin(passes_ms, ctx->time_limit_ms / 3);
  MemoryMark mark = memory_mark(ctx);
  out_of_time(ctx, membership_count(&solver.model));
  search_pieces(ctx, &solver);
  memory_release(ctx, mark);
  solution->out_of_memory = ctx->error == ERROR_LIMIT_EXCEEDED;
  return recover(ctx) && write_solution(&solver, ctx->expired);
}

// Estimates the fraction of the model that remains once groups (hyperedges) with two different
// precolors are dropped. In MHV the remaining groups tend to be the small ones, so the model
// shrinks more than the number of groups does. Squaring the fraction of groups that remain allows
// for that.
static double share_left(Context *ctx, const Task *task) {
  if (task->problem != PROBLEM_MHV)
    return 1;
  int32_t *common = source_common_colors(ctx, task->source, task->precolor);
  double hopeful = common ? (double)count_hopeful_vertices(task, common) : 0;
  memory_free(ctx, common);
  return hopeful * hopeful /
         fmax(1, (double)task->source->vertex_count * task->source->vertex_count);
}

static bool estimate(Context *ctx, const Task *task, Estimate *out) {
  double size = (double)task->source->edge_count + task->source->vertex_count;
  double per_item = 100 + (100 + 40 * fmin(task->color_count, 50)) * share_left(ctx, task);
  return !failed(ctx) && source_can_list(ctx, task->source) &&
         estimated(out, per_item * size, "it takes any graph and needs no structure");
}

const Algorithm branch_and_bound_algorithm = {
    "branch-and-bound", TAKES_MHV | TAKES_MHE | TAKES_SOFT, true, estimate, solve};
