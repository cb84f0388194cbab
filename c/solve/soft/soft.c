// Local search, mixing, prices and cores take turns, each round half as long again as the last. A
// bound that gets somewhere has the longer turns.
#include "solve/soft/soft.h"

#include "base/memory.h"
#include "solve/algorithm.h"
#include "solve/soft/cores.h"
#include "solve/soft/local_search.h"
#include "solve/soft/mixing.h"
#include "solve/soft/prices.h"
#include "solve/soft/spectrum.h"

#include <math.h>

// The cores have closed most small graphs by LEAST_WAIT, so the other bounds need not be compiled.
enum { SMALL_GRAPH = 200, LEAST_WAIT = 1000000 };

typedef struct {
  SoftSearch *search;
  LocalSearch local;
  Prices *prices;
  Cores *cores;
  bool has_mixed, are_prices_falling, are_cores_coming;
} Team;

// A part joins once the others have done about as much work as it needs to get started.
static bool is_due(SoftSearch *search, int64_t work) {
  return search->work >= work && !soft_must_stop(search, 0);
}

static int64_t size_of(const SoftSearch *search) {
  int64_t n = search->graph->vertex_count;
  return (n + search->graph->start[n]) * search->task->color_count;
}

static void turn_of_mixing(Team *team) {
  SoftSearch *search = team->search;
  int64_t n = search->graph->vertex_count;
  if (team->has_mixed || n > MOST_SPECTRUM_VERTICES ||
      !is_due(search, LEAST_WAIT + 80 * (int64_t)search->graph->start[n] + n * n * n / 100))
    return;
  bound_by_mixing(search);
  team->has_mixed = true;
}

static void turn_of_prices(Team *team, int64_t work) {
  SoftSearch *search = team->search;
  if (!team->prices && is_due(search, LEAST_WAIT + 100 * size_of(search)))
    team->prices = prices_open(search);
  if (!team->prices || soft_must_stop(search, 0))
    return;
  team->are_prices_falling =
      prices_advance(team->prices, team->are_prices_falling ? 4 * work : work / 8);
  round_shares(team->prices, team->local.annealer.color);
  search_nearby(&team->local);
}

static void turn_of_cores(Team *team, int64_t work) {
  SoftSearch *search = team->search;
  if (!team->cores && is_due(search, 20 * size_of(search)))
    team->cores = cores_open(search);
  if (!team->cores)
    return;
  // On a small graph only the cores are still needed, since annealing has the optimum at once.
  bool is_small = search->graph->vertex_count <= SMALL_GRAPH;
  int64_t bound = search->solution->upper_bound;
  bool found = cores_advance(team->cores, is_small                 ? 8 * work
                                          : team->are_cores_coming ? work
                                                                   : work / 8);
  team->are_cores_coming =
      search->solution->upper_bound < bound || (found && !team->are_prices_falling);
}

static void take_turns(Team *team) {
  for (int64_t work = 10000; !soft_must_stop(team->search, 0); work += work / 2) {
    search_locally(&team->local, work);
    turn_of_mixing(team);
    turn_of_prices(team, work);
    turn_of_cores(team, work);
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
  // The recount and the reply are a few passes over the graph, as greedy was.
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
  return recover(ctx);
}
