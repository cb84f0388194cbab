// complete: whether some subexpressions (pieces) can be extended to an expression for a graph with
// a given number of labels, and by which operations.
#include "api/fields.h"
#include "api/read_graph.h"
#include "base/numbers.h"
#include "structure/width/completion.h"

#include <string.h>

// Applies the operations of a piece's expression to `bench`, which holds the labeled graph built so
// far. vertex[v] is the graph's number for vertex v of the piece.
static void add_piece(const Expression *piece, const int32_t *vertex, Workbench *bench) {
  Bits parts[MAX_BITS] = {0};
  int32_t height = 0;
  for (const ExpressionNode *node = piece->nodes; node < piece->nodes + piece->node_count; node++) {
    if (node->kind == NODE_UNION) {
      height--;
      parts[height - 1] |= parts[height];
      continue;
    }
    Move move = {.kind = node->kind, .i = piece->written_label[node->i] - 1};
    if (node->kind == NODE_VERTEX)
      parts[height++] = bit(vertex[node->vertex]);
    else
      move.j = piece->written_label[node->j] - 1;
    apply_move(bench, parts[height - 1], move);
  }
  apply_move(bench, parts[0], (Move){.kind = NODE_UNION});
}

static bool read_piece(Context *ctx, const cJSON *text, const Names *of_graph, Workbench *bench) {
  if (!cJSON_IsString(text))
    return fail(ctx, ERROR_INVALID_REQUEST, "pieces must be expressions, such as \"1(a)\".");
  Names names = {0};
  Expression piece;
  int32_t vertex[MAX_BITS];
  if (!expression_parse(ctx, text->valuestring, &names, &piece))
    return false;
  for (int32_t v = 0; v < piece.vertex_count; v++) {
    const char *name = name_of(&names, v);
    int32_t found = names_find(of_graph, name, strlen(name));
    if (found == NONE || bench->piece[found])
      return fail(ctx, ERROR_INVALID_REQUEST, "pieces has vertex \"%.80s\"%s.", name,
                  found == NONE ? ", which is not in the graph" : " twice");
    vertex[v] = found;
  }
  for (int32_t at = 0; at < piece.width; at++) {
    if (piece.written_label[at] < 1 || piece.written_label[at] > bench->width)
      return fail(ctx, ERROR_INVALID_REQUEST, "pieces has label %d, but the labels are 1 to %d.",
                  piece.written_label[at], bench->width);
  }
  add_piece(&piece, vertex, bench);
  return true;
}

static bool read_workbench(Call *call, Source *source, Workbench *bench) {
  Context *ctx = call->ctx;
  int64_t labels = 0;
  const cJSON *pieces = field(call->request, "pieces");
  if (!read_graph(call, source) ||
      !read_integer_field(ctx, call->request, "labels", 1, MAX_BITS, &labels))
    return false;
  if (labels == 0)
    return fail(ctx, ERROR_INVALID_REQUEST, "labels must say how many labels may be used.");
  if (pieces && !cJSON_IsArray(pieces))
    return fail(ctx, ERROR_INVALID_REQUEST, "pieces must be an array of expressions.");
  if (source->vertex_count > MAX_BITS)
    return fail(ctx, ERROR_LIMIT_EXCEEDED, "The graph has %d vertices; complete takes up to %d.",
                source->vertex_count, MAX_BITS);
  if (!source_graph(ctx, source))
    return false;
  *bench = (Workbench){.target = bit_graph_of(source->graph), .width = (int32_t)labels};
  for (const cJSON *text = pieces ? pieces->child : NULL; text; text = text->next) {
    if (!read_piece(ctx, text, &source->names, bench))
      return false;
  }
  return true;
}

static void write_move(JsonWriter *json, Move move, const Names *names) {
  static const char *const kinds[] = {[NODE_VERTEX] = "vertex",
                                      [NODE_UNION] = "union",
                                      [NODE_RENAME] = "rename",
                                      [NODE_JOIN] = "join"};
  json_open_object(json, NULL);
  json_string(json, "kind", kinds[move.kind]);
  json_string(json, "vertex", name_of(names, move.vertex));
  if (move.kind == NODE_UNION)
    json_string(json, "other", name_of(names, move.other));
  else
    json_integer(json, move.kind == NODE_VERTEX ? "label" : "i", move.i + 1);
  if (move.kind == NODE_JOIN || move.kind == NODE_RENAME)
    json_integer(json, "j", move.j + 1);
  json_close_object(json);
}

bool call_complete(Call *call) {
  static const char *const known[] = {"graph", "labels", "pieces", LIMIT_FIELDS, NULL};
  static const char *const decisions[] = {
      [UNDECIDED] = "unknown", [POSSIBLE] = "yes", [IMPOSSIBLE] = "no"};
  Context *ctx = call->ctx;
  JsonWriter *json = &call->reply;
  Source source;
  Workbench bench;
  Moves moves;
  if (!check_fields(ctx, call->request, "the request", known) ||
      !read_workbench(call, &source, &bench) || !finish_reading(call))
    return false;
  Verdict verdict = complete(ctx, &bench, &moves);
  json_string(json, "decision", decisions[verdict]);
  if (verdict == POSSIBLE) {
    json_open_array(json, "moves");
    for (int64_t at = 0; at < moves.count; at++)
      write_move(json, moves.moves[at], &source.names);
    json_close_array(json);
  }
  write_warnings(call, json);
  return !failed(ctx);
}
