// The linear relaxation, as a game. Each vertex spreads one unit x over its colors. Each group
// splits its weight among its members, once for each color that it may earn in; a member's load in
// a color is what it receives. For any split, the sum of each vertex's largest load bounds the
// optimum, and the best split gives the relaxation's value.
//
// Layout. A slot is a vertex and a color. A vertex in some unforced group is dense: it has a slot
// for every color. Four colors of all dense vertices make a plane, and the shares of unforced
// groups lie in planes too, so a pass jumps about in one plane at a time, which caches hold. The
// other vertices have slots only for the colors of their groups, and lie four to a block, one in
// each lane; so do the forced groups. Groups of one member are constants.
#ifndef HAPPY_SOLVE_GENERAL_RELAXATION_RELAXATION_H
#define HAPPY_SOLVE_GENERAL_RELAXATION_RELAXATION_H

#include "base/lanes.h"
#include "solve/general/model/model.h"

// In padding, keeps a lane out of every maximum and projection.
#define FAR 1e9F

// An unforced group of two. It stores only the first member's shares.
typedef struct {
  int32_t first, second; // The members' places in a plane.
  float weight;
} Pair;

// An unforced group of three or more.
typedef struct {
  int32_t size;
  float weight;
} Wide;

typedef struct {
  int32_t size;
  Lanes stiffness; // For each vertex, the step is 1 / (pace * stiffness).
} VertexBlock;

typedef struct {
  int32_t size;
  Lanes weight, reach; // The step is pace * reach.
} GroupBlock;

// What the groups read and write of four slots, side by side to share a cache line.
typedef struct {
  Lanes ahead; // x, extrapolated.
  Lanes load;
} Exchange;

typedef struct {
  const Model *model;
  double unit;     // The weight that the floats count in.
  double constant; // The sum of each vertex's heaviest group of one.
  int32_t plane_count;

  int32_t dense_count, dense_end, vertex_block_count;
  int32_t slot_count;   // One more slot, past these, serves the padding of group blocks.
  int32_t *first_slot;  // For each vertex.
  int32_t *color_count; // For each vertex, how many slots it has.
  int32_t *slot_color;  // For the slots from dense_end on.
  int32_t *member_slot; // For each membership: its slot if the group is forced, else its first.
  float *dense_stiffness, *dense_threshold;
  VertexBlock *vertex_blocks;
  float *x, *x_anchor;
  Exchange *exchange;
  float *base; // From groups of one, less the vertex's heaviest.

  int32_t pair_count, wide_count, group_block_count, share_count;
  int32_t forced_end, share_plane; // The planes of shares begin at forced_end.
  Pair *pairs;
  Wide *wide;
  int32_t *wide_member; // The places of their members, in turn.
  GroupBlock *group_blocks;
  int32_t *block_slot;         // For each share of the group blocks, its slot as an exchange_index.
  int32_t *first_share;        // For each group of two or more.
  float *share, *share_anchor; // The shares of a group in one color sum to 1.
  Lanes *scratch;

  float pace; // Trades the steps of the shares against those of x.
} Relaxation;

// Lays out the relaxation of a model whose unforced groups have two or more members.
bool relaxation_open(Context *ctx, Relaxation *lp, const Model *model);

// Starts from even shares, and from the x of a coloring.
void relaxation_start_cold(Relaxation *lp, const int32_t *color, bool has_long_distances);

// How a model came from its parent.
typedef struct {
  const Relaxation *parent;
  const int32_t *image; // For each vertex of the parent; this model's are from first_vertex on.
  int32_t first_vertex;
  const int32_t *source;  // For each vertex, one of the parent's that it came from, or NONE.
  const int32_t *origin;  // For each group.
  const int32_t *palette; // The parent's number for each color.
} Lineage;

bool relaxation_start_warm(Context *ctx, Relaxation *lp, const Lineage *lineage);

// Runs up to `steps` steps, fewer at the deadline. Afterwards x and the shares are feasible.
void relaxation_iterate(Context *ctx, Relaxation *lp, int32_t steps, bool warm);
void relaxation_sum_loads(Relaxation *lp);

// The bound in floats: a guide only. See exact_bound.h.
double relaxation_estimate(const Relaxation *lp);

// How happy x makes each group, from 0 to 1. Returns the weighted sum, which no bound can go below.
double relaxation_levels(const Relaxation *lp, float *level);

static inline bool is_dense(const Relaxation *lp, int32_t v) {
  return lp->first_slot[v] < lp->dense_end;
}

// How far a color lies from color 0, in planes of so many floats.
static inline int32_t color_offset(int32_t plane, int32_t c) {
  return (int32_t)((uint32_t)c / LANES * (uint32_t)plane + (uint32_t)c % LANES);
}

// Where a slot's `ahead` is among the floats of the exchange. Its load is LANES further.
static inline int32_t exchange_index(int32_t slot) {
  return 2 * slot - slot % LANES;
}

// The i-th slot of a vertex, and its color.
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

// The colors that a group may earn in: from first_color, below end_color.
static inline int32_t first_color(const Model *model, int32_t g) {
  return max32(model->forced[g], 0);
}

static inline int32_t end_color(const Model *model, int32_t g) {
  return model->forced[g] == NONE ? model->color_count : model->forced[g] + 1;
}

// The slot in color c of the i-th member of group g.
static inline int32_t slot_in_group(const Relaxation *lp, int32_t g, int32_t i, int32_t c) {
  int32_t offset = lp->model->forced[g] == NONE ? color_offset(LANES * lp->dense_count, c) : 0;
  return lp->member_slot[lp->model->start[g] + i] + offset;
}

// Where the first member's share in color c lies. Except in a pair, the others' follow LANES apart.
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

// The groups from the happiest down, roughly.
int32_t *order_by_level(Context *ctx, const float *level, int32_t count);

#endif
