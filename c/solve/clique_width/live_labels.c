#include "solve/clique_width/live_labels.h"

#include "base/memory.h"
#include "base/numbers.h"

static int32_t place_of(const LiveLabels *live, int32_t label) {
  int32_t place = 0;
  while (place < live->count && live->labels[place].label < label)
    place++;
  return place;
}

static void include(LiveLabels *live, LiveLabel entry) {
  int32_t place = place_of(live, entry.label);
  if (place < live->count && live->labels[place].label == entry.label) {
    live->labels[place].free_count += entry.free_count;
    return;
  }
  for (int32_t at = live->count++; at > place; at--)
    live->labels[at] = live->labels[at - 1];
  live->labels[place] = entry;
}

// Pops an operand's labels from the stack, and applies the operation of node t to them. Those that
// stay live (a later join still uses them) are added to `live->labels`.
static const LiveLabel *take_operand(LiveLabels *live, int32_t t, int32_t operand) {
  const Expression *expression = live->expression;
  const ExpressionNode *node = &expression->nodes[t];
  int32_t count = live->operand_count[operand] = live->stack[--live->height].free_count;
  live->height -= count;
  LiveLabel *labels = live->stack + live->height;
  for (int32_t at = 0; at < count; at++) {
    LiveLabel *entry = &labels[at];
    if (node->kind == NODE_RENAME && entry->label == node->i)
      entry->label = node->j;
    if (node->kind == NODE_JOIN && (entry->side & ~1) == expression->side_at[t]) {
      live->joined[entry->side & 1] = at;
      entry->side = expression->sides[entry->side].parent;
    }
    if (entry->side != NONE)
      include(live, *entry);
  }
  return labels;
}

bool follow_labels(Context *ctx, LiveLabels *live, int32_t t) {
  const ExpressionNode *node = &live->expression->nodes[t];
  live->count = 0;
  live->joined[0] = live->joined[1] = NONE;
  int32_t operands = (node->left != NONE) + (node->right != NONE);
  const LiveLabel *labels[2] = {NULL, NULL};
  for (int32_t operand = operands - 1; operand >= 0; operand--)
    labels[operand] = take_operand(live, t, operand);
  if (node->kind == NODE_VERTEX && live->expression->side_at[t] != NONE)
    include(live, (LiveLabel){node->i, live->expression->side_at[t],
                              live->precolor[node->vertex] == NONE});
  if (live->count > MAX_LIVE_LABELS)
    return fail(ctx, ERROR_LIMIT_EXCEEDED, "Too many labels are live at once.");
  for (int32_t operand = 0; operand < operands; operand++) {
    for (int32_t at = 0; at < live->operand_count[operand]; at++) {
      LiveLabel entry = labels[operand][at];
      live->target[operand][at] = entry.side == NONE ? NONE : place_of(live, entry.label);
    }
  }
  if (!RESERVE(ctx, live->stack, live->capacity, live->height + live->count + 1))
    return false;
  for (int32_t at = 0; at < live->count; at++)
    live->stack[live->height++] = live->labels[at];
  live->stack[live->height++] = (LiveLabel){.label = NONE, .free_count = live->count};
  return true;
}
