#include "api/fields.h"
#include "api/progress.h"
#include "api/read_graph.h"
#include "api/write_solution.h"
#include "structure/analysis.h"

#include <math.h>

enum { LEAST_MS_FOR_A_REPLY = 200 };

static const char *const class_names[] = {[THRESHOLD] = "threshold",
                                          [COGRAPH] = "cograph",
                                          [DISTANCE_HEREDITARY] = "distanceHereditary",
                                          [INTERVAL] = "interval"};

static void write_names(JsonWriter *json, const char *key, const Names *names,
                        const int32_t *vertices, int32_t count) {
  json_open_array(json, key);
  for (int32_t at = 0; at < count; at++)
    json_string(json, NULL, name_of(names, vertices[at]));
  json_close_array(json);
}

static void write_classes(JsonWriter *json, const Analysis *analysis, const Names *names) {
  json_open_object(json, "classes");
  for (GraphClass each = 0; each < CLASS_COUNT; each++)
    json_boolean(json, class_names[each], is_in_class(analysis, each));
  json_close_object(json);
  json_open_object(json, "witnesses");
  for (GraphClass each = 0; each < CLASS_COUNT; each++) {
    const Witness *witness = &analysis->witnesses[each];
    if (!is_in_class(analysis, each))
      write_names(json, class_names[each], names, witness->vertices, witness->count);
  }
  json_close_object(json);
  json_open_object(json, "witnessKinds");
  for (GraphClass each = 0; each < CLASS_COUNT; each++) {
    if (!is_in_class(analysis, each))
      json_string(json, class_names[each], analysis->witnesses[each].kind);
  }
  json_close_object(json);
}

static void write_intervals(JsonWriter *json, const Intervals *intervals, const Names *names) {
  json_open_object(json, "intervals");
  for (int32_t v = 0; v < intervals->vertex_count; v++) {
    json_open_array(json, name_of(names, v));
    json_integer(json, NULL, intervals->left[v]);
    json_integer(json, NULL, intervals->right[v]);
    json_close_array(json);
  }
  json_close_object(json);
}

static void write_creation(JsonWriter *json, const Analysis *analysis, const Names *names) {
  json_open_array(json, "creation");
  for (int32_t at = 0; at < names->count; at++) {
    json_open_array(json, NULL);
    json_string(json, NULL, name_of(names, analysis->threshold_order[at]));
    json_string(json, NULL, analysis->dominating[at] ? "dominating" : "isolated");
    json_close_array(json);
  }
  json_close_array(json);
}

static void write_pruning(JsonWriter *json, const Pruning *pruning, const Names *names) {
  static const char *const relations[] = {
      [FALSE_TWIN] = "false-twin", [TRUE_TWIN] = "true-twin", [PENDANT] = "pendant"};
  json_open_array(json, "pruning");
  for (int32_t at = 0; at < pruning->count; at++) {
    json_open_array(json, NULL);
    json_string(json, NULL, name_of(names, pruning->removals[at].vertex));
    json_string(json, NULL, relations[pruning->removals[at].relation]);
    json_string(json, NULL, name_of(names, pruning->removals[at].partner));
    json_close_array(json);
  }
  json_close_array(json);
}

typedef struct {
  Watcher watcher;
  Call *call;
  Source source;
  Analysis analysis;
} Analyzer;

static void write_obstruction(JsonWriter *json, const Analyzer *a, const Bound *bound) {
  Witness witness = {bound->reason == SHOWN_BY_CYCLE ? "hole" : "search", bound->vertices,
                     bound->vertex_count};
  int32_t ends[2];
  if (bound->reason == SHOWN_BY_SHAPE && bound->labels == 2) {
    ends[0] = a->source.graph->edges[0].u;
    ends[1] = a->source.graph->edges[0].v;
    witness = (Witness){"edge", ends, 2};
  } else if (bound->reason == SHOWN_BY_SHAPE) {
    witness = a->analysis.witnesses[COGRAPH];
  }
  json_open_object(json, "obstruction");
  json_string(json, "kind", witness.kind);
  write_names(json, "vertices", &a->source.names, witness.vertices, witness.count);
  json_close_object(json);
}

static bool write_analysis(JsonWriter *json, const Analyzer *a, const Width *width) {
  Context *ctx = a->call->ctx;
  const Analysis *analysis = &a->analysis;
  const Names *names = &a->source.names;
  Text text = {.ctx = ctx};
  double time_limit_ms = lift_time_limit(ctx);
  bool is_printed = expression_print(&width->expression, names, true, &text);
  set_time_limit(ctx, time_limit_ms);
  if (!is_printed)
    return false;
  json_integer(json, "vertices", a->source.vertex_count);
  json_integer(json, "edges", a->source.edge_count);
  write_classes(json, analysis, names);
  json_open_object(json, "expression");
  json_string(json, "text", text.chars);
  json_integer(json, "width", width->expression.width);
  json_integer(json, "lowerBound", width->bound.labels);
  json_boolean(json, "minimal", width->expression.width == width->bound.labels);
  json_boolean(json, "cutShort", width->ending != SEARCH_ENDED);
  if (width->bound.labels > 1)
    write_obstruction(json, a, &width->bound);
  json_close_object(json);
  if (is_in_class(analysis, INTERVAL))
    write_intervals(json, &analysis->intervals, names);
  if (is_in_class(analysis, THRESHOLD))
    write_creation(json, analysis, names);
  if (is_in_class(analysis, DISTANCE_HEREDITARY))
    write_pruning(json, &analysis->pruning, names);
  write_warnings(a->call, json);
  return true;
}

static bool is_report_due(Watcher *watcher) {
  const Call *call = ((Analyzer *)watcher)->call;
  return call->host->progress && elapsed_ms(call->ctx) >= FIRST_REPORT_MS;
}

// The host may stop this call at any time by terminating its Web Worker. Each progress report
// therefore includes a complete reply, which the host can use instead of the final one.
static void report(Watcher *watcher, const Width *width) {
  const Analyzer *a = (Analyzer *)watcher;
  Context *ctx = a->call->ctx;
  JsonWriter json = {.text.ctx = ctx};
  json_open_object(&json, NULL);
  json_integer(&json, "width", width->expression.width);
  json_integer(&json, "lowerBound", width->bound.labels);
  json_decimal(&json, "timeMs", elapsed_ms(ctx));
  json_open_object(&json, "best");
  json_boolean(&json, "ok", true);
  write_analysis(&json, a, width);
  json_close_object(&json);
  json_close_object(&json);
  if (!failed(ctx))
    a->call->host->progress(json.text.chars, (size_t)json.text.length);
}

bool call_analyze(Call *call) {
  static const char *const known[] = {"graph", "search", LIMIT_FIELDS, NULL};
  Context *ctx = call->ctx;
  Analyzer a = {.watcher = {1, INT64_MAX, is_report_due, report}, .call = call};
  bool searches = true;
  if (!check_fields(ctx, call->request, "the request", known) ||
      !read_boolean_field(ctx, call->request, "search", &searches) ||
      !read_graph(call, &a.source) || !finish_reading(call))
    return false;
  // Every reply must name the graph classes, so their recognition gets at least
  // LEAST_MS_FOR_A_REPLY, even if the request's time limit is shorter.
  double time_limit_ms = ctx->time_limit_ms;
  set_time_limit(ctx, fmax(time_limit_ms, LEAST_MS_FOR_A_REPLY));
  if (!recognize_classes(ctx, &a.source, &a.analysis))
    return false;
  set_time_limit(ctx, time_limit_ms);
  Width width;
  if (!find_expression(ctx, a.source.graph, &a.analysis.pruning, a.source.expression,
                       searches ? &a.watcher : NULL, &width))
    return false;
  if (width.ending == OUT_OF_MEMORY)
    warn(call, "The search for an expression stopped at the memory limit.");
  lift_memory_limit(ctx);
  return write_analysis(&call->reply, &a, &width);
}
