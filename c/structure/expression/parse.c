//   expression = term { "⊕" term }
//   term       = label "(" name ")" | "(" expression ")"
//              | ("union" | "⊕") "(" expression { "," expression } ")"
//              | ("rename" | "ρ" | "join" | "η") "(" label "," label "," expression ")"
//              | ("ρ" | "η") ["_"] ["{"] label ("," | "→" | "->") label ["}"] "(" expression ")"
//
// LaTeX's \oplus, \rho, \eta, and \to or \rightarrow stand for ⊕, ρ, η and →. What only affects
// LaTeX's layout, such as $ and \left, counts as a space, except inside the name of a vertex.
#include "base/limits.h"
#include "base/list.h"
#include "base/map.h"
#include "base/numbers.h"
#include "base/position.h"
#include "structure/expression/expression.h"

#include <stdio.h>
#include <string.h>

// An open parenthesis.
typedef struct {
  NodeKind kind; // The operator before the parenthesis, or NODE_VERTEX for plain grouping.
  int32_t i, j;
  int32_t operand; // The union of the operands read so far, or NONE.
} Frame;

typedef struct {
  Context *ctx;
  const char *text, *at;
  Names *names;
  Expression *expression;
  int64_t node_capacity;
  Frame *frames;
  int64_t depth, frame_capacity;
  Map label_number;
  List written;
  Text name;
} Parser;

static bool reject(Parser *parser, const char *place, const char *problem) {
  return fail_at(parser->ctx, ERROR_INVALID_REQUEST, "graph.expression", parser->text, place,
                 problem);
}

static bool is_space(char c) {
  return c == ' ' || (c >= '\t' && c <= '\r');
}

static const char *after_spaces(const char *at) {
  while (is_space(*at))
    at++;
  return at;
}

// The end of the LaTeX layout command that starts at `at`, or `at` itself if none starts there.
static const char *after_layout(const char *at) {
  if (*at != '\\')
    return at + (*at == '$');
  if (at[1] && strchr(",;! \\[]()", at[1]))
    return at + 2;
  // In this list a space ends each command. A command must match as a whole: \rightarrow is not
  // \right.
  for (const char *known = "left right big bigl bigr Big Bigl Bigr quad "; *known; known++) {
    const char *end = at + 1;
    for (; *known != ' ' && *end == *known; known++)
      end++;
    if (*known == ' ' && (*end < 'a' || *end > 'z'))
      return end;
    known = strchr(known, ' ');
  }
  return at;
}

static const char *skip_spaces(Parser *parser) {
  for (const char *before = NULL; parser->at != before;) {
    before = parser->at;
    parser->at = after_layout(after_spaces(before));
  }
  return parser->at;
}

static bool accept(Parser *parser, const char *token) {
  const char *at = skip_spaces(parser);
  while (*token && *at == *token) {
    at++;
    token++;
  }
  if (*token == '\0')
    parser->at = at;
  return *token == '\0';
}

static bool expect(Parser *parser, const char *token) {
  if (accept(parser, token))
    return true;
  char problem[40];
  snprintf(problem, sizeof problem, "expected \"%s\"%s", token,
           *parser->at ? "" : ", but the text ends");
  return reject(parser, parser->at, problem);
}

static bool read_label(Parser *parser, int32_t *label) {
  const char *start = skip_spaces(parser);
  int64_t written = 0;
  for (; *parser->at >= '0' && *parser->at <= '9' && written <= MAX_LABEL; parser->at++)
    written = 10 * written + (*parser->at - '0');
  if (written < 1 || written > MAX_LABEL)
    return reject(parser, start, "expected a label, a whole number from 1 to 1000000000");
  *label = map_get(&parser->label_number, (uint64_t)written);
  if (*label != NONE)
    return true;
  *label = parser->written.count;
  return map_put(parser->ctx, &parser->label_number, (uint64_t)written, *label) &&
         list_push(parser->ctx, &parser->written, (int32_t)written);
}

// `is_sized` says that the opening parenthesis came after a command such as \left. The matching
// command before the closing parenthesis, such as \right, is then left out of the name.
static bool read_name(Parser *parser, bool is_sized) {
  const char *start = parser->at;
  parser->name.length = 0;
  text_append(&parser->name, "", 0);
  if (*start != '"') {
    const char *end = parser->at += strcspn(start, "(),\"\n\r");
    for (const char *at = start; is_sized && at < end; at++) {
      if (*at == '\\' && after_spaces(after_layout(at)) == end)
        end = at;
    }
    while (end > start && is_space(end[-1]))
      end--;
    text_append(&parser->name, start, (size_t)(end - start));
    return end > start || reject(parser, start, "expected the name of a vertex");
  }
  for (parser->at++; *parser->at != '"'; parser->at++) {
    parser->at += *parser->at == '\\';
    if (*parser->at == '\0')
      return reject(parser, start, "this quote is never closed");
    text_append(&parser->name, parser->at, 1);
  }
  parser->at++;
  return true;
}

static bool add_node(Parser *parser, ExpressionNode node) {
  Expression *expression = parser->expression;
  if (expression->node_count == MAX_EXPRESSION_NODES)
    return fail(parser->ctx, ERROR_LIMIT_EXCEEDED,
                "graph.expression has more than %d operations, the limit.", MAX_EXPRESSION_NODES);
  if (!RESERVE(parser->ctx, expression->nodes, parser->node_capacity, expression->node_count + 1))
    return false;
  expression->nodes[expression->node_count++] = node;
  return true;
}

static bool read_vertex(Parser *parser) {
  int32_t label = 0;
  if (!read_label(parser, &label))
    return false;
  bool is_sized = *after_spaces(parser->at) == '\\';
  if (!expect(parser, "("))
    return false;
  const char *start = parser->at = after_spaces(parser->at);
  if (!read_name(parser, is_sized) || failed(parser->ctx))
    return false;
  int32_t known = parser->names->count;
  int32_t vertex =
      names_add(parser->ctx, parser->names, parser->name.chars, (size_t)parser->name.length);
  if (vertex != known) {
    char problem[160];
    snprintf(problem, sizeof problem, "vertex \"%.80s\" is introduced a second time",
             parser->name.chars);
    return reject(parser, start, problem);
  }
  return expect(parser, ")") &&
         add_node(parser, (ExpressionNode){NODE_VERTEX, label, NONE, vertex, NONE, NONE});
}

static bool read_labels(Parser *parser, Frame *frame) {
  const char *start = skip_spaces(parser);
  bool as_arguments = accept(parser, "(");
  bool braced = !as_arguments && (accept(parser, "_"), accept(parser, "{"));
  if (!read_label(parser, &frame->i) ||
      !(accept(parser, "→") || accept(parser, "->") || accept(parser, "\\to") ||
        accept(parser, "\\rightarrow") || expect(parser, ",")) ||
      !read_label(parser, &frame->j))
    return false;
  if (frame->kind == NODE_JOIN && frame->i == frame->j)
    return reject(parser, start, "a join needs two different labels");
  return (!braced || expect(parser, "}")) && expect(parser, as_arguments ? "," : "(");
}

static bool push_frame(Parser *parser, Frame frame) {
  if (parser->depth > MAX_EXPRESSION_NODES)
    return fail(parser->ctx, ERROR_LIMIT_EXCEEDED,
                "graph.expression nests more than %d deep, the limit.", MAX_EXPRESSION_NODES);
  if (!RESERVE(parser->ctx, parser->frames, parser->frame_capacity, parser->depth + 1))
    return false;
  parser->frames[parser->depth++] = frame;
  return true;
}

// Reads the start of a term, up to and including its first vertex. Pushes a frame for each
// parenthesis that opens before that vertex.
static bool descend(Parser *parser) {
  while (*skip_spaces(parser) < '0' || *parser->at > '9') {
    Frame frame = {.kind = NODE_VERTEX, .operand = NONE};
    if (accept(parser, "union") || accept(parser, "⊕") || accept(parser, "\\oplus"))
      frame.kind = NODE_UNION;
    else if (accept(parser, "rename") || accept(parser, "ρ") || accept(parser, "\\rho"))
      frame.kind = NODE_RENAME;
    else if (accept(parser, "join") || accept(parser, "η") || accept(parser, "\\eta"))
      frame.kind = NODE_JOIN;
    else if (*parser->at != '(')
      return reject(parser, parser->at, "expected a vertex such as 1(a), or union, rename or join");
    bool labeled = frame.kind == NODE_RENAME || frame.kind == NODE_JOIN;
    if (!(labeled ? read_labels(parser, &frame) : expect(parser, "(")) ||
        !push_frame(parser, frame))
      return false;
  }
  return read_vertex(parser);
}

// Called after a term is read. Adds the term to the union in the innermost frame (open
// parenthesis), and pops a frame for each closing parenthesis that follows. Returns whether another
// term follows.
static bool ascend(Parser *parser) {
  for (;; parser->depth--) {
    Frame *frame = &parser->frames[parser->depth - 1];
    int32_t newest = parser->expression->node_count - 1;
    if (frame->operand != NONE &&
        !add_node(parser, (ExpressionNode){NODE_UNION, NONE, NONE, NONE, frame->operand, newest}))
      return false;
    frame->operand = parser->expression->node_count - 1;
    if (accept(parser, "⊕") || accept(parser, "\\oplus") ||
        (frame->kind == NODE_UNION && accept(parser, ",")))
      return true;
    if (parser->depth == 1)
      return *parser->at && reject(parser, parser->at, "expected the end of the expression");
    if (!expect(parser, ")"))
      return false;
    // Groupings, unions and a rename to the same label add no node here.
    if (frame->i != frame->j && !add_node(parser, (ExpressionNode){frame->kind, frame->i, frame->j,
                                                                   NONE, frame->operand, NONE}))
      return false;
  }
}

bool expression_parse(Context *ctx, const char *text, Names *names, Expression *expression) {
  *expression = (Expression){0};
  Parser parser = {.ctx = ctx,
                   .text = text,
                   .at = text,
                   .names = names,
                   .expression = expression,
                   .name.ctx = ctx};
  // Blank text is the graph with no vertices.
  bool more = *skip_spaces(&parser) && push_frame(&parser, (Frame){.operand = NONE});
  while (more)
    more = descend(&parser) && ascend(&parser);
  memory_free(ctx, parser.frames);
  expression->vertex_count = names->count;
  expression->width = parser.written.count;
  expression->written_label = parser.written.items;
  return !failed(ctx) && expression_index(ctx, expression);
}
