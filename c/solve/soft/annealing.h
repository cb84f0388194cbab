// Simulated annealing on a smoothed count of unhappy vertices. Each unhappy vertex has a penalty
// (see Recipe), which the annealing tries to lower. A free vertex is one that is not precolored.
#ifndef HAPPY_SOLVE_SOFT_ANNEALING_H
#define HAPPY_SOLVE_SOFT_ANNEALING_H

#include "solve/soft/search.h"

// Describes a vertex's neighbors of one color: how many there are, and how the vertex's own color
// affects the sum of these neighbors' penalties.
typedef struct {
  int32_t count;
  int32_t pull; // How much their penalties fall if the vertex takes their color.
  int32_t hold; // How much their penalties rise if the vertex gives up their color.
} Around;

typedef struct {
  int32_t weight;     // Scales the vertex's penalty. With 0, its happiness is ignored.
  int32_t pull, hold; // The vertex's contributions to `pull` and `hold` in each neighbor's Around.
} Stake;

// The objective and the schedule of one annealing run. An unhappy vertex that needs k more matching
// neighbors has a penalty of `weight` × (`step` + min(k, `most_lacking`)).
typedef struct {
  int32_t step, most_lacking;
  float cohesion; // The reward for an edge within a color.
  // The penalty on large color classes. When `balance` equals `cohesion`, this penalty and the
  // reward for edges together are the modularity objective.
  float balance;
  float first_temperature, last_temperature;
  int32_t patience; // An unhappy vertex gains weight every `patience` sweeps, or never if 0.
  // When a vertex's change of color is rejected, it may be retried with nearby vertices changing
  // color too. The probability of that retry is `following` / (256 · the vertex's degree).
  int32_t following;
} Recipe;

typedef struct {
  SoftSearch *search;
  Recipe recipe;
  uint64_t random;
  int32_t *color;
  bool *is_in_use; // For each color, whether free vertices may take it.
  Stake *stakes;
  // cells[c][v] describes v's neighbors of color c. Only the `tracked` most frequent precolors have
  // an array, as many as fit in half the memory that is left. The other colors have NULL, and no
  // free vertex takes them.
  Around **cells;
  int32_t tracked;
  int64_t *volume; // For each color, the sum of its vertices' degrees.
  int32_t happy_count;
  int32_t *best_color; // The best coloring of the last run.
  int32_t best_count;
  int64_t work;
} Annealer;

bool annealer_open(SoftSearch *search, Annealer *annealer);

// Anneals from the annealer's present `color`, `is_in_use` and `stakes[v].weight`, and passes the
// best coloring of the run to soft_offer. Evaluating a move takes O(1). Making one takes O(degree)
// for each vertex whose Stake changes.
void anneal_softly(Annealer *annealer, Recipe recipe, int32_t sweeps);

#endif
