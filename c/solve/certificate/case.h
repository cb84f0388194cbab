// A case of a proof by case analysis: the original groups, with the precolored vertices and
// possibly others fixed. Unlike a node of the search, a case has no reduction rules applied, so a
// checker needs only the original graph.
#ifndef HAPPY_SOLVE_CERTIFICATE_CASE_H
#define HAPPY_SOLVE_CERTIFICATE_CASE_H

#include "solve/general/search/node.h"

typedef struct {
  Model whole;
  int32_t *fixed;      // A color or NONE for each vertex.
  bool *dropped;       // For each group: whether the case supposes it unhappy.
  const int32_t *best; // The solution's coloring, from which relaxations start.
  int32_t *local;      // Scratch for build_rest; NONE between uses.
} Case;

// The model that remains of some of a case's groups, once the fixed vertices are removed.
typedef struct {
  Piece piece;
  int32_t *vertex; // For each vertex of the piece, its number in the graph.
  int32_t *group;  // For each group of the piece, its number in the case's `whole` model.
  int64_t earned;  // The weight of the groups whose members are all fixed to one color.
} Rest;

// The case with only the precolors fixed. The task's edges must be listed.
bool case_open(Context *ctx, Case *present, const Task *task, const int32_t *best);

// Returns the common color of a group's fixed members (NONE, a color or MIXED), and sets
// `free_count` to the number of its other members. A dropped group counts as MIXED.
int32_t common_fixed_color(const Case *present, int32_t g, int32_t *free_count);

// Whether a group that is not MIXED is happy in every coloring: either all its members are fixed,
// or it has just one member.
static inline bool is_surely_happy(int32_t common, int32_t free_count) {
  return free_count == 0 || (free_count == 1 && common == NONE);
}

// Builds the Rest of the listed groups. Keeps the order of the groups and of their members, which
// the certificate's checker relies on.
bool build_rest(Context *ctx, Case *present, const int32_t *groups, int32_t count, Rest *rest);

// Warm-starts `lp`, the relaxation of `rest`, from `larger_lp`, the relaxation of `larger`. `rest`
// must come from `larger` by fixing vertices and dropping groups.
bool start_from_larger(Context *ctx, Case *present, const Rest *rest, Relaxation *lp,
                       const Rest *larger, const Relaxation *larger_lp);

// A `checkpoint` callback that never stops the search. It is for searches that only tighten bounds.
bool never_stop(Search *search);

#endif
