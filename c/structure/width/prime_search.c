#include "structure/width/prime_search.h"

#include "base/numbers.h"
#include "structure/classes/chordal.h"
#include "structure/width/exact/stages.h"
#include "structure/width/hard_cores.h"
#include "structure/width/local/annealing.h"

#include <assert.h>

typedef struct PrimeSearch {
  Effort *effort;
  Prime *prime;
  int32_t round;
  // The base amount of work that each method gets in a round. It grows by half each round.
  int64_t turn;
  uint64_t random;
  Matrix matrix;
  Thinning thinning;
  Decider decider; // The exact search on the whole of prime->graph.
  CoreSearch cores;
  // These detect a graph that needs too many labels for simulated annealing. `most_reached` is the
  // most vertices that anneal_afresh has fitted into its tree. `idle_rounds` counts the consecutive
  // rounds in which that number did not rise and the best plan needed more than MAX_BITS labels.
  int32_t most_reached, idle_rounds;
} PrimeSearch;

static bool is_open(const PrimeSearch *s, int32_t width) {
  return s->cores.bound->labels < width && s->prime->best.width >= width && charge(s->effort, 0);
}

static void try_one_label_fewer(PrimeSearch *s, int32_t width) {
  Prime *prime = s->prime;
  if (s->decider.width != width - 1) {
    BitGraph graph = bit_graph_of(&prime->graph);
    decider_close(&s->decider);
    decider_open(&s->decider, s->effort, &graph, width - 1);
  }
  begin_turn(s->effort, 5 * s->turn);
  Verdict verdict = decide(&s->decider);
  if (verdict == IMPOSSIBLE)
    raise_bound(s->cores.bound, width, SHOWN_BY_SEARCH, NULL, prime->graph.vertex_count,
                prime->original);
  if (verdict == POSSIBLE && write_plan(&s->decider, &prime->best.plan))
    prime->best.width = width - 1;
  if (verdict != UNDECIDED)
    decider_close(&s->decider);
}

static void anneal(PrimeSearch *s, int64_t work) {
  Prime *prime = s->prime;
  int64_t per_rotation = 100 + 20 * min32(prime->best.width, 16);
  Annealing task = {s->effort, &s->matrix, &s->random,
                    work / per_rotation / prime->graph.vertex_count, &prime->best};
  int32_t reached = anneal_afresh(&task, &s->thinning);
  anneal_best(&task);
  bool has_hope = prime->best.width <= MAX_BITS || reached > s->most_reached;
  s->idle_rounds = has_hope ? 0 : s->idle_rounds + 1;
  s->most_reached = max32(s->most_reached, reached);
}

static void try_cores(PrimeSearch *s, int32_t width) {
  const Graph *graph = &s->prime->graph;
  const int32_t *order = s->thinning.order;
  int32_t around[MAX_BITS];
  if (s->round % 2 == 1 &&
      order_around(s->effort->ctx, graph,
                   order[random_below(&s->random, min32(graph->vertex_count, MAX_BITS))], around))
    order = around;
  shrink_cores(&s->cores, order, width, s->turn / 2);
  climb_cores(&s->cores, order, width, s->turn);
}

// A chordless cycle of seven or more vertices needs four labels. Such a cycle may be the only
// induced subgraph that needs four, and may have too many vertices for the exact search.
static void look_for_long_cycle(Context *ctx, const Prime *prime, Bound *bound) {
  enum { SHORTEST = 7, LABELS = 4 };
  MemoryMark mark = memory_mark(ctx);
  LexOrder lex;
  Witness hole = {0};
  if (bound->labels < LABELS && search_lexicographically(ctx, &prime->graph, &lex) &&
      lex.culprit != NONE && find_hole(ctx, &prime->graph, &lex, &hole) && hole.count >= SHORTEST)
    raise_bound(bound, LABELS, SHOWN_BY_CYCLE, hole.vertices, hole.count, prime->original);
  memory_release(ctx, mark);
}

static void open_search(Effort *effort, Prime *prime, Bound *bound) {
  const int64_t FIRST_TURN_PER_VERTEX = 20000;
  Context *ctx = effort->ctx;
  int32_t n = prime->graph.vertex_count;
  PrimeSearch *s = prime->search = ALLOCATE(ctx, PrimeSearch, 1);
  if (!s)
    return;
  *s = (PrimeSearch){
      .effort = effort,
      .prime = prime,
      .turn = FIRST_TURN_PER_VERTEX * n,
      .cores = {
          .effort = effort, .matrix = &s->matrix, .original = prime->original, .bound = bound}};
  if (n > MAX_BITS)
    look_for_long_cycle(ctx, prime, bound);
  if (n <= MAX_MATRIX_VERTICES && matrix_open(ctx, &prime->graph, &s->matrix))
    s->thinning = (Thinning){ALLOCATE(ctx, int32_t, n), ALLOCATE(ctx, int32_t, n)};
}

bool search_one_round(Effort *effort, Prime *prime, int32_t width, Bound *bound) {
  enum { MOST_IDLE_ROUNDS = 3 };
  assert(bound->labels < width && width <= prime->best.width);
  if (!prime->search)
    open_search(effort, prime, bound);
  PrimeSearch *s = prime->search;
  if (failed(effort->ctx) || !s->matrix.bits || s->idle_rounds == MOST_IDLE_ROUNDS)
    return false;
  bool is_small = prime->graph.vertex_count <= MAX_BITS;
  if (is_small)
    try_one_label_fewer(s, width);
  if (is_open(s, width) && thin_out(effort, &s->matrix, &s->random, &s->thinning)) {
    anneal(s, is_small ? s->turn / 4 : s->turn);
    try_cores(s, min32(width, prime->best.width));
    s->round++;
    s->turn += s->turn / 2;
  }
  return true;
}
