// Finds the sides of the joins in a clique-width expression. A join's two sides are the two sets of
// vertices that it connects. Also finds the nice expression, which omits each join that adds no
// edge or whose edges a later join adds again.
//
// Vertices with the same label are never separated again, so a later join that repeats one edge of
// an earlier join repeats all of that join's edges. The earlier join is then left out. When the
// vertices are ordered so that each side is a contiguous run, the edges of a join form a rectangle
// in the adjacency matrix. Any two rectangles are disjoint or nested, and one sweep finds the
// rectangles that lie inside another.
#include "base/list.h"
#include "base/numbers.h"
#include "base/sort.h"
#include "structure/expression/expression.h"

// Walks down from the root, keeping for each label the next side that its vertices will be in. Only
// the joins marked in `kept` get sides, or all joins if `kept` is NULL.
static bool find_sides(Context *ctx, Expression *expression, const bool *kept) {
  MemoryMark mark = memory_mark(ctx);
  int32_t *next_side = allocate_filled(ctx, expression->width, NONE);
  int32_t *first = ALLOCATE(ctx, int32_t, expression->node_count); // Where each subtree begins.
  // Changes to `next_side`, to undo when the walk leaves a subtree. Each has three items: the
  // subtree's first node, the label, and the old value of next_side[label].
  List undo = {0};
  if (failed(ctx))
    return false;
  for (int32_t t = 0; t < expression->node_count; t++)
    first[t] = expression->nodes[t].left == NONE ? t : first[expression->nodes[t].left];
  expression->side_count = 0;
  for (int32_t t = expression->node_count - 1; t >= 0 && !failed(ctx); t--) {
    for (; undo.count > 0 && undo.items[undo.count - 3] > t; undo.count -= 3)
      next_side[undo.items[undo.count - 2]] = undo.items[undo.count - 1];
    const ExpressionNode *node = &expression->nodes[t];
    bool joins = node->kind == NODE_JOIN && (!kept || kept[t]);
    expression->side_at[t] = node->kind == NODE_VERTEX ? next_side[node->i] : NONE;
    if (joins)
      expression->side_at[t] = expression->side_count;
    for (int end = 0; end < (joins ? 2 : node->kind == NODE_RENAME); end++) {
      int32_t label = end == 0 ? node->i : node->j;
      if (!list_push(ctx, &undo, first[t]) || !list_push_pair(ctx, &undo, label, next_side[label]))
        return false;
      if (joins)
        expression->sides[expression->side_count] = (Side){.parent = next_side[label]};
      next_side[label] = joins ? expression->side_count++ : next_side[node->j];
    }
  }
  memory_release(ctx, mark);
  return true;
}

static bool order_vertices(Context *ctx, Expression *expression) {
  Side *sides = expression->sides;
  int32_t *filled = ALLOCATE(ctx, int32_t, expression->side_count + 1);
  if (!filled)
    return false;
  for (int32_t t = 0; t < expression->node_count; t++) {
    if (expression->nodes[t].kind == NODE_VERTEX && expression->side_at[t] != NONE)
      sides[expression->side_at[t]].size++;
  }
  for (int32_t s = expression->side_count - 1; s >= 0; s--) {
    if (sides[s].parent != NONE)
      sides[sides[s].parent].size += sides[s].size;
  }
  // filled[s + 1] is the next unused index of `ordered` within the run of side s. filled[0] is the
  // next unused index outside all sides.
  for (int32_t s = 0; s < expression->side_count; s++) {
    filled[s + 1] = sides[s].begin = filled[sides[s].parent + 1];
    filled[sides[s].parent + 1] += sides[s].size;
  }
  for (int32_t t = 0; t < expression->node_count; t++) {
    if (expression->nodes[t].kind == NODE_VERTEX)
      expression->ordered[filled[expression->side_at[t] + 1]++] = expression->nodes[t].vertex;
  }
  memory_free(ctx, filled);
  return true;
}

// Adds `change` to the count of each matrix row that belongs to `side`. A row's count is the number
// of rectangles that cover it in the sweep's current column. `tree` is a Fenwick tree of the
// differences between the counts of consecutive rows.
static void cover_rows(int32_t *tree, int32_t rows, const Side *side, int32_t change) {
  for (int32_t at = side->begin + 1; at <= rows; at += at & -at)
    tree[at] += change;
  for (int32_t at = side->begin + side->size + 1; at <= rows; at += at & -at)
    tree[at] -= change;
}

static bool is_covered(const int32_t *tree, int32_t row) {
  int32_t sum = 0;
  for (int32_t at = row + 1; at > 0; at -= at & -at)
    sum += tree[at];
  return sum > 0;
}

// Returns the number s of the join's side that comes first in the vertex order. Side s gives the
// columns of the join's rectangle, and the other side, s ^ 1, gives the rows.
static int32_t columns_of(const Side *sides, int32_t join) {
  return 2 * join + (sides[2 * join + 1].begin < sides[2 * (ptrdiff_t)join].begin);
}

// Sets kept[t] to whether node t is a join of the nice expression. Returns whether any join is left
// out.
static bool mark_nice_joins(Context *ctx, const Expression *expression, bool *kept) {
  const Side *sides = expression->sides;
  int32_t n = expression->vertex_count;
  int32_t joins = expression->side_count / 2;
  int32_t *opens = ALLOCATE(ctx, int32_t, joins);
  int32_t *closes = ALLOCATE(ctx, int32_t, joins);
  int32_t *tree = ALLOCATE(ctx, int32_t, n + 1);
  bool *outermost = ALLOCATE(ctx, bool, joins);
  if (failed(ctx))
    return false;
  for (int32_t join = 0; join < joins; join++) {
    int32_t s = columns_of(sides, join);
    bool empty = sides[s].size == 0 || sides[s ^ 1].size == 0;
    opens[join] = empty ? NONE : sides[s].begin;
    closes[join] = empty ? NONE : sides[s].begin + sides[s].size;
  }
  Buckets opening;
  Buckets closing;
  if (!sort_into_buckets(ctx, &opening, opens, joins, n + 1) ||
      !sort_into_buckets(ctx, &closing, closes, joins, n + 1))
    return false;
  int32_t kept_count = 0;
  for (int32_t column = 0; column < n; column++) {
    for (int32_t at = closing.start[column]; at < closing.start[column + 1]; at++) {
      if (outermost[closing.item[at]])
        cover_rows(tree, n, &sides[columns_of(sides, closing.item[at]) ^ 1], -1);
    }
    // A rectangle can lie only inside that of a later join. Later joins have lower numbers, so of
    // two nested rectangles that begin in this column, the outer rectangle is opened first.
    for (int32_t at = opening.start[column]; at < opening.start[column + 1]; at++) {
      const Side *rows = &sides[columns_of(sides, opening.item[at]) ^ 1];
      if (is_covered(tree, rows->begin))
        continue;
      outermost[opening.item[at]] = true;
      kept_count++;
      cover_rows(tree, n, rows, 1);
    }
  }
  for (int32_t t = 0; t < expression->node_count; t++)
    kept[t] = expression->nodes[t].kind == NODE_JOIN && outermost[expression->side_at[t] / 2];
  return kept_count < joins;
}

bool expression_index(Context *ctx, Expression *expression) {
  int32_t joins = 0;
  for (int32_t t = 0; t < expression->node_count; t++)
    joins += expression->nodes[t].kind == NODE_JOIN;
  expression->sides = ALLOCATE(ctx, Side, 2 * (int64_t)joins);
  expression->side_at = ALLOCATE(ctx, int32_t, expression->node_count);
  expression->ordered = ALLOCATE(ctx, int32_t, expression->vertex_count);
  MemoryMark mark = memory_mark(ctx);
  bool *kept = ALLOCATE(ctx, bool, expression->node_count);
  if (failed(ctx) || !find_sides(ctx, expression, NULL) || !order_vertices(ctx, expression))
    return false;
  if (mark_nice_joins(ctx, expression, kept) && find_sides(ctx, expression, kept))
    order_vertices(ctx, expression);
  memory_release(ctx, mark);
  expression->edge_count = 0;
  for (int32_t s = 0; s < expression->side_count && !failed(ctx); s += 2)
    expression->edge_count += (int64_t)expression->sides[s].size * expression->sides[s + 1].size;
  return !failed(ctx);
}
