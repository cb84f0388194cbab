// Builds the relaxation's arrays, in the layout that relaxation.h describes, and its step sizes. A
// group is a set of vertices that earns a weight if they all have one color. A forced group earns
// it in only one given color, and an unforced group in any.
#include "base/sort.h"
#include "solve/general/relaxation/relaxation.h"

#include <math.h>

// With more SIMD vectors than this, the arrays could not fit in memory, and their indices might not
// fit in 32 bits.
#define MAX_VECTORS 1e8

static bool check_size(Context *ctx, double vectors) {
  return vectors < MAX_VECTORS ||
         fail(ctx, ERROR_LIMIT_EXCEEDED, "The relaxation has too many variables to fit in memory.");
}

// Sets lp->color_count[v] to the number of different colors that vertex v's groups are forced to.
// For each member of a forced group, sets `member_slot` to the index of the group's color in that
// member's list of colors. The list has every color if dense[v], and otherwise only the counted
// ones.
static bool rank_colors(Context *ctx, Relaxation *lp, const bool *dense) {
  const Model *model = lp->model;
  Buckets by_color;
  int32_t *last_color = allocate_filled(ctx, model->vertex_count, NONE);
  if (!sort_into_buckets(ctx, &by_color, model->forced, model->group_count, model->color_count))
    return false;
  for (int32_t at = 0; at < by_color.start[model->color_count]; at++) {
    int32_t g = by_color.item[at];
    for (int32_t j = model->start[g]; j < model->start[g + 1]; j++) {
      int32_t v = model->member[j];
      lp->color_count[v] += last_color[v] != model->forced[g];
      last_color[v] = model->forced[g];
      lp->member_slot[j] = dense[v] ? model->forced[g] : lp->color_count[v] - 1;
    }
  }
  return true;
}

// Interleaves the items whose size is not NONE in blocks of four, one in each SIMD lane. The
// largest come first, so that a block needs little padding. Sets first[item] and the size of each
// block, and returns the index after the last block.
static int32_t pack_blocks(Context *ctx, const int32_t *size, int32_t count, int32_t offset,
                           int32_t *first, int32_t *block_size, int32_t *block_count) {
  int32_t largest = 0;
  for (int32_t i = 0; i < count; i++)
    largest = max32(largest, size[i]);
  Buckets by_size;
  if (!sort_into_buckets(ctx, &by_size, size, count, largest + 1))
    return offset;
  int32_t packed = by_size.start[largest + 1];
  int32_t end = offset;
  for (int32_t at = 0; at < packed; at++) {
    int32_t item = by_size.item[packed - 1 - at];
    if (at % LANES == 0) {
      block_size[(*block_count)++] = size[item];
      offset = end;
      end += LANES * size[item];
    }
    first[item] = offset + at % LANES;
  }
  return end;
}

static bool place_vertices(Context *ctx, Relaxation *lp) {
  const Model *model = lp->model;
  int32_t n = model->vertex_count;
  MemoryMark mark = memory_mark(ctx);
  bool *dense = ALLOCATE(ctx, bool, n);
  int32_t *sparse_size = ALLOCATE(ctx, int32_t, n);
  int32_t *block_size = ALLOCATE(ctx, int32_t, n / LANES + 1);
  if (failed(ctx))
    return false;
  for (int32_t g = 0; g < model->group_count; g++) {
    for (int32_t j = model->start[g]; model->forced[g] == NONE && j < model->start[g + 1]; j++)
      dense[model->member[j]] = true;
  }
  if (!rank_colors(ctx, lp, dense))
    return false;
  for (int32_t v = 0; v < n; v++) {
    sparse_size[v] = dense[v] ? NONE : lp->color_count[v];
    if (dense[v]) {
      lp->first_slot[v] = LANES * lp->dense_count++;
      lp->color_count[v] = model->color_count;
    }
  }
  lp->dense_count = (lp->dense_count + LANES - 1) / LANES * LANES;
  if (!check_size(ctx, (double)lp->dense_count * lp->plane_count))
    return false;
  lp->dense_end = LANES * lp->dense_count * lp->plane_count;
  lp->slot_count = pack_blocks(ctx, sparse_size, n, lp->dense_end, lp->first_slot, block_size,
                               &lp->vertex_block_count);
  for (int32_t b = 0; b < lp->vertex_block_count; b++)
    lp->vertex_blocks[b] = (VertexBlock){block_size[b], splat(1)};
  memory_release(ctx, mark);

  lp->slot_color = ALLOCATE(ctx, int32_t, lp->slot_count - lp->dense_end);
  if (!lp->slot_color)
    return false;
  for (int32_t g = 0; g < model->group_count; g++) {
    for (int32_t j = model->start[g]; j < model->start[g + 1]; j++) {
      int32_t slot = lp->member_slot[j] = slot_of(lp, model->member[j], lp->member_slot[j]);
      if (slot >= lp->dense_end)
        lp->slot_color[slot - lp->dense_end] = model->forced[g];
    }
  }
  return true;
}

static float weight_in_units(const Relaxation *lp, int32_t g) {
  return (float)((double)lp->model->weight[g] / lp->unit);
}

// Returns a table from the start of each block, counted in vectors, to the block's number.
static int32_t *number_blocks(Context *ctx, const int32_t *block_size, int32_t block_count,
                              int32_t span) {
  int32_t *block_at = ALLOCATE(ctx, int32_t, span / LANES + 1);
  for (int32_t b = 0, at = 0; block_at && b < block_count; at += block_size[b++])
    block_at[at] = b;
  return block_at;
}

static bool place_forced_groups(Context *ctx, Relaxation *lp) {
  const Model *model = lp->model;
  int32_t *size = ALLOCATE(ctx, int32_t, model->group_count);
  int32_t *block_size = ALLOCATE(ctx, int32_t, model->group_count / LANES + 1);
  if (failed(ctx))
    return false;
  for (int32_t g = 0; g < model->group_count; g++)
    size[g] = model->forced[g] != NONE && group_size(model, g) > 1 ? group_size(model, g) : NONE;
  lp->share_count = pack_blocks(ctx, size, model->group_count, 0, lp->first_share, block_size,
                                &lp->group_block_count);
  int32_t *block_at = number_blocks(ctx, block_size, lp->group_block_count, lp->share_count);
  lp->group_blocks = ALLOCATE(ctx, GroupBlock, lp->group_block_count);
  lp->block_slot = allocate_filled(ctx, lp->share_count, exchange_index(lp->slot_count));
  if (failed(ctx))
    return false;
  for (int32_t g = 0; g < model->group_count; g++) {
    if (size[g] == NONE)
      continue;
    int32_t first = lp->first_share[g];
    GroupBlock *block = &lp->group_blocks[block_at[first / LANES]];
    block->size = max32(block->size, size[g]);
    block->weight[first % LANES] = weight_in_units(lp, g);
    block->reach[first % LANES] = 1 / (float)size[g];
    for (int32_t i = 0; i < size[g]; i++)
      lp->block_slot[first + LANES * i] = exchange_index(lp->member_slot[model->start[g] + i]);
  }
  memory_free(ctx, size);
  return true;
}

// Orders the unforced groups of two by their first member, and the larger ones by size.
static bool place_unforced_groups(Context *ctx, Relaxation *lp) {
  const Model *model = lp->model;
  int32_t n = model->vertex_count;
  int32_t *key = ALLOCATE(ctx, int32_t, model->group_count);
  if (!key)
    return false;
  int32_t wide_members = 0;
  for (int32_t g = 0; g < model->group_count; g++) {
    if (model->forced[g] != NONE) {
      key[g] = NONE;
    } else if (is_pair(model, g)) {
      key[g] = members_of(model, g)[0];
    } else {
      key[g] = n + group_size(model, g);
      wide_members += group_size(model, g);
    }
  }
  Buckets order;
  if (!sort_into_buckets(ctx, &order, key, model->group_count, 2 * n + 1))
    return false;
  lp->pair_count = order.start[n];
  lp->wide_count = order.start[2 * n + 1] - lp->pair_count;
  lp->pairs = ALLOCATE(ctx, Pair, lp->pair_count);
  lp->wide = ALLOCATE(ctx, Wide, lp->wide_count);
  int32_t *wide_member = lp->wide_member = ALLOCATE(ctx, int32_t, wide_members);
  if (failed(ctx) || !check_size(ctx, (double)(lp->pair_count + wide_members) * lp->plane_count))
    return false;
  lp->forced_end = lp->share_count;
  lp->share_plane = LANES * (lp->pair_count + wide_members);
  for (int32_t at = 0; at < lp->pair_count + lp->wide_count; at++) {
    int32_t g = order.item[at];
    int32_t size = group_size(model, g);
    const int32_t *slot = lp->member_slot + model->start[g];
    lp->first_share[g] = lp->share_count;
    lp->share_count += (size == 2 ? 1 : size) * LANES;
    if (size == 2) {
      lp->pairs[at] = (Pair){slot[0] / LANES, slot[1] / LANES, weight_in_units(lp, g)};
      continue;
    }
    lp->wide[at - lp->pair_count] = (Wide){size, weight_in_units(lp, g)};
    for (int32_t i = 0; i < size; i++)
      *wide_member++ = slot[i] / LANES;
  }
  lp->share_count = lp->forced_end + lp->plane_count * lp->share_plane;
  memory_free(ctx, key);
  memory_free(ctx, order.start);
  memory_free(ctx, order.item);
  return true;
}

// Diagonal preconditioning (Pock and Chambolle, 2011). A vertex's step size is inversely
// proportional to its stiffness. For each color, sum weight / size over the vertex's groups that
// have two or more members and can be happy in that color. The stiffness is the largest of these
// sums.
static bool set_stiffness(Context *ctx, Relaxation *lp) {
  const Model *model = lp->model;
  MemoryMark mark = memory_mark(ctx);
  float *unforced = ALLOCATE(ctx, float, model->vertex_count);
  float *forced = ALLOCATE(ctx, float, lp->slot_count);
  int32_t *block_size = ALLOCATE(ctx, int32_t, lp->vertex_block_count);
  if (failed(ctx))
    return false;
  for (int32_t b = 0; b < lp->vertex_block_count; b++)
    block_size[b] = lp->vertex_blocks[b].size;
  int32_t *block_at =
      number_blocks(ctx, block_size, lp->vertex_block_count, lp->slot_count - lp->dense_end);
  if (!block_at)
    return false;
  for (int32_t g = 0; g < model->group_count; g++) {
    float pull = weight_in_units(lp, g) / (float)group_size(model, g);
    for (int32_t j = model->start[g]; group_size(model, g) > 1 && j < model->start[g + 1]; j++)
      *(model->forced[g] == NONE ? &unforced[model->member[j]] : &forced[lp->member_slot[j]]) +=
          pull;
  }
  for (int32_t v = 0; v < lp->dense_count; v++)
    lp->dense_stiffness[v] = 1;
  for (int32_t v = 0; v < model->vertex_count; v++) {
    float most = 0;
    for (int32_t i = 0; i < lp->color_count[v]; i++)
      most = forced[slot_of(lp, v, i)] > most ? forced[slot_of(lp, v, i)] : most;
    float stiffness = most + unforced[v] > 0 ? most + unforced[v] : 1;
    int32_t at = lp->first_slot[v] - lp->dense_end;
    if (is_dense(lp, v))
      lp->dense_stiffness[lp->first_slot[v] / LANES] = stiffness;
    else
      lp->vertex_blocks[block_at[at / LANES]].stiffness[at % LANES] = stiffness;
  }
  memory_release(ctx, mark);
  return true;
}

// Sets the part of each load (the weight that a vertex receives in a color) that comes from groups
// of one member. Each vertex's largest such load is subtracted, in integers, and moved to
// `constant`. This keeps the floats precise even when such groups are very heavy.
static bool set_base(Context *ctx, Relaxation *lp) {
  const Model *model = lp->model;
  MemoryMark mark = memory_mark(ctx);
  int64_t *single = ALLOCATE(ctx, int64_t, lp->slot_count);
  if (!single)
    return false;
  for (int32_t g = 0; g < model->group_count; g++) {
    if (group_size(model, g) == 1)
      single[lp->member_slot[model->start[g]]] += model->weight[g];
  }
  for (int32_t slot = 0; slot < lp->slot_count; slot++)
    lp->base[slot] = -FAR;
  for (int32_t v = 0; v < model->vertex_count; v++) {
    int64_t heaviest = 0;
    for (int32_t i = 0; i < lp->color_count[v]; i++)
      heaviest = max64(heaviest, single[slot_of(lp, v, i)]);
    for (int32_t i = 0; i < lp->color_count[v]; i++)
      lp->base[slot_of(lp, v, i)] =
          (float)((double)(single[slot_of(lp, v, i)] - heaviest) / lp->unit);
    lp->constant += (double)heaviest;
  }
  memory_release(ctx, mark);
  return true;
}

bool relaxation_open(Context *ctx, Relaxation *lp, const Model *model) {
  int32_t n = model->vertex_count;
  *lp = (Relaxation){
      .model = model,
      .unit = 1,
      .plane_count = (model->color_count + LANES - 1) / LANES,
      .first_slot = ALLOCATE(ctx, int32_t, n),
      .color_count = ALLOCATE(ctx, int32_t, n),
      .member_slot = ALLOCATE(ctx, int32_t, membership_count(model)),
      .vertex_blocks = ALLOCATE(ctx, VertexBlock, n / LANES + 1),
      .first_share = ALLOCATE(ctx, int32_t, model->group_count),
  };
  int32_t longest = LANES * lp->plane_count;
  for (int32_t g = 0; g < model->group_count; g++) {
    longest = max32(longest, group_size(model, g));
    lp->unit = fmax(lp->unit, (double)model->weight[g]);
  }
  if (failed(ctx) || !place_vertices(ctx, lp) || !place_forced_groups(ctx, lp) ||
      !place_unforced_groups(ctx, lp))
    return false;
  lp->x = ALLOCATE(ctx, float, lp->slot_count);
  lp->x_anchor = ALLOCATE(ctx, float, lp->slot_count);
  lp->base = ALLOCATE(ctx, float, lp->slot_count);
  lp->exchange = ALLOCATE(ctx, Exchange, lp->slot_count / LANES + 1);
  lp->dense_stiffness = ALLOCATE(ctx, float, lp->dense_count);
  lp->dense_threshold = ALLOCATE(ctx, float, lp->dense_count);
  lp->share = ALLOCATE(ctx, float, lp->share_count);
  lp->share_anchor = ALLOCATE(ctx, float, lp->share_count);
  lp->scratch = ALLOCATE(ctx, Lanes, longest);
  if (failed(ctx))
    return false;
  lp->exchange[lp->slot_count / LANES].extrapolated = splat(FAR);
  return set_stiffness(ctx, lp) && set_base(ctx, lp);
}
