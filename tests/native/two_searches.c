// Prints the clique-width of seeded random graphs twice: from the top, and from the middle.
#include "base/numbers.h"
#include "structure/width/exact/middle.h"

#include <stdio.h>

static double no_clock(void) {
  return 0;
}

static int32_t width_of(const BitGraph *graph, bool from_middle) {
  Context ctx;
  context_open(&ctx, no_clock);
  Effort effort = {.ctx = &ctx, .turn_ends = INT64_MAX};
  Verdict verdict = IMPOSSIBLE;
  int32_t width = 1;
  while (verdict == IMPOSSIBLE) {
    Decider decider;
    decider_open(&decider, &effort, graph, ++width);
    Goal whole = plain_goal(&decider, graph->all);
    verdict = from_middle ? decide_from_middle(&decider) : can_reach(&decider, &whole);
    decider_close(&decider);
  }
  return verdict == POSSIBLE ? width : NONE;
}

int main(void) {
  enum { GRAPHS = 400 };
  uint64_t random = 1;
  for (int32_t at = 0; at < GRAPHS; at++) {
    int32_t n = 11 + random_below(&random, 6);
    int32_t degree = 3 + random_below(&random, 4);
    BitGraph graph = {.all = bit(n) - 1};
    for (int32_t v = 0; v < n; v++) {
      for (int32_t u = 0; u < v; u++) {
        if (random_below(&random, n) >= degree)
          continue;
        graph.neighbors[u] |= bit(v);
        graph.neighbors[v] |= bit(u);
      }
    }
    printf("%d %d\n", width_of(&graph, false), width_of(&graph, true));
  }
  return 0;
}
