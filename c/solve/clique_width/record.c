#include "solve/clique_width/record.h"

#include "base/numbers.h"
#include "solve/ledger/ledger.h"

static bool add_line(Ledger *ledger, uint64_t order, Outcome outcome) {
  return ledger_add(ledger, (Line){.order = order,
                                   .state = outcome.state,
                                   .impossible = outcome.state == NONE,
                                   .gain = outcome.gain});
}

bool record_option(const Rules *rules, int32_t vertex, int32_t option, Outcome outcome) {
  const Task *task = rules->task;
  Pick pick = {
      .vertex = vertex, .color = option % task->color_count, .claims = option >= task->color_count};
  bool has_color = task->precolor[vertex] == NONE || task->precolor[vertex] == pick.color;
  if (!has_color || (pick.claims && task->problem == PROBLEM_MHE))
    return true;
  return ledger_pick(task->ledger, pick) &&
         add_line(task->ledger, 2 * (uint64_t)pick.color + pick.claims, outcome);
}

bool record_rows(const Rules *rules, const ExpressionNode *node, Origin rows, Outcome outcome) {
  Ledger *ledger = rules->task->ledger;
  int32_t left = ledger_row(ledger, node->left, rows.left);
  uint64_t order = (uint64_t)ledger->lines[left].row << 32;
  ledger_source(ledger, left);
  if (node->kind == NODE_UNION) {
    int32_t right = ledger_row(ledger, node->right, rows.right);
    order += (uint64_t)ledger->lines[right].row;
    ledger_source(ledger, right);
  }
  return add_line(ledger, order, outcome);
}

static void describe_states(const Rules *rules, const LiveLabels *live, const Table *table) {
  for (int32_t state = 0; state < table->count; state++) {
    JsonWriter *json = ledger_describe(rules->task->ledger);
    json_open_array(json, NULL);
    for (int32_t at = 0; at < live->count; at++) {
      json_open_object(json, NULL);
      json_integer(json, "label", live->expression->written_label[live->labels[at].label]);
      rules->describe(rules, state_at(table, state) + (ptrdiff_t)at * rules->cell_size, json);
      json_close_object(json);
    }
    json_close_array(json);
  }
}

// Sets label[v], for each vertex v in the subexpression of node t, to the label that v has at t.
static void replay_labels(const Expression *expression, int32_t t, int32_t *label) {
  const ExpressionNode *nodes = expression->nodes;
  for (int32_t at = expression_first_below(expression, t); at <= t; at++) {
    if (nodes[at].kind == NODE_VERTEX)
      label[nodes[at].vertex] = nodes[at].i;
    if (nodes[at].kind != NODE_RENAME)
      continue;
    for (int32_t below = expression_first_below(expression, at); below < at; below++) {
      if (nodes[below].kind == NODE_VERTEX && label[nodes[below].vertex] == nodes[at].i)
        label[nodes[below].vertex] = nodes[at].j;
    }
  }
}

static bool is_live(const LiveLabels *live, int32_t label) {
  for (int32_t at = 0; at < live->count; at++) {
    if (live->labels[at].label == label)
      return true;
  }
  return false;
}

// Sets the ledger's `label` and `joined` (see ledger.h) for node t. They are used later to name the
// two vertices that make a transition at this node infeasible.
static void mark_conflicts(const Task *task, const LiveLabels *live, int32_t t) {
  enum { ENTERING, PRECOLORED };
  Ledger *ledger = task->ledger;
  const ExpressionNode *node = &live->expression->nodes[t];
  int32_t n = task->source->vertex_count;
  if (node->kind == NODE_VERTEX) {
    for (int32_t v = 0; v < n; v++)
      ledger->label[v] = task->precolor[v] == NONE ? NONE : PRECOLORED;
    ledger->label[node->vertex] = ENTERING;
    ledger->joined[0] = ENTERING;
    ledger->joined[1] = PRECOLORED;
    return;
  }
  replay_labels(live->expression, t, ledger->label);
  if (node->kind == NODE_JOIN) {
    ledger->joined[0] = node->i;
    ledger->joined[1] = node->j;
    return;
  }
  for (int32_t v = 0; v < n; v++) {
    if (!is_live(live, ledger->label[v]))
      ledger->label[v] = NONE;
  }
}

bool record_table(const Rules *rules, const LiveLabels *live, int32_t t, const Table *table) {
  Ledger *ledger = rules->task->ledger;
  const ExpressionNode *shown = &live->expression->nodes[ledger->shown];
  if (!ledger_close_step(ledger, table->count))
    return false;
  if (t == ledger->shown || t == shown->left || t == shown->right)
    describe_states(rules, live, table);
  if (t == ledger->shown)
    mark_conflicts(rules->task, live, t);
  return !failed(ledger->ctx);
}
