// Reduced-cost fixing. A group is a set of vertices, and is happy if they all have one color. In
// each color c, each group divides its weight into shares for its members, and load[v,c] is the sum
// that vertex v receives (see relaxation.h). A coloring that gives each v the color k(v) is worth
// at most Σ_v load[v,k(v)]. The dual bound is the sum of every vertex's largest load. So giving
// vertex v the color c lowers the dual bound by the reduced cost
//
//   max_d load[v,d] - load[v,c].
//
// `cutoff` is the value to beat, and `spare` is the dual bound minus (cutoff + 1). A choice of
// colors for one or more vertices is "affordable" if their reduced costs sum to at most `spare`. A
// coloring that beats the cutoff makes only affordable choices.
#include "solve/general/reductions/reduced_cost.h"

enum { SEVERAL = -3 };

static int32_t also(int32_t possible, int32_t color) {
  return possible == DROPPED ? color : SEVERAL;
}

// Returns the vertex's only color with a reduced cost of at most `spare`, or SEVERAL if it has more
// than one.
static int32_t affordable_color(const Relaxation *lp, const ExactBound *bound, int32_t v,
                                int64_t spare) {
  if (bound->largest[v] <= spare)
    return SEVERAL;
  int32_t possible = DROPPED;
  for (int32_t i = 0; i < lp->color_count[v] && possible != SEVERAL; i++) {
    if (bound->largest[v] - bound->load[slot_of(lp, v, i)] <= spare)
      possible = also(possible, color_at(lp, v, i));
  }
  return possible;
}

// Returns the only color whose reduced costs, summed over the group's members, are at most `spare`,
// SEVERAL if there are more, or DROPPED if there is none.
static int32_t affordable_happiness(const Relaxation *lp, const ExactBound *bound, int32_t g,
                                    int64_t spare) {
  const Model *model = lp->model;
  int32_t possible = DROPPED;
  for (int32_t c = first_color(model, g); c < end_color(model, g) && possible != SEVERAL; c++) {
    int64_t lost = 0;
    for (int32_t i = 0; i < group_size(model, g); i++)
      lost += bound->largest[members_of(model, g)[i]] - bound->load[slot_in_group(lp, g, i, c)];
    if (lost <= spare)
      possible = also(possible, c);
  }
  return possible;
}

// Whether a pair (an unforced group of two vertices) is happy in every coloring that beats the
// cutoff. If the pair is unhappy, the bound loses its members' shares of its weight, whichever
// colors they take, and that loss may exceed `spare`. The test can succeed only for a pair that
// weighs more than `spare`, so it helps when weights are very unequal.
static bool must_be_happy(const Relaxation *lp, const ExactBound *bound, int32_t g, int64_t spare) {
  const Model *model = lp->model;
  if (!is_pair(model, g) || model->weight[g] * bound->scale <= spare)
    return false;
  int64_t least_lost[2] = {INT64_MAX, INT64_MAX};
  for (int32_t c = 0; c < model->color_count; c++) {
    const int64_t *shares = exact_shares(bound, lp, g, c);
    for (int32_t i = 0; i < 2; i++) {
      int64_t earned = bound->load[slot_in_group(lp, g, i, c)] - shares[i];
      least_lost[i] = min64(least_lost[i], bound->largest[members_of(model, g)[i]] - earned);
    }
  }
  return least_lost[0] + least_lost[1] > spare;
}

int64_t fix_by_reduced_cost(const Relaxation *lp, const ExactBound *bound, int64_t cutoff,
                            Restriction *restriction) {
  const Model *model = lp->model;
  int64_t spare = bound->total - (cutoff + 1) * bound->scale;
  for (int32_t v = 0; v < model->vertex_count; v++) {
    int32_t color = affordable_color(lp, bound, v, spare);
    if (color >= 0)
      fix_vertex(restriction, v, color);
  }
  int64_t removed = 0;
  for (int32_t g = 0; g < model->group_count; g++) {
    int32_t size = group_size(model, g);
    int32_t color = affordable_happiness(lp, bound, g, spare);
    bool is_tied = must_be_happy(lp, bound, g, spare);
    if (color == SEVERAL && !is_tied)
      continue;
    if (model->forced[g] == NONE)
      removed += (int64_t)LANES * lp->plane_count * (size == 2 ? 1 : size);
    else if (color == DROPPED && size > 1)
      removed += size;
    if (color != SEVERAL)
      restriction->forced[g] = color;
    if (is_tied)
      make_group_happy(restriction, model, g);
  }
  return removed;
}
