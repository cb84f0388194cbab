#include "solve/certificate/case.h"

#include "base/union_find.h"
#include "graph/common_color.h"

bool case_open(Context *ctx, Case *present, const Task *task, const int32_t *best) {
  int32_t n = task->source->vertex_count;
  *present = (Case){
      .fixed = ALLOCATE(ctx, int32_t, n), .best = best, .local = allocate_filled(ctx, n, NONE)};
  if (failed(ctx) || !model_of_graph(ctx, &present->whole, task->source->graph, task))
    return false;
  for (int32_t v = 0; v < n; v++)
    present->fixed[v] = task->precolor[v];
  present->dropped = ALLOCATE(ctx, bool, present->whole.group_count);
  return !failed(ctx);
}

int32_t common_fixed_color(const Case *present, int32_t g, int32_t *free_count) {
  const Model *whole = &present->whole;
  int32_t common = present->dropped[g] ? MIXED : NONE;
  *free_count = 0;
  for (int32_t j = whole->start[g]; j < whole->start[g + 1]; j++) {
    common = blend(common, present->fixed[whole->member[j]]);
    *free_count += present->fixed[whole->member[j]] == NONE;
  }
  return common;
}

// Returns the index in `rest->piece` of the graph's vertex v. Adds v to `rest->piece` if it is not
// there yet.
static int32_t local_vertex(Case *present, Rest *rest, int32_t v) {
  if (present->local[v] == NONE) {
    int32_t own = rest->piece.model.vertex_count++;
    present->local[v] = own;
    rest->vertex[own] = v;
    rest->piece.color[own] = present->best[v];
  }
  return present->local[v];
}

bool build_rest(Context *ctx, Case *present, const int32_t *groups, int32_t count, Rest *rest) {
  const Model *whole = &present->whole;
  int32_t memberships = 0;
  for (int32_t at = 0; at < count; at++)
    memberships += group_size(whole, groups[at]);
  *rest = (Rest){.vertex = ALLOCATE(ctx, int32_t, memberships),
                 .group = ALLOCATE(ctx, int32_t, count),
                 .piece.color = ALLOCATE(ctx, int32_t, memberships)};
  Model *model = &rest->piece.model;
  if (!model_open(ctx, model, count, memberships))
    return false;
  model->color_count = whole->color_count;
  for (int32_t at = 0; at < count; at++) {
    int32_t g = groups[at];
    int32_t size = 0;
    int32_t forced = common_fixed_color(present, g, &size);
    if (forced == MIXED)
      continue;
    if (is_surely_happy(forced, size)) {
      rest->earned += whole->weight[g];
      continue;
    }
    int32_t *member = model->member + membership_count(model);
    for (int32_t j = whole->start[g]; j < whole->start[g + 1]; j++) {
      if (present->fixed[whole->member[j]] == NONE)
        *member++ = local_vertex(present, rest, whole->member[j]);
    }
    rest->group[model->group_count] = g;
    model_close_group(model, size, whole->weight[g], forced);
    rest->piece.bound += whole->weight[g];
  }
  for (int32_t v = 0; v < model->vertex_count; v++)
    present->local[rest->vertex[v]] = NONE;
  return true;
}

bool start_from_larger(Context *ctx, Case *present, const Rest *rest, Relaxation *lp,
                       const Rest *larger, const Relaxation *larger_lp) {
  const Model *model = &rest->piece.model;
  int32_t *image = ALLOCATE(ctx, int32_t, larger->piece.model.vertex_count);
  int32_t *source = ALLOCATE(ctx, int32_t, model->vertex_count);
  int32_t *origin = ALLOCATE(ctx, int32_t, model->group_count);
  int32_t *palette = allocate_identity(ctx, model->color_count);
  if (failed(ctx))
    return false;
  for (int32_t v = 0; v < model->vertex_count; v++)
    present->local[rest->vertex[v]] = v;
  for (int32_t v = 0; v < larger->piece.model.vertex_count; v++) {
    image[v] = present->local[larger->vertex[v]];
    present->local[larger->vertex[v]] = NONE;
    if (image[v] != NONE)
      source[image[v]] = v;
  }
  // `rest` and `larger` list their groups in the same order, so one scan matches them up.
  for (int32_t g = 0, at = 0; g < model->group_count; g++) {
    while (larger->group[at] != rest->group[g])
      at++;
    origin[g] = at;
  }
  Lineage lineage = {
      .parent = larger_lp, .image = image, .source = source, .origin = origin, .palette = palette};
  return relaxation_start_warm(ctx, lp, &lineage);
}

bool never_stop(Search *search) {
  (void)search;
  return false;
}
