#include "structure/intervals.h"

#include "base/memory.h"
#include "base/sort.h"
#include "graph/common_color.h"

#include <string.h>

// Maps a double to an integer, so that integers compare as the doubles do.
static uint64_t order_key(double coordinate) {
  double unsigned_zero = coordinate + 0.0;
  uint64_t bits = 0;
  memcpy(&bits, &unsigned_zero, sizeof bits);
  return bits >> 63 ? ~bits : bits | 1ULL << 63;
}

bool intervals_rank(Context *ctx, Intervals *intervals, const double *coordinate, int32_t n) {
  *intervals = (Intervals){
      .vertex_count = n, .left = ALLOCATE(ctx, int32_t, n), .right = ALLOCATE(ctx, int32_t, n)};
  uint64_t *key = ALLOCATE(ctx, uint64_t, 2 * (int64_t)n);
  if (!key)
    return false;
  for (int32_t i = 0; i < 2 * n; i++)
    key[i] = order_key(coordinate[i]);
  int32_t *event = intervals->event = sort_by_key(ctx, key, 2 * n);
  memory_free(ctx, key);
  if (!event)
    return false;
  for (int32_t rank = 0, open = 0; rank < 2 * n; rank++) {
    if (event[rank] < n) {
      intervals->left[event[rank]] = rank;
      intervals->edge_count += open++;
    } else {
      intervals->right[event[rank] - n] = rank;
      event[rank] = ~(event[rank] - n);
      open--;
    }
  }
  return true;
}

bool intervals_list_edges(Context *ctx, const Intervals *intervals, Edge *edges) {
  int32_t *open = ALLOCATE(ctx, int32_t, intervals->vertex_count);
  if (!open)
    return false;
  for (int32_t rank = 0, count = 0; rank < 2 * intervals->vertex_count; rank++) {
    if (intervals->event[rank] < 0)
      continue;
    int32_t kept = 0;
    for (int32_t i = 0; i < count; i++) {
      if (intervals->right[open[i]] > rank) {
        open[kept++] = open[i];
        *edges++ = (Edge){open[i], intervals->event[rank], 1};
      }
    }
    open[kept] = intervals->event[rank];
    count = kept + 1;
  }
  memory_free(ctx, open);
  return true;
}

// Sweeps the endpoints in order. When the sweep reaches the right end of v, the closed neighborhood
// of v consists of the intervals that have started so far and end after the left end of v.
void intervals_common_colors(const Intervals *intervals, const int32_t *color, int32_t *common) {
  int32_t farthest = NONE; // The largest right end of a colored interval so far.
  int32_t its_color = NONE;
  int32_t runner_up = NONE; // The largest right end among the colors other than `its_color`.
  for (int32_t rank = 0; rank < 2 * intervals->vertex_count; rank++) {
    int32_t v = intervals->event[rank];
    if (v < 0) {
      int32_t left = intervals->left[~v];
      common[~v] = runner_up > left ? MIXED : farthest > left ? its_color : NONE;
    } else if (color[v] != NONE) {
      if (color[v] != its_color)
        runner_up = max32(runner_up, min32(farthest, intervals->right[v]));
      if (intervals->right[v] > farthest) {
        farthest = intervals->right[v];
        its_color = color[v];
      }
    }
  }
}

// The intervals that meet v are those that start before v ends, minus those that end before v
// starts.
bool intervals_count_neighbors(Context *ctx, const Intervals *intervals, const int32_t *color,
                               int32_t *alike, int32_t *unlike) {
  typedef struct {
    int32_t started, ended;
  } Tally;
  int32_t colors = 0;
  for (int32_t v = 0; v < intervals->vertex_count; v++)
    colors = max32(colors, color[v] + 1);
  Tally all = {0};
  Tally *by_color = ALLOCATE(ctx, Tally, colors);
  if (!by_color)
    return false;
  for (int32_t rank = 0; rank < 2 * intervals->vertex_count; rank++) {
    bool starts = intervals->event[rank] >= 0;
    int32_t v = starts ? intervals->event[rank] : ~intervals->event[rank];
    Tally *own = &by_color[color[v]];
    if (starts) {
      alike[v] = -own->ended - 1;
      unlike[v] = own->ended - all.ended;
    } else {
      alike[v] += own->started;
      unlike[v] += all.started - own->started;
    }
    ++*(starts ? &own->started : &own->ended);
    ++*(starts ? &all.started : &all.ended);
  }
  memory_free(ctx, by_color);
  return true;
}
