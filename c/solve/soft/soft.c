// The solver for soft happiness is a portfolio of methods. Local search, backtracking and three
// upper bounds take turns, and each round is 1.5 times as long as the last. A bound that is making
// progress gets longer turns. Each method other than local search is called a part.
#include "solve/soft/soft.h"

#include "base/memory.h"
#include "base/numbers.h"
#include "solve/algorithm.h"
#include "solve/soft/backtracking.h"
#include "solve/soft/cores.h"
#include "solve/soft/local_search.h"
#include "solve/soft/mixing.h"
#include "solve/soft/prices.h"
#include "solve/soft/spectrum.h"

#include <math.h>

// Backtracking and the core-guided search solve most small graphs within LEAST_WAIT steps. The
// spectral and Lagrangian bounds start only after that many steps. A browser compiles a WebAssembly
// function at its first call, so on small graphs it seldom has to compile the code of these two
// bounds.
enum { SMALL_GRAPH = 200, LEAST_WAIT = 1000000 };

typedef enum { BACKTRACKING, MIXING, PRICES, CORES, PART_COUNT } PartName;

typedef struct {
  void *state;     // NULL until the part is opened.
  MemoryMark mark; // The memory mark from just before the part was opened.
  bool has_left;
} Part;

typedef struct {
  SoftSearch *search;
  LocalSearch local;
  Part parts[PART_COUNT];
  bool are_prices_falling, are_cores_coming;
} Team;

// Whether the search has done `work` steps. Each part of the portfolio waits until the others have
// done about as much work as its own setup takes.
static bool is_due(const SoftSearch *search, int64_t work) {
  return search->work >= work;
}

static int64_t cell_count(const SoftSearch *search) {
  int64_t n = search->graph->vertex_count;
  return (n + search->graph->start[n]) * search->task->color_count;
}

static void turn_of_backtracking(Team *team, Part *part, int64_t work) {
  SoftSearch *search = team->search;
  if (!part->state && search->graph->vertex_count <= MOST_BACKTRACKED_VERTICES)
    part->state = backtracking_open(search);
  if (!part->state)
    return;
  // Backtracking does best on dense graphs, and the core-guided search on sparse ones, so this turn
  // grows with the mean degree. A backtracking step is several times quicker than a step of the
  // core-guided search, so at degree 10 or more the two get about equal time.
  int32_t n = search->graph->vertex_count;
  backtracking_advance(part->state, work * min32(60, 1 + 6 * search->graph->start[n] / n));
}

static void turn_of_mixing(Team *team, Part *part, int64_t work) {
  (void)work;
  SoftSearch *search = team->search;
  int64_t n = search->graph->vertex_count;
  if (n > MOST_SPECTRUM_VERTICES ||
      !is_due(search, LEAST_WAIT + 80 * (int64_t)search->graph->start[n] + n * n * n / 100))
    return;
  bound_by_mixing(search);
  part->has_left = true;
}

static void turn_of_prices(Team *team, Part *part, int64_t work) {
  SoftSearch *search = team->search;
  if (!part->state && is_due(search, LEAST_WAIT + 100 * cell_count(search)))
    part->state = prices_open(search);
  if (!part->state)
    return;
  team->are_prices_falling =
      prices_advance(part->state, team->are_prices_falling ? 4 * work : work / 8);
  round_shares(part->state, team->local.annealer.color);
  search_nearby(&team->local);
}

static void turn_of_cores(Team *team, Part *part, int64_t work) {
  SoftSearch *search = team->search;
  if (!part->state && is_due(search, 20 * cell_count(search)))
    part->state = cores_open(search);
  if (!part->state)
    return;
  // On a small graph annealing finds the optimum at once, and only the proof of optimality is still
  // needed. So the core-guided search, which can give that proof, gets a long turn.
  bool is_small = search->graph->vertex_count <= SMALL_GRAPH;
  int64_t bound = search->solution->upper_bound;
  bool found = cores_advance(part->state, is_small                 ? 8 * work
                                          : team->are_cores_coming ? work
                                                                   : work / 8);
  team->are_cores_coming =
      search->solution->upper_bound < bound || (found && !team->are_prices_falling);
}

// Drops a part of the portfolio that has run out of memory, so that the others can go on. Releasing
// its memory mark also frees the memory of the parts that were opened later, so those parts start
// again.
static void dismiss(Team *team, Part *part) {
  Context *ctx = team->search->ctx;
  memory_release(ctx, part->mark);
  for (Part *other = team->parts; other < team->parts + PART_COUNT; other++)
    other->state = other->mark >= part->mark ? NULL : other->state;
  part->has_left = true;
  team->search->is_short_of_memory = true;
  recover(ctx);
}

static void take_turns(Team *team) {
  static void (*const turns[PART_COUNT])(Team *, Part *, int64_t) = {
      turn_of_backtracking, turn_of_mixing, turn_of_prices, turn_of_cores};
  SoftSearch *search = team->search;
  for (int64_t work = 10000; !soft_must_stop(search, 0); work += work / 2) {
    search_locally(&team->local, work);
    for (int32_t i = 0; i < PART_COUNT && !soft_must_stop(search, 0); i++) {
      Part *part = &team->parts[i];
      if (part->has_left)
        continue;
      if (!part->state)
        part->mark = memory_mark(search->ctx);
      turns[i](team, part, work);
      if (search->ctx->error == ERROR_LIMIT_EXCEEDED)
        dismiss(team, part);
    }
  }
}

bool solve_soft(Context *ctx, const Task *task, Solution *solution) {
  const Graph *graph = task->source->graph;
  int32_t n = graph->vertex_count;
  Task untraced = *task;
  untraced.trace = NULL;
  double began_ms = elapsed_ms(ctx);
  if (!greedy_algorithm.solve(ctx, &untraced, solution))
    return false;
  solution->stats = (Stats){0};
  // Reserve time for recounting the coloring and writing the reply. The estimate is based on the
  // greedy algorithm's running time, since recounting and writing also make a few passes over the
  // graph.
  ctx->wind_down_ms = fmin(4 * (elapsed_ms(ctx) - began_ms), ctx->time_limit_ms / 3);
  MemoryMark mark = memory_mark(ctx);
  SoftSearch search = {.ctx = ctx, .task = task, .solution = solution};
  soft_prepare(&search);
  Team team = {&search, .local.front = ALLOCATE(ctx, int32_t, n), .are_prices_falling = true,
               .are_cores_coming = true};
  if (!soft_must_stop(&search, graph->start[n]) && annealer_open(&search, &team.local.annealer))
    take_turns(&team);
  memory_release(ctx, mark);
  solution->out_of_memory = ctx->error == ERROR_LIMIT_EXCEEDED;
  if (search.is_short_of_memory && solution->value < solution->upper_bound)
    solution->warning = "Parts of the search did not fit in the memory limit, and were left out.";
  return recover(ctx);
}
