#include "solve/general/reductions/reduce.h"

#include "solve/general/reductions/dominance.h"

#include <string.h>

// `next` reduces quotient->model further. Overwrites `quotient` with the result of both reductions,
// reusing its arrays.
static void compose(Quotient *quotient, Quotient *next, int32_t vertex_count) {
  for (int32_t v = 0; v < vertex_count; v++) {
    if (quotient->image[v] >= 0)
      quotient->image[v] = next->image[quotient->image[v]];
  }
  const Model *from = &next->model;
  Model *to = &quotient->model;
  to->vertex_count = from->vertex_count;
  to->group_count = from->group_count;
  for (int32_t g = 0; g < from->group_count; g++) {
    // The entry that is read has not been overwritten yet, since next->origin[g] >= g.
    quotient->origin[g] = quotient->origin[next->origin[g]];
    to->start[g + 1] = from->start[g + 1];
    to->weight[g] = from->weight[g];
    to->forced[g] = from->forced[g];
  }
  memcpy(to->member, from->member, (size_t)membership_count(from) * sizeof *to->member);
  quotient->earned += next->earned;
}

// Applies the dominance rules in rounds. A round costs a pass over the model, so this stops when a
// round would remove no more than a fiftieth of the memberships (pairs of a group and one of its
// vertices).
static void reduce_by_dominance(Context *ctx, Quotient *quotient, int32_t vertex_count) {
  enum { WORTHWHILE_PART = 50 };
  for (bool worthwhile = true; worthwhile && !failed(ctx);) {
    MemoryMark mark = memory_mark(ctx);
    Restriction moves;
    Quotient next;
    int32_t removed = find_dominant_moves(ctx, &quotient->model, &moves);
    worthwhile = removed > membership_count(&quotient->model) / WORTHWHILE_PART && !ctx->expired;
    if (worthwhile && apply_restriction(ctx, &quotient->model, &moves, &next))
      compose(quotient, &next, vertex_count);
    memory_release(ctx, mark);
  }
}

bool reduce_model(Context *ctx, const Model *model, Restriction *restriction, Quotient *quotient) {
  if (!apply_restriction(ctx, model, restriction, quotient))
    return false;
  reduce_by_dominance(ctx, quotient, model->vertex_count);
  return !failed(ctx);
}
