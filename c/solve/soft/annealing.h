// Simulated annealing on a smoothed count of unhappy vertices.
#ifndef HAPPY_SOLVE_SOFT_ANNEALING_H
#define HAPPY_SOLVE_SOFT_ANNEALING_H

#include "solve/soft/search.h"

// A vertex's neighbors of one color: their number, and how the vertex affects their penalties.
typedef struct {
  int32_t count;
  int32_t pull; // How much their penalties fall if the vertex joins them.
  int32_t hold; // How much they rise if it leaves them.
} Around;

typedef struct {
  int32_t weight;     // Scales the vertex's penalty. It is 0 if the vertex is given up.
  int32_t pull, hold; // What the vertex has added to each neighbor's Around.
} Stake;

// An unhappy vertex's penalty is its weight times the sum of `step` and the neighbors that it
// lacks, of which at most `most_lacking` count.
typedef struct {
  int32_t step, most_lacking;
  float cohesion; // The reward for an edge within a color.
  float balance;  // Penalizes large classes. When it equals `cohesion`, the two give modularity.
  float first_temperature, last_temperature;
  int32_t patience; // An unhappy vertex gains weight every `patience` sweeps, or never if 0.
  // A rejected move is retried as a cluster move, with probability following / (256 · degree).
  int32_t following;
} Recipe;

typedef struct {
  SoftSearch *search;
  Recipe recipe;
  uint64_t random;
  int32_t *color;
  bool *is_in_use; // For each color, whether free vertices may take it.
  Stake *stakes;
  // For each color, a cell for each vertex. Only the `tracked` most frequent precolors have cells,
  // as many as fit in half the memory that is left. The others have NULL, and are never in use.
  Around **cells;
  int32_t tracked;
  int64_t *volume; // For each color, the sum of its vertices' degrees.
  int32_t happy_count;
  int32_t *best_color; // The best coloring of the last run.
  int32_t best_count;
  int64_t work;
} Annealer;

bool annealer_open(SoftSearch *search, Annealer *annealer);

// Anneals from the annealer's present coloring, colors in use and weights. The search keeps the
// best coloring that this meets. Judging a move takes O(1), and making one O(degree) for each stake
// that changes.
void anneal_softly(Annealer *annealer, Recipe recipe, int32_t sweeps);

#endif
