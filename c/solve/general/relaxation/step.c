// The primal-dual hybrid gradient method (PDHG; Chambolle and Pock, 2011), on the saddle-point form
// of the LP in relaxation.h:
//
//   max over x, min over s, of  Σ_g Σ_c Σ_{v in g} w[g] s[g,v,c] x[v,c]
//
// x[v,c] is how much vertex v has color c. Group (hyperedge) g has the weight w[g], and s[g,v,c] is
// member v's share of it in color c. load[v,c] is Σ_g w[g] s[g,v,c], and stiffness[v] scales v's
// step (see layout.c). Each x[v,·] and each s[g,·,c] lies in a probability simplex. With P for the
// exact Euclidean projection onto that simplex, one step is
//
//   x'[v,·]   = P(x[v,·] + load[v,·] / (primal_weight · stiffness[v]))
//   s'[g,·,c] = P(s[g,·,c] - (2x' - x)[·,c] · primal_weight / |g|)
//
// The steps are accelerated by reflected Halpern iteration (Lu and Yang, 2024) or by
// over-relaxation; see mix_at. A step makes one pass over the vertices and one over the groups. The
// second pass also sums the loads for the next step.
#include "solve/general/relaxation/relaxation.h"

#include <string.h>

// The next iterate is a weighted sum of the result of the PDHG step, the current iterate, and the
// anchor (the iterate at which this run began). These are the three weights.
typedef struct {
  Lanes stepped, current, anchor;
} Mix;

static inline Lanes mixed(const Mix *mix, Lanes stepped, Lanes current, Lanes anchor) {
  return mix->stepped * stepped + mix->current * current + mix->anchor * anchor;
}

// The sum and count of the values that a projection onto the simplex is assumed to leave positive.
// They determine the projection's threshold.
typedef struct {
  Lanes sum, count;
} Support;

static inline void count_in(Support *support, LaneMask mask, Lanes value) {
  support->sum += where(mask, value);
  support->count += where(mask, splat(1));
}

static inline Lanes threshold_of(Support support) {
  return (support.sum - 1) / support.count;
}

// Projection onto the simplex: returns, in each lane, the threshold t with Σ max(value - t, 0) = 1.
// Any guess at which values exceed t gives a threshold that is not too large, and Newton's method
// raises it from there. The guess comes from the previous step and is usually right, so one pass is
// usually enough.
static inline Lanes project(const Lanes *values, int32_t count, Support guess) {
  Lanes threshold = threshold_of(guess);
  for (;;) {
    Support support = {0};
    for (int32_t i = 0; i < count; i++)
      count_in(&support, values[i] > threshold, values[i]);
    Lanes next = threshold_of(support);
    if (!any_lane(next > threshold))
      return threshold;
    threshold = lanes_max(threshold, next);
  }
}

// The arrays with an entry for each slot (a vertex and a color), four slots to an item.
typedef struct {
  Lanes *x;
  const Lanes *anchor, *base;
  Exchange *exchange;
} Slots;

static inline Slots slots_of(const Relaxation *lp) {
  return (Slots){lanes_at(lp->x, 0), lanes_at(lp->x_anchor, 0), lanes_at(lp->base, 0),
                 lp->exchange};
}

static inline Lanes move(const Slots *slots, int32_t at, Lanes step) {
  return slots->x[at] + step * slots->exchange[at].load;
}

// Finishes the step for four entries of x. `excess` is the moved x minus the projection's
// threshold. Also resets the loads to `base`, so that the passes over the groups can add their
// shares.
static inline void settle(const Slots *slots, const Mix *mix, int32_t at, Lanes excess) {
  Lanes stepped = lanes_max(excess, splat(0));
  Lanes x = slots->x[at];
  slots->exchange[at] = (Exchange){stepped + stepped - x, slots->base[at]};
  slots->x[at] = mixed(mix, stepped, x, slots->anchor[at]);
}

// The step_ functions that make the passes are not inlined, because a browser switches a
// WebAssembly function to its optimized code only between calls. This pass takes four vertices at a
// time, transposed so that each vertex has one lane.
__attribute__((noinline)) static void step_dense_vertices(Relaxation *lp, Mix mix) {
  const Slots slots = slots_of(lp);
  const int32_t stride = lp->dense_count;
  const int32_t end = lp->dense_end / LANES;
  for (int32_t v = 0; v < stride; v += LANES) {
    Lanes step = 1 / (lp->primal_weight * *lanes_at(lp->dense_stiffness, v));
    Lanes threshold = *lanes_at(lp->dense_threshold, v);
    Support guess = {0};
    Lanes *moved = lp->scratch;
    for (int32_t at = v; at < end; at += stride, moved += LANES) {
      Quad quad = transposed(
          (Quad){move(&slots, at, splat(step[0])), move(&slots, at + 1, splat(step[1])),
                 move(&slots, at + 2, splat(step[2])), move(&slots, at + 3, splat(step[3]))});
      count_in(&guess, quad.a > threshold, moved[0] = quad.a);
      count_in(&guess, quad.b > threshold, moved[1] = quad.b);
      count_in(&guess, quad.c > threshold, moved[2] = quad.c);
      count_in(&guess, quad.d > threshold, moved[3] = quad.d);
    }
    moved = lp->scratch;
    threshold = project(moved, lp->model->color_count, guess);
    *lanes_at(lp->dense_threshold, v) = threshold;
    for (int32_t at = v; at < end; at += stride, moved += LANES) {
      Quad excess = transposed((Quad){moved[0] - threshold, moved[1] - threshold,
                                      moved[2] - threshold, moved[3] - threshold});
      settle(&slots, &mix, at, excess.a);
      settle(&slots, &mix, at + 1, excess.b);
      settle(&slots, &mix, at + 2, excess.c);
      settle(&slots, &mix, at + 3, excess.d);
    }
  }
}

__attribute__((noinline)) static void step_sparse_vertices(Relaxation *lp, Mix mix) {
  const Slots slots = slots_of(lp);
  Lanes *moved = lp->scratch;
  int32_t first = lp->dense_end / LANES;
  for (int32_t b = 0; b < lp->vertex_block_count; b++) {
    const VertexBlock block = lp->vertex_blocks[b];
    Lanes step = 1 / (lp->primal_weight * block.stiffness);
    Support guess = {0};
    for (int32_t i = 0; i < block.size; i++) {
      moved[i] = move(&slots, first + i, step);
      count_in(&guess, slots.x[first + i] > 0, moved[i]);
    }
    Lanes threshold = project(moved, block.size, guess);
    for (int32_t i = 0; i < block.size; i++)
      settle(&slots, &mix, first + i, moved[i] - threshold);
    first += block.size;
  }
}

__attribute__((noinline)) static void step_forced_groups(Relaxation *lp, Mix mix) {
  const float *extrapolated = (float *)lp->exchange;
  float *load = (float *)lp->exchange + LANES;
  Lanes *moved = lp->scratch;
  int32_t first = 0;
  for (int32_t b = 0; b < lp->group_block_count; b++) {
    const GroupBlock block = lp->group_blocks[b];
    Lanes *share = lanes_at(lp->share, first);
    const Lanes *anchor = lanes_at(lp->share_anchor, first);
    Lanes step = lp->primal_weight * block.reach;
    Support guess = {0};
    const int32_t *slot = lp->block_slot + first;
    for (int32_t i = 0; i < block.size; i++, slot += LANES) {
      moved[i] = share[i] - step * (Lanes){extrapolated[slot[0]], extrapolated[slot[1]],
                                           extrapolated[slot[2]], extrapolated[slot[3]]};
      count_in(&guess, share[i] > 0, moved[i]);
    }
    Lanes threshold = project(moved, block.size, guess);
    slot = lp->block_slot + first;
    for (int32_t i = 0; i < block.size; i++, slot += LANES) {
      share[i] = mixed(&mix, lanes_max(moved[i] - threshold, splat(0)), share[i], anchor[i]);
      Lanes given = block.weight * share[i];
      load[slot[0]] += given[0];
      load[slot[1]] += given[1];
      load[slot[2]] += given[2];
      load[slot[3]] += given[3];
    }
    first += LANES * block.size;
  }
}

__attribute__((noinline)) static void step_pairs(Relaxation *lp, Mix mix, Exchange *plane,
                                                 int32_t first) {
  Lanes *share = lanes_at(lp->share, first);
  const Lanes *anchor = lanes_at(lp->share_anchor, first);
  const Lanes step = splat(lp->primal_weight / 4);
  for (const Pair *next = lp->pairs, *end = next + lp->pair_count; next < end; next++) {
    const Pair pair = *next;
    Lanes lead = plane[pair.first].extrapolated - plane[pair.second].extrapolated;
    Lanes stepped = lanes_min(lanes_max(*share - step * lead, splat(0)), splat(1));
    Lanes next_share = mixed(&mix, stepped, *share, *anchor++);
    *share++ = next_share;
    plane[pair.first].load += pair.weight * next_share;
    plane[pair.second].load += pair.weight - pair.weight * next_share;
  }
}

// The groups are sorted by size, so that the processor predicts the lengths of the inner loops.
__attribute__((noinline)) static void step_wide_groups(Relaxation *lp, Mix mix, Exchange *plane,
                                                       int32_t first) {
  Lanes *share = lanes_at(lp->share, first);
  const Lanes *anchor = lanes_at(lp->share_anchor, first);
  const int32_t *member = lp->wide_member;
  Lanes *moved = lp->scratch;
  for (const Wide *next = lp->wide, *end = next + lp->wide_count; next < end; next++) {
    const Wide group = *next;
    Lanes step = splat(lp->primal_weight / (float)group.size);
    Support guess = {0};
    for (int32_t i = 0; i < group.size; i++) {
      moved[i] = share[i] - step * plane[member[i]].extrapolated;
      count_in(&guess, share[i] > 0, moved[i]);
    }
    Lanes threshold = project(moved, group.size, guess);
    for (int32_t i = 0; i < group.size; i++) {
      Lanes next_share =
          mixed(&mix, lanes_max(moved[i] - threshold, splat(0)), share[i], anchor[i]);
      share[i] = next_share;
      plane[member[i]].load += group.weight * next_share;
    }
    member += group.size;
    share += group.size;
    anchor += group.size;
  }
}

static void step_groups(Relaxation *lp, Mix mix) {
  step_forced_groups(lp, mix);
  for (int32_t p = 0; p < lp->plane_count; p++) {
    Exchange *plane = lp->exchange + (ptrdiff_t)p * lp->dense_count;
    int32_t first = lp->forced_end + p * lp->share_plane;
    step_pairs(lp, mix, plane, first);
    step_wide_groups(lp, mix, plane, first + LANES * lp->pair_count);
  }
}

void relaxation_sum_loads(Relaxation *lp) {
  for (int32_t at = 0; at < lp->slot_count / LANES; at++)
    lp->exchange[at].load = lanes_at(lp->base, 0)[at];
  step_groups(lp, (Mix){.current = splat(1)});
}

// The weights for one step. Halpern iteration pulls toward the anchor (the run's first iterate),
// which damps the slow oscillations of a long run. After a warm start, plain over-relaxation
// converges faster.
static Mix mix_at(int32_t step, bool warm) {
  const float OVER_RELAXATION = 1.8F;
  if (warm)
    return (Mix){splat(OVER_RELAXATION), splat(1 - OVER_RELAXATION), splat(0)};
  float kept = (float)step / (float)(step + 1);
  return (Mix){splat(2 * kept), splat(-kept), splat(1 - kept)};
}

void relaxation_iterate(Context *ctx, Relaxation *lp, int32_t steps, bool warm) {
  if (!warm) {
    memcpy(lp->x_anchor, lp->x, (size_t)lp->slot_count * sizeof *lp->x);
    memcpy(lp->share_anchor, lp->share, (size_t)lp->share_count * sizeof *lp->share);
  }
  for (int32_t step = 1; step <= steps; step++) {
    if (out_of_time(ctx, (lp->slot_count + lp->share_count) / LANES))
      steps = step;
    // The last step uses no acceleration, because an accelerated step can leave the simplices.
    Mix mix = step < steps ? mix_at(step, warm) : (Mix){.stepped = splat(1)};
    step_dense_vertices(lp, mix);
    step_sparse_vertices(lp, mix);
    step_groups(lp, mix);
  }
}
