// Applies decisions to a model (the old one) to build a smaller model (the new one). A group is a
// set of vertices that earns a weight if they all have one color. If only one color will do, that
// is the group's forced color.
#include "solve/general/model/restriction.h"

#include "base/union_find.h"

#include <string.h>

static int32_t *copy_of(Context *ctx, const int32_t *items, int32_t count) {
  int32_t *copy = ALLOCATE(ctx, int32_t, count);
  return copy ? memcpy(copy, items, (size_t)count * sizeof *items) : NULL;
}

bool restriction_open(Context *ctx, Restriction *restriction, const Model *model,
                      const Restriction *base) {
  int32_t n = model->vertex_count;
  *restriction =
      (Restriction){.tied_to = base ? copy_of(ctx, base->tied_to, n) : allocate_identity(ctx, n),
                    .fixed = base ? copy_of(ctx, base->fixed, n) : allocate_filled(ctx, n, NONE),
                    .forced = copy_of(ctx, base ? base->forced : model->forced, model->group_count),
                    .contradictory = base && base->contradictory};
  return !failed(ctx);
}

void fix_vertex(Restriction *restriction, int32_t v, int32_t color) {
  int32_t *fixed = &restriction->fixed[find_root(restriction->tied_to, v)];
  restriction->contradictory |= *fixed != NONE && *fixed != color;
  *fixed = color;
}

bool tie_vertices(Restriction *restriction, int32_t follower, int32_t leader) {
  follower = find_root(restriction->tied_to, follower);
  leader = find_root(restriction->tied_to, leader);
  if (follower == leader)
    return false;
  restriction->tied_to[follower] = leader;
  if (restriction->fixed[follower] != NONE)
    fix_vertex(restriction, leader, restriction->fixed[follower]);
  return true;
}

void make_group_happy(Restriction *restriction, const Model *model, int32_t g) {
  const int32_t *member = members_of(model, g);
  for (int32_t i = 1; i < group_size(model, g); i++)
    tie_vertices(restriction, member[i], member[0]);
  if (restriction->forced[g] == DROPPED)
    restriction->contradictory = true;
  else if (restriction->forced[g] != NONE)
    fix_vertex(restriction, member[0], restriction->forced[g]);
}

typedef struct {
  Quotient *quotient;
  int32_t *seen_in; // For each new vertex, the last old group that held it.
  int32_t *table;   // A hash table of the new groups, keyed by members and forced color.
  uint32_t *hash;
  uint32_t mask;
} Builder;

// Looks up the group that is being built from the old group `origin`. Returns the hash-table slot
// of an equal group, or else the empty slot where the new group belongs.
static int32_t *find_equal(const Builder *builder, uint32_t hash, int32_t origin, int32_t size,
                           int32_t forced) {
  const Model *model = &builder->quotient->model;
  for (uint32_t at = hash & builder->mask;; at = (at + 1) & builder->mask) {
    int32_t g = builder->table[at];
    if (g == NONE)
      return &builder->table[at];
    if (builder->hash[g] != hash || group_size(model, g) != size || model->forced[g] != forced)
      continue;
    int32_t shared = 0;
    while (shared < size && builder->seen_in[members_of(model, g)[shared]] == origin)
      shared++;
    if (shared == size)
      return &builder->table[at];
  }
}

static void carry_group(Builder *builder, const Model *old, int32_t g, int32_t forced) {
  Quotient *quotient = builder->quotient;
  Model *model = &quotient->model;
  int32_t *member = model->member + membership_count(model);
  int32_t size = 0;
  uint64_t sum = 0;
  for (int32_t j = old->start[g]; j < old->start[g + 1]; j++) {
    int32_t image = quotient->image[old->member[j]];
    if (image < 0) {
      if (forced != NONE && forced != color_of_image(image))
        return;
      forced = color_of_image(image);
    } else if (builder->seen_in[image] != g) {
      builder->seen_in[image] = g;
      member[size++] = image;
      sum += ((uint64_t)image + 0x9e3779b9U) * ((uint64_t)image * image + 1);
    }
  }
  if (size == 0 || (size == 1 && forced == NONE)) {
    quotient->earned += old->weight[g];
    return;
  }
  uint32_t hash = (uint32_t)mix64(sum + (uint64_t)forced);
  int32_t *equal = find_equal(builder, hash, g, size, forced);
  if (*equal != NONE) {
    model->weight[*equal] += old->weight[g];
    return;
  }
  *equal = model->group_count;
  builder->hash[*equal] = hash;
  quotient->origin[*equal] = g;
  model_close_group(model, size, old->weight[g], forced);
}

bool apply_restriction(Context *ctx, const Model *model, Restriction *restriction,
                       Quotient *quotient) {
  int32_t n = model->vertex_count;
  *quotient = (Quotient){.image = ALLOCATE(ctx, int32_t, n),
                         .origin = ALLOCATE(ctx, int32_t, model->group_count)};
  model_open(ctx, &quotient->model, model->group_count, membership_count(model));
  MemoryMark mark = memory_mark(ctx);
  uint32_t slots = 4;
  while (slots < 2 * (uint32_t)model->group_count)
    slots *= 2;
  Builder builder = {.quotient = quotient,
                     .seen_in = allocate_filled(ctx, n, NONE),
                     .table = allocate_filled(ctx, slots, NONE),
                     .hash = ALLOCATE(ctx, uint32_t, model->group_count),
                     .mask = slots - 1};
  if (failed(ctx))
    return false;

  quotient->model.color_count = model->color_count;
  for (int32_t v = 0; v < n; v++) {
    int32_t color = restriction->fixed[v];
    if (restriction->tied_to[v] == v)
      quotient->image[v] = color == NONE ? quotient->model.vertex_count++ : image_of_color(color);
  }
  for (int32_t v = 0; v < n; v++)
    quotient->image[v] = quotient->image[find_root(restriction->tied_to, v)];
  for (int32_t g = 0; g < model->group_count; g++) {
    if (restriction->forced[g] != DROPPED)
      carry_group(&builder, model, g, restriction->forced[g]);
  }
  memory_release(ctx, mark);
  return true;
}
