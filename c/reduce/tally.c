#include "reduce/tally.h"

#include "base/numbers.h"

// Updates `held`, the number of precolored neighbors in each color, so that it describes the clique
// vertex `vertex`. `next` is the index of the first batch (see reduction.h) that is not yet
// counted.
static void take_batches(const Reduction *reduction, int32_t vertex, int32_t *next, int32_t *held) {
  for (; *next < reduction->batch_count && reduction->batches[*next].owner <= vertex; ++*next)
    held[reduction->batches[*next].color] += reduction->batches[*next].count;
}

int32_t *precolored_neighbors(Context *ctx, const Reduction *reduction, int32_t vertex) {
  int32_t *held = ALLOCATE(ctx, int32_t, reduction->color_count);
  int32_t next = 0;
  if (held)
    take_batches(reduction, vertex, &next, held);
  return held;
}

// For a copy of a variable, returns that variable's first copy. For a clause's vertex, returns the
// vertex itself.
static int32_t first_alike(const Reduction *reduction, int32_t vertex) {
  int32_t copy = vertex - reduction->clause_count;
  return copy < 0 ? vertex : vertex - copy % reduction->copies;
}

static Bundle *bundle_for(const Reduction *reduction, Tally *tally, int32_t vertex, int32_t color) {
  int32_t first = first_alike(reduction, vertex);
  for (int32_t at = tally->bundle_count - 1; at >= 0 && tally->bundles[at].first >= first; at--) {
    if (tally->bundles[at].color == color)
      return &tally->bundles[at];
  }
  Bundle *bundle = &tally->bundles[tally->bundle_count++];
  *bundle = (Bundle){.first = vertex, .color = color};
  return bundle;
}

static void count_clique_edges(const Reduction *reduction, Tally *tally) {
  for (const Bundle *a = tally->bundles; a < tally->bundles + tally->bundle_count; a++) {
    tally->terms.copies += pairs_of(a->size);
    for (const Bundle *b = tally->bundles; b < a; b++) {
      int64_t edges = a->color == b->color ? (int64_t)a->size * b->size : 0;
      if (b->first < reduction->clause_count && a->first >= reduction->clause_count)
        tally->terms.clauses += edges;
      else
        tally->terms.surplus += edges;
    }
  }
}

bool tally_coloring(Context *ctx, const Reduction *reduction, const int32_t *color, Tally *tally) {
  *tally = (Tally){.bundles = ALLOCATE(ctx, Bundle, reduction->clique_size)};
  int32_t *held = ALLOCATE(ctx, int32_t, reduction->color_count);
  if (failed(ctx))
    return false;
  for (int32_t v = 0, next = 0; v < reduction->clique_size; v++) {
    take_batches(reduction, v, &next, held);
    Bundle *bundle = bundle_for(reduction, tally, v, color[v]);
    bundle->size++;
    bundle->precolored += held[color[v]];
    bundle->most += own_supply(reduction, v);
    tally->terms.precolored += held[color[v]];
  }
  count_clique_edges(reduction, tally);
  return true;
}
