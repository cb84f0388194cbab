#include "solve/general/search/node.h"

#include "solve/general/relaxation/routing.h"

#include <assert.h>
#include <string.h>

int64_t cutoff_of(const Node *node) {
  int64_t cutoff = node->piece->value;
  for (int64_t beside = 0; node->parent; node = node->parent) {
    beside += node->beside;
    cutoff = max64(cutoff, node->parent->piece->value - beside);
  }
  return cutoff;
}

bool must_stop(Search *search) {
  search->stopped = search->stopped || failed(search->ctx) || out_of_time(search->ctx, 100) ||
                    search->checkpoint(search);
  return search->stopped || (search->work_limit > 0 && search->work > search->work_limit);
}

void offer_trial(Search *search, Node *node) {
  for (; node; node = node->parent) {
    Piece *piece = node->piece;
    int64_t value = model_value(&piece->model, node->trial);
    if (value <= piece->value)
      return;
    assert(value <= piece->bound || value <= cutoff_of(node));
    bool of_use = value > cutoff_of(node);
    piece->value = value;
    memcpy(piece->color, node->trial, (size_t)piece->model.vertex_count * sizeof *piece->color);
    // The pieces (components) that the parent was split into are searched in order, so a coloring
    // of the parent is complete only when the last piece has one.
    if (!node->parent || !of_use || piece != &node->split->pieces[node->split->piece_count - 1] ||
        !lift_coloring(search->ctx, node->split, node->parent->piece->model.vertex_count,
                       node->parent->trial))
      return;
  }
}

static bool start_from_parent(Context *ctx, Node *node) {
  const Piece *piece = node->piece;
  const int32_t *image = node->split->image;
  int32_t *source = allocate_filled(ctx, piece->model.vertex_count, NONE);
  if (!source)
    return false;
  const Relaxation *parent = &node->parent->lp;
  for (int32_t v = 0; v < parent->model->vertex_count; v++) {
    int32_t own = image[v] - piece->first_vertex;
    if (own >= 0 && own < piece->model.vertex_count &&
        (source[own] == NONE || parent->color_count[v] > parent->color_count[source[own]]))
      source[own] = v;
  }
  Lineage lineage = {parent, image, piece->first_vertex, source, piece->origin, piece->palette};
  return relaxation_start_warm(ctx, &node->lp, &lineage);
}

bool open_relaxation(Search *search, Node *node) {
  Context *ctx = search->ctx;
  const Model *model = &node->piece->model;
  node->level = ALLOCATE(ctx, float, model->group_count);
  if (!relaxation_open(ctx, &node->lp, model) || !exact_bound_open(ctx, &node->exact, &node->lp))
    return false;
  if (node->parent)
    return start_from_parent(ctx, node);
  relaxation_start_cold(&node->lp, node->piece->color, search->has_long_distances);
  if (search->has_long_distances)
    route_shares(ctx, &node->lp, node->piece->color);
  return !failed(ctx);
}
