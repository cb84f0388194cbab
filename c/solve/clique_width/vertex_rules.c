// The rules for MHV, which is fixed-parameter tractable in the width and the number ℓ of colors.
// Each vertex takes a color, and may claim to be happy. The value counts the claims, and a state is
// rejected when a claim is broken. A label's cell holds two things: the common color of its
// vertices, or MIXED; and the color that its claiming vertices need all future neighbors to have,
// or NONE. A cell can take 3ℓ + 1 values. These rules replace the paper's recurrence; see
// docs/paper.md.
#include "graph/common_color.h"
#include "solve/clique_width/rules.h"
#include "solve/trace.h"

// A cell stores its common color and its needed color with 1 added to each, so that a cell of zeros
// stands for a label with no vertices.
enum { COLOR, NEED, CELL_SIZE };

static int64_t introduce(const Rules *rules, int32_t vertex, int32_t option, int32_t *cell) {
  int32_t color = option % rules->task->color_count;
  bool claims = option >= rules->task->color_count;
  // The color must agree with the vertex's own precolor. If the vertex claims to be happy, the
  // color must agree with its neighbors' precolors too.
  if (blend(claims ? rules->common[vertex] : rules->task->precolor[vertex], color) == MIXED)
    return NONE;
  cell[COLOR] = color + 1;
  cell[NEED] = claims ? color + 1 : 0;
  return claims;
}

static bool merge(const Rules *rules, int32_t *into, const int32_t *from) {
  (void)rules;
  into[COLOR] = blend(into[COLOR] - 1, from[COLOR] - 1) + 1;
  into[NEED] = blend(into[NEED] - 1, from[NEED] - 1) + 1;
  return into[NEED] - 1 != MIXED;
}

static int64_t join(const Rules *rules, const int32_t *a, const int32_t *b) {
  (void)rules;
  bool met = (a[NEED] == 0 || a[NEED] == b[COLOR]) && (b[NEED] == 0 || b[NEED] == a[COLOR]);
  return met ? 0 : NONE;
}

static double variety(const Rules *rules, int32_t free_count) {
  return free_count == 0 ? 2 : (free_count == 1 ? 2 : 3) * rules->task->color_count + 1;
}

static void describe(const Rules *rules, const int32_t *cell, JsonWriter *json) {
  trace_color(json, "color", rules->task, max32(cell[COLOR] - 1, NONE));
  trace_color(json, "need", rules->task, cell[NEED] - 1);
}

bool open_vertex_rules(Context *ctx, const Task *task, Rules *rules) {
  *rules = (Rules){task,      CELL_SIZE, source_common_colors(ctx, task->source, task->precolor),
                   introduce, merge,     join,
                   variety,   describe};
  return !failed(ctx);
}
