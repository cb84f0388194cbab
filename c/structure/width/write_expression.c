// Turns a derivation (the unions with their joins and renames) into an expression. Each class of
// vertices that share a label is named by one of its vertices, and has the label that this vertex
// was created with. Labels are assigned by undoing the unions from the last to the first. Each part
// has a pool of unused labels. When the rename that merged a class into another is undone, the
// restored class takes a label from the pool.
#include "base/numbers.h"
#include "structure/width/derivation.h"

#include <assert.h>

typedef struct {
  Context *ctx;
  const Derivation *derivation;
  int32_t *label;
  int32_t *pool; // For each part, its unused labels, as a linked list in `links`.
  List links;    // Pairs of a label and the next link.
  // For each label, the value of undo_step's variable `shared` or `held` that was last stored for
  // it. `shared` means that both parts of the union use the label, and `held` that the smaller part
  // uses it.
  int32_t *mark;
  int32_t marks_used;
} Labeler;

static void give_back(Labeler *l, int32_t part, int32_t label) {
  if (list_push_pair(l->ctx, &l->links, label, l->pool[part]))
    l->pool[part] = l->links.count - 2;
}

static int32_t take(Labeler *l, int32_t part) {
  int32_t link = l->pool[part];
  if (link == NONE || !l->links.items)
    return fail(l->ctx, ERROR_INTERNAL, "An expression ran out of labels. Please report this.");
  l->pool[part] = l->links.items[link + 1];
  return l->links.items[link];
}

static void undo_step(Labeler *l, const Step *step) {
  const Derivation *d = l->derivation;
  for (int32_t at = step->renames; at < step[1].renames; at += 2)
    l->label[d->renames.items[at]] = take(l, step->large);
  int32_t shared = ++l->marks_used;
  int32_t held = ++l->marks_used;
  for (int32_t at = step->shares; at < step[1].shares; at += 2) {
    l->label[d->shares.items[at]] = l->label[d->shares.items[at + 1]];
    l->mark[l->label[d->shares.items[at]]] = shared;
  }
  for (int32_t at = step->classes; at < step[1].classes; at++) {
    int32_t label = l->label[d->classes.items[at]];
    if (l->mark[label] != shared)
      give_back(l, step->large, label);
    l->mark[label] = held;
  }
  assert(step->small_width >= step[1].classes - step->classes);
  int32_t spare = step->small_width - (step[1].classes - step->classes);
  for (int32_t label = 0; spare > 0; label++) {
    assert(label < d->width);
    if (l->mark[label] != held) {
      give_back(l, step->small, label);
      spare--;
    }
  }
}

static int32_t *assign_labels(Context *ctx, const Derivation *d, int32_t n) {
  Labeler l = {.ctx = ctx,
               .derivation = d,
               .label = ALLOCATE(ctx, int32_t, n),
               .pool = allocate_filled(ctx, n, NONE),
               .mark = ALLOCATE(ctx, int32_t, d->width)};
  bool *merges = ALLOCATE(ctx, bool, n);
  if (failed(ctx) || n == 1)
    return l.label;
  for (int32_t at = 0; at < d->shares.count; at += 2)
    merges[d->shares.items[at]] = true;
  for (int32_t at = 0; at < d->renames.count; at += 2)
    merges[d->renames.items[at]] = true;
  int32_t whole = d->steps[n - 2].large;
  for (int32_t label = d->width - 1; label >= 0; label--)
    give_back(&l, whole, label);
  for (int32_t v = 0; v < n; v++)
    l.label[v] = merges[v] ? 0 : take(&l, whole);
  for (int32_t s = n - 2; s >= 0 && !failed(ctx); s--)
    undo_step(&l, &d->steps[s]);
  return l.label;
}

// Writes the nodes for one step: its union at nodes[at], followed by its joins and renames. `left`
// is the index of the union's left operand.
static void write_step(const Derivation *d, const Step *step, const int32_t *label, int32_t at,
                       int32_t left, ExpressionNode *nodes) {
  nodes[at] = (ExpressionNode){NODE_UNION, NONE, NONE, NONE, left, at - 1};
  for (int32_t i = step->joins; i < step[1].joins; i += 2, at++)
    nodes[at + 1] = (ExpressionNode){
        NODE_JOIN, label[d->joins.items[i + 1]], label[d->joins.items[i]], NONE, at, NONE};
  for (int32_t i = step->renames; i < step[1].renames; i += 2, at++)
    nodes[at + 1] = (ExpressionNode){
        NODE_RENAME, label[d->renames.items[i]], label[d->renames.items[i + 1]], NONE, at, NONE};
}

static int32_t operator_count(const Step *step) {
  return 1 + (step[1].joins - step->joins + step[1].renames - step->renames) / 2;
}

bool write_expression(Context *ctx, const Derivation *d, int32_t n, Expression *expression) {
  int32_t node_count = 2 * n - 1 + (d->joins.count + d->renames.count) / 2;
  *expression = (Expression){.node_count = node_count,
                             .vertex_count = n,
                             .width = d->width,
                             .written_label = ALLOCATE(ctx, int32_t, d->width),
                             .nodes = ALLOCATE(ctx, ExpressionNode, node_count)};
  MemoryMark mark = memory_mark(ctx);
  const int32_t *label = assign_labels(ctx, d, n);
  // For each part, the number of nodes in its subexpression.
  int32_t *length = allocate_filled(ctx, n, 1);
  int32_t *begin = ALLOCATE(ctx, int32_t, n);
  if (failed(ctx))
    return false;
  for (const Step *step = d->steps; step < d->steps + n - 1; step++)
    length[step->large] += length[step->small] + operator_count(step);
  for (int32_t s = n - 2; s >= 0; s--) {
    const Step *step = &d->steps[s];
    length[step->large] -= length[step->small] + operator_count(step);
    begin[step->small] = begin[step->large] + length[step->large];
    write_step(d, step, label, begin[step->small] + length[step->small], begin[step->small] - 1,
               expression->nodes);
  }
  for (int32_t v = 0; v < n; v++)
    expression->nodes[begin[v]] = (ExpressionNode){NODE_VERTEX, label[v], NONE, v, NONE, NONE};
  for (int32_t i = 0; i < d->width; i++)
    expression->written_label[i] = i + 1;
  memory_release(ctx, mark);
  return expression_index(ctx, expression);
}
