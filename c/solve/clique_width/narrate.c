#include "solve/clique_width/narrate.h"

#include "base/limits.h"
#include "base/numbers.h"
#include "solve/trace.h"

// Writes the vertices below node t that have `old_label`, and changes their label to `new_label`.
static void list_label(JsonWriter *json, const char *key, const Task *task, int32_t t,
                       int32_t *label, int32_t old_label, int32_t new_label) {
  const ExpressionNode *nodes = task->source->expression->nodes;
  int32_t first = expression_first_below(task->source->expression, t);
  json_open_array(json, key);
  for (const ExpressionNode *node = nodes + first; node < nodes + t; node++) {
    if (node->kind == NODE_VERTEX && label[node->vertex] == old_label) {
      trace_vertex(json, NULL, task, node->vertex);
      label[node->vertex] = new_label;
    }
  }
  json_close_array(json);
}

static void write_operation(JsonWriter *json, const Task *task, int32_t t, int32_t *label) {
  const Expression *expression = task->source->expression;
  const ExpressionNode *node = &expression->nodes[t];
  json_open_array(json, "children");
  if (node->left != NONE)
    json_integer(json, NULL, node->left);
  if (node->right != NONE)
    json_integer(json, NULL, node->right);
  json_close_array(json);
  if (node->kind == NODE_VERTEX) {
    label[node->vertex] = node->i;
    trace_vertex(json, "vertex", task, node->vertex);
    json_integer(json, "label", expression->written_label[node->i]);
  } else if (node->kind != NODE_UNION) {
    json_integer(json, "i", expression->written_label[node->i]);
    json_integer(json, "j", expression->written_label[node->j]);
    list_label(json, "iVertices", task, t, label, node->i,
               node->kind == NODE_RENAME ? node->j : node->i);
  }
  if (node->kind == NODE_JOIN) {
    list_label(json, "jVertices", task, t, label, node->j, node->j);
    json_boolean(json, "skipped", expression->side_at[t] == NONE);
  }
}

static void write_row(JsonWriter *json, const Rules *rules, const Table *table, int32_t row) {
  json_open_object(json, NULL);
  json_open_array(json, "cells");
  for (int32_t at = 0; at < table->state_size; at += rules->cell_size) {
    json_open_object(json, NULL);
    rules->describe(rules, state_at(table, row) + at, json);
    json_close_object(json);
  }
  json_close_array(json);
  json_amount(json, "value", rules->task, table->rows[row].value);
  json_boolean(json, "optimal", row == table->marked);
  json_close_object(json);
}

void narrate_node(const Rules *rules, const LiveLabels *live, int32_t t, const Table *table,
                  int64_t tried, int64_t rejected, int32_t *label) {
  static const char *const kinds[] = {[NODE_VERTEX] = "vertex",
                                      [NODE_UNION] = "union",
                                      [NODE_RENAME] = "rename",
                                      [NODE_JOIN] = "join"};
  JsonWriter *json = trace_step(rules->task, kinds[live->expression->nodes[t].kind]);
  if (!json)
    return;
  write_operation(json, rules->task, t, label);
  json_open_array(json, "live");
  for (int32_t at = 0; at < live->count; at++)
    json_integer(json, NULL, live->expression->written_label[live->labels[at].label]);
  json_close_array(json);
  json_integer(json, "tried", tried);
  json_integer(json, "rejected", rejected);
  json_integer(json, "rowCount", table->count);
  json_open_array(json, "rows");
  int32_t shown = min32(table->count, MAX_TRACE_ROWS);
  for (int32_t row = 0; row < shown; row++)
    write_row(json, rules, table, row == shown - 1 ? max32(row, table->marked) : row);
  json_close_array(json);
  json_close_object(json);
}
