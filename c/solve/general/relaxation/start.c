// Starting points for the iteration: a cold start uses a coloring, and a warm start uses the
// solution of the parent node in the search. The primal variable x[v,c] is how much vertex v has
// color c. The dual variables are shares: the parts of a group's (hyperedge's) weight that its
// members get.
#include "solve/general/relaxation/relaxation.h"

// A larger primal weight gives the shares (the dual variables) longer steps and x shorter ones.
// After a warm start the shares are further from their optimum than x is. When most vertices are
// far from the precolored ones, x is the further from its optimum, and a small primal weight
// reduces the number of steps by a factor of up to ten.
static const float COLD_PRIMAL_WEIGHT = 2, WARM_PRIMAL_WEIGHT = 4,
                   LONG_DISTANCE_PRIMAL_WEIGHT = 0.4F;

// Scales `count` floats, `stride` apart, to sum to 1. If they sum to nearly 0, each becomes
// 1 / count.
static void normalize(float *values, int32_t count, ptrdiff_t stride) {
  float sum = 0;
  for (int32_t i = 0; i < count; i++)
    sum += values[stride * i];
  float scale = sum > 1e-6F ? 1 / sum : 0;
  float even = sum > 1e-6F ? 0 : 1 / (float)count;
  for (int32_t i = 0; i < count; i++)
    values[stride * i] = values[stride * i] * scale + even;
}

static void normalize_x(Relaxation *lp) {
  float *row = (float *)lp->scratch;
  for (int32_t v = 0; v < lp->model->vertex_count; v++) {
    for (int32_t i = 0; i < lp->color_count[v]; i++)
      row[i] = lp->x[slot_of(lp, v, i)];
    normalize(row, lp->color_count[v], 1);
    for (int32_t i = 0; i < lp->color_count[v]; i++)
      lp->x[slot_of(lp, v, i)] = row[i];
  }
}

void relaxation_start_cold(Relaxation *lp, const int32_t *color, bool has_long_distances) {
  const Model *model = lp->model;
  lp->primal_weight = has_long_distances ? LONG_DISTANCE_PRIMAL_WEIGHT : COLD_PRIMAL_WEIGHT;
  for (int32_t v = 0; v < model->vertex_count; v++) {
    for (int32_t i = 0; i < lp->color_count[v]; i++)
      lp->x[slot_of(lp, v, i)] = color_at(lp, v, i) == color[v] ? 1 : 0;
  }
  normalize_x(lp);
  for (int32_t g = 0; g < model->group_count; g++) {
    int32_t size = group_size(model, g);
    float *share = lp->share + lp->first_share[g];
    if (model->forced[g] == NONE) {
      for (int32_t plane = 0; plane < lp->plane_count; plane++) {
        for (int32_t i = 0; i < (size == 2 ? 1 : size); i++)
          lanes_at(share, plane * lp->share_plane)[i] = splat(1 / (float)size);
      }
    } else if (size > 1) {
      normalize(share, size, LANES);
    }
  }
  relaxation_sum_loads(lp);
}

static void inherit_x(Relaxation *lp, const Lineage *lineage, float *by_color) {
  const Relaxation *parent = lineage->parent;
  for (int32_t v = 0; v < lp->model->vertex_count; v++) {
    int32_t source = lineage->source[v];
    if (source == NONE)
      continue;
    for (int32_t i = 0; i < parent->color_count[source]; i++)
      by_color[color_at(parent, source, i)] = parent->x[slot_of(parent, source, i)];
    for (int32_t i = 0; i < lp->color_count[v]; i++)
      lp->x[slot_of(lp, v, i)] = by_color[lineage->palette[color_at(lp, v, i)]];
    for (int32_t i = 0; i < parent->color_count[source]; i++)
      by_color[color_at(parent, source, i)] = 0;
  }
}

// Sets x for the new vertices that stand for clique cuts, which are not in the parent model. In
// each color such a vertex gets the largest y (fractional happiness) of its groups. A group's y is
// computed from only the members that came from the parent.
static void infer_new_x(Relaxation *lp, const Lineage *lineage) {
  const Model *model = lp->model;
  for (int32_t g = 0; g < model->group_count; g++) {
    const int32_t *member = members_of(model, g);
    int32_t size = group_size(model, g);
    int32_t inherited = 0;
    for (int32_t i = 0; i < size; i++)
      inherited += lineage->source[member[i]] != NONE;
    for (int32_t c = first_color(model, g); inherited < size && c < end_color(model, g); c++) {
      float level = inherited > 0 ? 1 : 0;
      for (int32_t i = 0; i < size; i++) {
        float x = lp->x[slot_in_group(lp, g, i, c)];
        level = lineage->source[member[i]] != NONE && x < level ? x : level;
      }
      for (int32_t i = 0; i < size; i++) {
        float *x = &lp->x[slot_in_group(lp, g, i, c)];
        *x = lineage->source[member[i]] == NONE && level > *x ? level : *x;
      }
    }
  }
}

// Copies group g's shares (dual variables) from the parent, adding up the shares of members that
// were merged. `place` and `rank` are scratch arrays: `place` needs an entry for each member of the
// parent's group that g came from, and `rank` an entry for each vertex.
static void inherit_shares(Relaxation *lp, const Lineage *lineage, int32_t g, int32_t *rank,
                           int32_t *place) {
  const Model *model = lp->model;
  const Relaxation *parent = lineage->parent;
  int32_t size = group_size(model, g);
  int32_t origin = lineage->origin[g];
  int32_t old_size = group_size(parent->model, origin);
  for (int32_t i = 0; i < size; i++)
    rank[members_of(model, g)[i]] = i;
  for (int32_t i = 0; i < old_size; i++) {
    int32_t image = lineage->image[members_of(parent->model, origin)[i]];
    place[i] = image < 0 ? NONE : rank[image - lineage->first_vertex];
  }
  float *sum = (float *)lp->scratch;
  for (int32_t c = first_color(model, g); c < end_color(model, g); c++) {
    for (int32_t i = 0; i < size; i++)
      sum[i] = 0;
    for (int32_t i = 0; i < old_size; i++) {
      if (place[i] != NONE)
        sum[place[i]] += share_of(parent, origin, i, lineage->palette[c]);
    }
    normalize(sum, size, 1);
    float *share = shares_of(lp, g, c);
    for (ptrdiff_t i = 0; i < (is_pair(model, g) ? 1 : size); i++)
      share[LANES * i] = sum[i];
  }
}

bool relaxation_start_warm(Context *ctx, Relaxation *lp, const Lineage *lineage) {
  const Model *model = lp->model;
  const Model *old = lineage->parent->model;
  MemoryMark mark = memory_mark(ctx);
  int32_t longest = 0;
  for (int32_t g = 0; g < model->group_count; g++)
    longest = max32(longest, group_size(old, lineage->origin[g]));
  float *by_color = ALLOCATE(ctx, float, old->color_count);
  int32_t *rank = ALLOCATE(ctx, int32_t, model->vertex_count);
  int32_t *place = ALLOCATE(ctx, int32_t, longest);
  if (failed(ctx))
    return false;
  inherit_x(lp, lineage, by_color);
  infer_new_x(lp, lineage);
  normalize_x(lp);
  for (int32_t g = 0; g < model->group_count; g++) {
    if (group_size(model, g) > 1)
      inherit_shares(lp, lineage, g, rank, place);
  }
  lp->primal_weight = WARM_PRIMAL_WEIGHT;
  relaxation_sum_loads(lp);
  memory_release(ctx, mark);
  return true;
}
