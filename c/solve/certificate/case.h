// A case of a proof by case analysis: the original groups, with the precolored vertices and
// possibly others fixed. Unlike a node of the search, a case has no reduction rules applied, so a
// checker needs only the original graph.
//
// A group is a set of vertices that is happy, and earns its weight, if they all have one color. A
// vertex is fixed if the case gives it a color.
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

// Sets `present` to the case in which only the precolored vertices are fixed. `task->source->graph`
// must be set; source_graph sets it.
bool case_open(Context *ctx, Case *present, const Task *task, const int32_t *best);

// Returns the color that group g's fixed members have in common. Returns NONE if no member is
// fixed, and MIXED if their colors differ or `dropped[g]` is set. Sets `free_count` to the number
// of members that are not fixed.
int32_t common_fixed_color(const Case *present, int32_t g, int32_t *free_count);

// Whether a group is happy in every coloring: either all its members are fixed, or it has just one
// member. The arguments come from common_fixed_color, and `common` must not be MIXED.
static inline bool is_surely_happy(int32_t common, int32_t free_count) {
  return free_count == 0 || (free_count == 1 && common == NONE);
}

// Fills `rest` with what remains of the `count` groups in `groups`. Keeps the order of the groups
// and of their members, which the certificate's checker relies on.
bool build_rest(Context *ctx, Case *present, const int32_t *groups, int32_t count, Rest *rest);

// Warm-starts `lp`, the relaxation of `rest`, from `larger_lp`, the relaxation of `larger`. `rest`
// must come from `larger` by fixing vertices and dropping groups.
bool start_from_larger(Context *ctx, Case *present, const Rest *rest, Relaxation *lp,
                       const Rest *larger, const Relaxation *larger_lp);

// A `checkpoint` callback that never stops the search. It is for searches that only tighten bounds.
bool never_stop(Search *search);

#endif
