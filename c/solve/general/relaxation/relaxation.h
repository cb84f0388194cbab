// The linear programming relaxation of the model, and its Lagrangian dual. A group is a set of
// vertices, and is happy if they all have one color. A "forced" group can be happy in only one
// given color. Group g has the weight w[g], and c runs over the colors that g can be happy in.
// x[v,c] is how much vertex v has color c, and y[g,c] is how much group g is happy in color c:
//
//   maximize    Σ_g Σ_c w[g] y[g,c]
//   subject to  y[g,c] ≤ x[v,c]            for each member v of g
//               Σ_c x[v,c] = 1, x ≥ 0      for each vertex v
//
// For MHE this is the relaxation of multiway cut by Călinescu, Karloff and Rabani (2000). Only x is
// stored, since y[g,c] is the least x[v,c] of g's members. The "level" of g is Σ_c y[g,c].
//
// Giving each constraint y[g,c] ≤ x[v,c] the Lagrange multiplier w[g] s[g,v,c] decomposes the
// problem by vertex (dual decomposition):
//
//   minimize    Σ_v max_c load[v,c],       where load[v,c] = Σ_{g ∋ v} w[g] s[g,v,c]
//   subject to  Σ_v s[g,v,c] = 1, s ≥ 0    for each group g and color c
//
// We call s the "shares": in each color, a group divides its weight among its members, and a
// vertex's "load" is the total that it receives. Any feasible shares give an upper bound on the
// best coloring, and the best shares give the value of the LP. step.c solves both programs
// together.
//
// Layout. A slot is the array position of one pair of a vertex and a color. A vertex in some
// unforced group is "dense", and has a slot for every color. A plane holds four colors of all dense
// vertices, and the shares of unforced groups are stored in planes too. A pass works on one plane
// at a time, so that its random accesses stay within the cache. The other vertices are "sparse",
// and have slots only for the colors that their groups are forced to. Sparse vertices and forced
// groups are stored in blocks of four, one in each SIMD lane. Groups of one member have no
// variables, and only add constants to the loads.
#ifndef HAPPY_SOLVE_GENERAL_RELAXATION_RELAXATION_H
#define HAPPY_SOLVE_GENERAL_RELAXATION_RELAXATION_H

#include "base/lanes.h"
#include "solve/general/model/model.h"

// Stands for infinity in padding lanes, so that they never affect a maximum or a projection.
#define FAR 1e9F

// A group of two that can be happy in any color. Only the first member's shares of its weight are
// stored.
typedef struct {
  // The members' indexes among the dense vertices (those with a variable for every color).
  int32_t first, second;
  float weight;
} Pair;

// A group of three or more members that can be happy in any color.
typedef struct {
  int32_t size;
  float weight;
} Wide;

typedef struct {
  int32_t size;
  Lanes stiffness; // Each vertex's step size is 1 / (primal_weight * stiffness).
} VertexBlock;

typedef struct {
  int32_t size;
  Lanes weight, reach; // `reach` is 1 / size, and the step size is primal_weight * reach.
} GroupBlock;

// The values that a pass over the groups reads and writes, for four slots (pairs of a vertex and a
// color). They are side by side so that they share a cache line.
typedef struct {
  Lanes extrapolated; // 2x' - x, where x' is x after its step.
  Lanes load;
} Exchange;

typedef struct {
  const Model *model;
  double unit;     // The largest weight. The floats hold weights in this unit.
  double constant; // The total subtracted from all vertices' loads; see `base`.
  int32_t plane_count;

  int32_t dense_count, dense_end, vertex_block_count;
  // The number of slots: array positions for pairs of a vertex and a color. One more slot, after
  // these, is a dummy for the padding of group blocks.
  int32_t slot_count;
  int32_t *first_slot;  // For each vertex, the slot of its first color.
  int32_t *color_count; // For each vertex, how many slots it has.
  int32_t *slot_color;  // The color of each slot from dense_end on, at slot - dense_end.
  // For each entry of model->member: the member's slot in the group's forced color, or for an
  // unforced group the member's first slot.
  int32_t *member_slot;
  float *dense_stiffness, *dense_threshold;
  VertexBlock *vertex_blocks;
  float *x, *x_anchor;
  Exchange *exchange;
  // For each slot (a vertex and a color): the weight that groups of one member give the vertex in
  // that color, minus the most that they give it in any color.
  float *base;

  int32_t pair_count, wide_count, group_block_count, share_count;
  // In `share`, the forced groups come first, up to `forced_end`. The unforced groups follow, with
  // `share_plane` floats for each plane (four colors).
  int32_t forced_end, share_plane;
  Pair *pairs;
  Wide *wide;
  // The members of each group in `wide` in turn, as indexes among the dense vertices.
  int32_t *wide_member;
  GroupBlock *group_blocks;
  int32_t *block_slot;  // For each share of the group blocks, its slot as an exchange_index.
  int32_t *first_share; // For each group of two or more, where its shares begin in `share`.
  // `share` holds the dual variables, and `share_anchor` a copy that the iteration pulls them
  // toward (see step.c). Each is a member's share of a group's weight in one color, and the shares
  // of a group in one color sum to 1.
  float *share, *share_anchor;
  Lanes *scratch;

  float primal_weight; // Multiplies the step size of the shares, and divides that of x.
} Relaxation;

// Allocates and lays out the relaxation. Every group g with model->forced[g] == NONE must have two
// or more members.
bool relaxation_open(Context *ctx, Relaxation *lp, const Model *model);

// Starts with each group's weight shared equally among its members, and with x set to the given
// coloring.
void relaxation_start_cold(Relaxation *lp, const int32_t *color, bool has_long_distances);

// Maps a model to the parent model that it was derived from, for a warm start.
typedef struct {
  const Relaxation *parent;
  // For each vertex of the parent, its image: the vertex or fixed color that it became (see
  // restriction.h). This model's vertex v has the image first_vertex + v.
  const int32_t *image;
  int32_t first_vertex;
  const int32_t *source;  // For each vertex, a vertex of the parent that it came from, or NONE.
  const int32_t *origin;  // For each group, the parent's group that it came from.
  const int32_t *palette; // The parent's number for each color.
} Lineage;

bool relaxation_start_warm(Context *ctx, Relaxation *lp, const Lineage *lineage);

// Runs `steps` gradient steps, or fewer if time runs out. Afterwards x and the shares are feasible.
void relaxation_iterate(Context *ctx, Relaxation *lp, int32_t steps, bool warm);
void relaxation_sum_loads(Relaxation *lp);

// The dual bound in floating point. It only guides the search; exact_bound.h gives the proven one.
double relaxation_estimate(const Relaxation *lp);

// Sets each group's level: how happy x makes it, from 0 to 1. Returns the LP objective at x, which
// is the weighted sum of the levels. No dual bound can be lower than that.
double relaxation_levels(const Relaxation *lp, float *level);

static inline bool is_dense(const Relaxation *lp, int32_t v) {
  return lp->first_slot[v] < lp->dense_end;
}

// The distance in floats from an entry for color 0 to the entry for color c, when each plane (the
// entries for four colors) has `plane` floats.
static inline int32_t color_offset(int32_t plane, int32_t c) {
  return (int32_t)((uint32_t)c / LANES * (uint32_t)plane + (uint32_t)c % LANES);
}

// The index of the `extrapolated` value of a slot (a vertex and a color) when `exchange` is read as
// an array of floats. The slot's load is LANES floats further on.
static inline int32_t exchange_index(int32_t slot) {
  return 2 * slot - slot % LANES;
}

// The slot (array position) of vertex v's i-th color. color_at tells which color that is.
static inline int32_t slot_of(const Relaxation *lp, int32_t v, int32_t i) {
  return lp->first_slot[v] +
         (is_dense(lp, v) ? color_offset(LANES * lp->dense_count, i) : LANES * i);
}

static inline int32_t color_at(const Relaxation *lp, int32_t v, int32_t i) {
  return is_dense(lp, v) ? i : lp->slot_color[slot_of(lp, v, i) - lp->dense_end];
}

static inline bool is_pair(const Model *model, int32_t g) {
  return model->forced[g] == NONE && group_size(model, g) == 2;
}

// Group g can be happy only in a color c with first_color <= c < end_color.
static inline int32_t first_color(const Model *model, int32_t g) {
  return max32(model->forced[g], 0);
}

static inline int32_t end_color(const Model *model, int32_t g) {
  return model->forced[g] == NONE ? model->color_count : model->forced[g] + 1;
}

// The slot (array position) in color c of the i-th member of group g.
static inline int32_t slot_in_group(const Relaxation *lp, int32_t g, int32_t i, int32_t c) {
  int32_t offset = lp->model->forced[g] == NONE ? color_offset(LANES * lp->dense_count, c) : 0;
  return lp->member_slot[lp->model->start[g] + i] + offset;
}

// Points to the first member's share of group g's weight in color c. The other members' shares
// follow at a stride of LANES, except that an unforced group of two stores only the first.
static inline float *shares_of(const Relaxation *lp, int32_t g, int32_t c) {
  int32_t offset = lp->model->forced[g] == NONE ? color_offset(lp->share_plane, c) : 0;
  return lp->share + lp->first_share[g] + offset;
}

static inline float share_of(const Relaxation *lp, int32_t g, int32_t i, int32_t c) {
  if (group_size(lp->model, g) == 1)
    return 1;
  const float *shares = shares_of(lp, g, c);
  return i == 1 && is_pair(lp->model, g) ? 1 - *shares : shares[(ptrdiff_t)LANES * i];
}

// How happy x makes an unforced group in the four colors of a plane.
static inline Lanes levels_in_plane(const Relaxation *lp, int32_t g, int32_t plane) {
  Lanes least = splat(1);
  for (int32_t j = lp->model->start[g]; j < lp->model->start[g + 1]; j++)
    least =
        lanes_min(least, *lanes_at(lp->x, lp->member_slot[j] + plane * LANES * lp->dense_count));
  return least;
}

// Returns the groups in order of decreasing level (fractional happiness), with levels rounded to
// 128 grades.
int32_t *order_by_level(Context *ctx, const float *level, int32_t count);

#endif
