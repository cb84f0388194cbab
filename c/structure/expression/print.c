#include "base/list.h"
#include "base/numbers.h"
#include "structure/expression/expression.h"

#include <string.h>

// The printer keeps a stack of what remains to print. An item is a node's index, or one of these
// codes for a comma and a closing parenthesis.
enum { COMMA = -1, CLOSE = -2 };

static void add_name(Text *text, const char *name) {
  if (*name && !strpbrk(name, "(),\" \t\n\v\f\r")) {
    text_add(text, name);
    return;
  }
  text_add(text, "\"");
  for (; *name; name++) {
    if (*name == '"' || *name == '\\')
      text_add(text, "\\");
    text_append(text, name, 1);
  }
  text_add(text, "\"");
}

// Prints a node's text up to its first child. Pushes the children and the remaining punctuation on
// `stack`, in reverse order of printing.
static void open_node(const Expression *expression, const ExpressionNode *node, const Names *names,
                      List *stack, Text *text) {
  Context *ctx = text->ctx;
  list_push(ctx, stack, CLOSE);
  if (node->kind == NODE_VERTEX) {
    text_add_integer(text, expression->written_label[node->i]);
    text_add(text, "(");
    add_name(text, name_of(names, node->vertex));
  } else if (node->kind == NODE_UNION) {
    text_add(text, "union(");
    for (; node->kind == NODE_UNION; node = &expression->nodes[node->left])
      list_push_pair(ctx, stack, node->right, COMMA);
    list_push(ctx, stack, (int32_t)(node - expression->nodes));
  } else {
    text_add(text, node->kind == NODE_JOIN ? "join(" : "rename(");
    text_add_integer(text, expression->written_label[node->i]);
    text_add(text, ",");
    text_add_integer(text, expression->written_label[node->j]);
    list_push_pair(ctx, stack, node->left, COMMA);
  }
}

bool expression_print(const Expression *expression, const Names *names, bool nice, Text *text) {
  Context *ctx = text->ctx;
  List stack = {0};
  text_add(text, "");
  if (expression->node_count > 0)
    list_push(ctx, &stack, expression->node_count - 1);
  while (stack.count > 0 && !failed(ctx) && in_time(ctx, 10, "printing the expression")) {
    int32_t next = list_pop(&stack);
    if (next < 0)
      text_add(text, next == COMMA ? ", " : ")");
    else if (nice && expression->nodes[next].kind == NODE_JOIN && expression->side_at[next] == NONE)
      list_push(ctx, &stack, expression->nodes[next].left);
    else
      open_node(expression, &expression->nodes[next], names, &stack, text);
  }
  memory_free(ctx, stack.items);
  return !failed(ctx);
}
