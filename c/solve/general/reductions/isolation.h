// Isolating cuts, as for multiway cut (Dahlhaus, Johnson, Papadimitriou, Seymour and Yannakakis,
// 1994). Choose a color c, merge all other colors into one, and solve that two-color problem by a
// minimum cut. Giving c to every vertex on c's side of the cut never lowers the value of any
// coloring, so those vertices can be fixed.
#ifndef HAPPY_SOLVE_GENERAL_REDUCTIONS_ISOLATION_H
#define HAPPY_SOLVE_GENERAL_REDUCTIONS_ISOLATION_H

#include "solve/general/model/choice.h"

// Whether the vertices without a precolor lie far from the precolored ones on average, as in
// pictures and meshes. Only then are the flow-based methods worth their time. On other graphs an
// isolating cut contains little besides precolored vertices, and the relaxation converges quickly.
// Linear time.
bool has_long_distances(Context *ctx, const Graph *graph, const Task *task);

// Adds group (hyperedge) g to the flow network of the isolating cut for `color`. Vertices on the
// source's side of the cut get `color`.
void add_to_isolating_cut(Choice *choice, const Model *model, const int32_t *fixed, int32_t g,
                          int32_t color);

// `fixed` has a color or NONE for each vertex. Finds the minimum isolating cut for `color` that has
// the most vertices on that color's side, and changes their entries from NONE to `color`. Returns
// false on failure, or with no error when time runs out; nothing is fixed then.
bool isolate_color(Context *ctx, const Model *model, int32_t *fixed, int32_t color);

// The weight of the groups that have a member fixed to the color, and a member that is not.
int64_t weight_around(const Model *model, const int32_t *fixed, int32_t color);

#endif
