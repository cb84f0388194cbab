// Lists edges and scores colorings directly from a clique-width expression. A join connects two
// sets of vertices, called its sides. A place is an index into expression->ordered, in which the
// vertices of each side are consecutive.
#include "base/memory.h"
#include "base/sort.h"
#include "graph/common_color.h"
#include "structure/expression/expression.h"

void expression_list_edges(const Expression *expression, Edge *edges) {
  for (int32_t s = expression->side_count - 2; s >= 0; s -= 2) {
    Side a = expression->sides[s];
    Side b = expression->sides[s + 1];
    for (int32_t u = a.begin; u < a.begin + a.size; u++) {
      for (int32_t v = b.begin; v < b.begin + b.size; v++)
        *edges++ = (Edge){expression->ordered[u], expression->ordered[v], 1};
    }
  }
}

bool expression_common_colors(Context *ctx, const Expression *expression, const int32_t *color,
                              int32_t *common) {
  MemoryMark mark = memory_mark(ctx);
  // For side s, inside[s + 1] is the common color (see graph/common_color.h) of its vertices.
  // facing[s + 1] is the common color of the vertices that its join and later joins connect to it.
  // The offset of 1 lets s be NONE, which is -1.
  int32_t *inside = allocate_filled(ctx, expression->side_count + 1, NONE);
  int32_t *facing = allocate_filled(ctx, expression->side_count + 1, NONE);
  if (failed(ctx))
    return false;
  for (int32_t t = 0; t < expression->node_count; t++) {
    int32_t *own = &inside[expression->side_at[t] + 1];
    if (expression->nodes[t].kind == NODE_VERTEX)
      *own = blend(*own, color[expression->nodes[t].vertex]);
  }
  for (int32_t s = expression->side_count - 1; s >= 0; s--) {
    int32_t *parent = &inside[expression->sides[s].parent + 1];
    *parent = blend(*parent, inside[s + 1]);
  }
  for (int32_t s = 0; s < expression->side_count; s++)
    facing[s + 1] = blend(inside[(s ^ 1) + 1], facing[expression->sides[s].parent + 1]);
  for (int32_t t = 0; t < expression->node_count; t++) {
    int32_t v = expression->nodes[t].vertex;
    if (expression->nodes[t].kind == NODE_VERTEX)
      common[v] = blend(color[v], facing[expression->side_at[t] + 1]);
  }
  memory_release(ctx, mark);
  return true;
}

// `places` lists, for each color, the places of its vertices in increasing order. Returns the index
// in places->item of the color's first place at or after `place`. The difference of two such
// indexes counts the color's vertices in a range of places.
static int32_t rank_in_color(const Buckets *places, int32_t color, int32_t place) {
  int32_t low = places->start[color];
  for (int32_t high = places->start[color + 1]; low < high;) {
    int32_t middle = low + (high - low) / 2;
    if (places->item[middle] < place)
      low = middle + 1;
    else
      high = middle;
  }
  return low;
}

static int64_t count_in_side(const Buckets *places, int32_t color, Side side) {
  return rank_in_color(places, color, side.begin + side.size) -
         rank_in_color(places, color, side.begin);
}

// Counts the edges whose ends have the same color. Each join takes time O(min(size of its smaller
// side, number of colors) · log(number of vertices)).
bool expression_happy_edges(Context *ctx, const Expression *expression, const int32_t *color,
                            int64_t *count) {
  MemoryMark mark = memory_mark(ctx);
  int32_t *color_at = ALLOCATE(ctx, int32_t, expression->vertex_count);
  if (!color_at)
    return false;
  int32_t colors = 0;
  for (int32_t place = 0; place < expression->vertex_count; place++) {
    color_at[place] = color[expression->ordered[place]];
    colors = max32(colors, color_at[place] + 1);
  }
  Buckets places;
  if (!sort_into_buckets(ctx, &places, color_at, expression->vertex_count, colors))
    return false;
  *count = 0;
  for (int32_t s = 0; s < expression->side_count; s += 2) {
    bool first_is_smaller = expression->sides[s].size <= expression->sides[s + 1].size;
    Side small = expression->sides[s + !first_is_smaller];
    Side large = expression->sides[s + first_is_smaller];
    if (small.size < colors) {
      for (int32_t place = small.begin; place < small.begin + small.size; place++)
        *count += count_in_side(&places, color_at[place], large);
    } else {
      for (int32_t c = 0; c < colors; c++)
        *count += count_in_side(&places, c, small) * count_in_side(&places, c, large);
    }
  }
  memory_release(ctx, mark);
  return true;
}
