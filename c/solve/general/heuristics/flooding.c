#include "solve/general/heuristics/flooding.h"

#include "base/memory.h"
#include "base/numbers.h"

#include <string.h>

enum { GRADES = 128 };

// A bucket queue of edges, with one FIFO list for each grade (range) of weights. An edge is named
// by its index in the graph's `neighbor` array.
typedef struct {
  const Graph *graph;
  int32_t *color;
  // For each queued edge: the next in its list, and the color it carries.
  int32_t *next, *brings;
  int32_t first[GRADES], last[GRADES];
  int32_t top; // The lists of all grades above this one are empty.
  double grades_per_weight;
} Flood;

static void spread_from(Flood *flood, int32_t v) {
  const Graph *graph = flood->graph;
  for (int32_t i = graph->start[v]; i < graph->start[v + 1]; i++) {
    if (flood->color[graph->neighbor[i]] != NONE)
      continue;
    int32_t grade = (int32_t)(graph->weight[i] * flood->grades_per_weight);
    *(flood->first[grade] == NONE ? &flood->first[grade] : &flood->next[flood->last[grade]]) = i;
    flood->last[grade] = i;
    flood->next[i] = NONE;
    flood->brings[i] = flood->color[v];
    flood->top = max32(flood->top, grade);
  }
}

bool flood_colors(Context *ctx, const Graph *graph, const int32_t *fixed, int32_t *color) {
  MemoryMark mark = memory_mark(ctx);
  int32_t heaviest = 1;
  for (int32_t e = 0; e < graph->edge_count; e++)
    heaviest = max32(heaviest, graph->edges[e].weight);
  Flood flood = {.graph = graph,
                 .color = color,
                 .next = ALLOCATE(ctx, int32_t, 2 * (int64_t)graph->edge_count),
                 .brings = ALLOCATE(ctx, int32_t, 2 * (int64_t)graph->edge_count),
                 .grades_per_weight = (GRADES - 1.0) / heaviest};
  if (failed(ctx))
    return false;
  for (int32_t grade = 0; grade < GRADES; grade++)
    flood.first[grade] = NONE;
  memcpy(color, fixed, (size_t)graph->vertex_count * sizeof *color);
  for (int32_t v = 0; v < graph->vertex_count; v++) {
    if (color[v] != NONE)
      spread_from(&flood, v);
  }
  while (flood.top >= 0) {
    int32_t i = flood.first[flood.top];
    if (i == NONE) {
      flood.top--;
      continue;
    }
    flood.first[flood.top] = flood.next[i];
    if (color[graph->neighbor[i]] == NONE) {
      color[graph->neighbor[i]] = flood.brings[i];
      spread_from(&flood, graph->neighbor[i]);
    }
  }
  // A component with no precolor takes the first color.
  for (int32_t v = 0; v < graph->vertex_count; v++)
    color[v] = max32(color[v], 0);
  memory_release(ctx, mark);
  return true;
}
