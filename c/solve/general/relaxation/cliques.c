// Finds clique cuts (see cliques.h). A clique is a set of groups (hyperedges) in which every two
// share a vertex, or are forced to (can be happy only in) the same color. y[g,c] is how much group
// g is happy in color c in the LP solution. A clique's inequality is Σ_c max_g y[g,c] ≤ 1.
#include "solve/general/relaxation/cliques.h"

#include <string.h>

// A model with more groups than this gets no cuts, because the search needs a bit for every two
// groups.
enum { MAX_GROUPS = 2048 };

typedef struct {
  const Relaxation *lp;
  int32_t words;
  // The groups by decreasing level (fractional happiness). A group's rank is its index here, and
  // all bit sets are indexed by rank.
  int32_t *group;
  uint64_t *meets;  // For each group, by rank, the set of groups that it shares a vertex with.
  uint64_t *allies; // For each color, the groups forced to it.
  uint64_t *open, *touched;
  float *claimed; // For each color c, the largest y[g,c] over the groups g of the clique.
  int32_t *clique;
  int32_t size;
  // The cliques kept as cuts. Clique k has the groups in `cut_group` from cut_start[k] up to
  // cut_start[k + 1].
  int32_t *cut_group, *cut_start;
  int32_t cut_count;
  int64_t cut_capacity;
  int32_t *uses; // For each group, how many of the kept cliques contain it.
} Finder;

static uint64_t *bits_of(uint64_t *matrix, const Finder *finder, int32_t row) {
  return matrix + (ptrdiff_t)row * finder->words;
}

static bool build_conflicts(Context *ctx, Finder *finder) {
  const Model *model = finder->lp->model;
  uint64_t *groups_at = ALLOCATE(ctx, uint64_t, (int64_t)model->vertex_count * finder->words);
  if (!groups_at)
    return false;
  for (int32_t rank = 0; rank < model->group_count; rank++) {
    int32_t g = finder->group[rank];
    uint64_t bit = 1ULL << (rank % 64);
    if (model->forced[g] != NONE)
      bits_of(finder->allies, finder, model->forced[g])[rank / 64] |= bit;
    for (int32_t j = model->start[g]; j < model->start[g + 1]; j++)
      bits_of(groups_at, finder, model->member[j])[rank / 64] |= bit;
  }
  for (int32_t rank = 0; rank < model->group_count; rank++) {
    int32_t g = finder->group[rank];
    uint64_t *meets = bits_of(finder->meets, finder, rank);
    for (int32_t j = model->start[g]; j < model->start[g + 1]; j++) {
      const uint64_t *others = bits_of(groups_at, finder, model->member[j]);
      for (int32_t w = 0; w < finder->words; w++)
        meets[w] |= others[w];
    }
  }
  return true;
}

// Adds a group to the clique; returns how much that adds to the left side of its inequality.
static float admit(Finder *finder, int32_t rank, const float *level) {
  const Relaxation *lp = finder->lp;
  int32_t g = finder->clique[finder->size++] = finder->group[rank];
  int32_t forced = lp->model->forced[g];
  const uint64_t *meets = bits_of(finder->meets, finder, rank);
  for (int32_t w = 0; w < finder->words; w++)
    finder->open[w] &= meets[w] | (forced == NONE ? 0 : bits_of(finder->allies, finder, forced)[w]);
  finder->open[rank / 64] &= ~(1ULL << (rank % 64));
  if (forced != NONE) {
    float gain = level[g] > finder->claimed[forced] ? level[g] - finder->claimed[forced] : 0;
    finder->claimed[forced] += gain;
    return gain;
  }
  Lanes gain = splat(0);
  for (int32_t plane = 0; plane < lp->plane_count; plane++) {
    Lanes least = levels_in_plane(lp, g, plane);
    Lanes *claimed = lanes_at(finder->claimed, LANES * plane);
    gain += lanes_max(least - *claimed, splat(0));
    *claimed = lanes_max(*claimed, least);
  }
  return sum_across(gain)[0];
}

// Returns the rank (index in finder->group) of the happiest group that can join the clique, or
// NONE. Skips `touched`, the groups forced to a color that a group of the clique is forced to
// already.
static int32_t next_rank(const Finder *finder) {
  for (int32_t w = 0; w < finder->words; w++) {
    uint64_t bits = finder->open[w] & ~finder->touched[w];
    if (bits)
      return 64 * w + __builtin_ctzll(bits);
  }
  return NONE;
}

// Grows a clique greedily from two groups, and returns the left side of its inequality.
static float grow(Finder *finder, int32_t seed, int32_t second, const float *level) {
  const Model *model = finder->lp->model;
  memset(finder->claimed, 0, (size_t)finder->lp->plane_count * sizeof(Lanes));
  for (int32_t w = 0; w < finder->words; w++) {
    finder->open[w] = ~0ULL;
    finder->touched[w] = 0;
  }
  finder->size = 0;
  float sum = 0;
  for (int32_t rank = seed; rank != NONE; rank = finder->size == 1 ? second : next_rank(finder)) {
    int32_t forced = model->forced[finder->group[rank]];
    sum += admit(finder, rank, level);
    for (int32_t w = 0; forced != NONE && w < finder->words; w++)
      finder->touched[w] |= bits_of(finder->allies, finder, forced)[w];
  }
  return sum;
}

// Grows cliques from `seed` and each of a few second groups. Returns the rank of the second group
// that gave the most violated inequality, or NONE if none is clearly violated.
static int32_t best_partner(Finder *finder, int32_t seed, const float *level) {
  enum { PARTNERS_TRIED = 8 };
  const uint64_t *meets = bits_of(finder->meets, finder, seed);
  float most = 1.05F;
  int32_t best = NONE;
  for (int32_t w = 0, tried = 0; w < finder->words; w++) {
    for (uint64_t bits = meets[w]; bits && tried < PARTNERS_TRIED; bits &= bits - 1) {
      int32_t second = 64 * w + __builtin_ctzll(bits);
      float sum = second == seed ? 0 : grow(finder, seed, second, level);
      tried += second != seed;
      best = sum > most ? second : best;
      most = sum > most ? sum : most;
    }
  }
  return best;
}

static bool find_cliques(Context *ctx, Finder *finder, const float *level) {
  const Model *model = finder->lp->model;
  for (int32_t seed = 0; seed < model->group_count && level[finder->group[seed]] > 0.05F; seed++) {
    if (finder->uses[finder->group[seed]] > 0 || level[finder->group[seed]] > 0.95F)
      continue;
    int32_t second = best_partner(finder, seed, level);
    if (out_of_time(ctx, 100 * (int64_t)finder->size * (finder->words + finder->lp->plane_count)))
      break;
    if (second == NONE)
      continue;
    // Extends the clique to a maximal one. The extra groups may not raise the left side of the
    // inequality now, but can raise it for a later LP solution.
    grow(finder, seed, second, level);
    memset(finder->touched, 0, (size_t)finder->words * sizeof *finder->touched);
    for (int32_t rank = next_rank(finder); rank != NONE; rank = next_rank(finder))
      admit(finder, rank, level);
    int32_t first = finder->cut_start[finder->cut_count];
    if (!RESERVE(ctx, finder->cut_group, finder->cut_capacity, first + finder->size))
      return false;
    for (int32_t i = 0; i < finder->size; i++) {
      finder->cut_group[first + i] = finder->clique[i];
      finder->uses[finder->clique[i]]++;
    }
    finder->cut_start[++finder->cut_count] = first + finder->size;
  }
  return true;
}

static bool extend(Context *ctx, const Model *model, const Finder *finder, Model *extended) {
  int32_t added = finder->cut_start[finder->cut_count];
  if (!model_open(ctx, extended, model->group_count, membership_count(model) + added))
    return false;
  extended->vertex_count = model->vertex_count + finder->cut_count;
  extended->color_count = model->color_count;
  for (int32_t g = 0; g < model->group_count; g++) {
    memcpy(extended->member + extended->start[g], members_of(model, g),
           (size_t)group_size(model, g) * sizeof *model->member);
    model_close_group(extended, group_size(model, g) + finder->uses[g], model->weight[g],
                      model->forced[g]);
  }
  for (int32_t cut = 0; cut < finder->cut_count; cut++) {
    for (int32_t at = finder->cut_start[cut]; at < finder->cut_start[cut + 1]; at++) {
      int32_t g = finder->cut_group[at];
      extended->member[extended->start[g + 1] - finder->uses[g]--] = model->vertex_count + cut;
    }
  }
  return true;
}

bool add_violated_cliques(Context *ctx, const Relaxation *lp, const float *level, Model *extended) {
  const Model *model = lp->model;
  int32_t count = model->group_count;
  *extended = *model;
  if (count > MAX_GROUPS)
    return true;
  int32_t words = (count + 63) / 64;
  Finder finder = {.lp = lp,
                   .words = words,
                   .meets = ALLOCATE(ctx, uint64_t, (int64_t)count * words),
                   .allies = ALLOCATE(ctx, uint64_t, (int64_t)model->color_count * words),
                   .open = ALLOCATE(ctx, uint64_t, words),
                   .touched = ALLOCATE(ctx, uint64_t, words),
                   .claimed = ALLOCATE(ctx, float, (int64_t)LANES * lp->plane_count),
                   .clique = ALLOCATE(ctx, int32_t, count),
                   .cut_start = ALLOCATE(ctx, int32_t, count + 1),
                   .uses = ALLOCATE(ctx, int32_t, count)};
  finder.group = order_by_level(ctx, level, count);
  if (failed(ctx))
    return false;
  return build_conflicts(ctx, &finder) && find_cliques(ctx, &finder, level) &&
         (finder.cut_count == 0 || extend(ctx, model, &finder, extended));
}
