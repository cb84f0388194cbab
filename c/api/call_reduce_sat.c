#include "api/fields.h"
#include "api/formula.h"
#include "base/limits.h"

#include <stdio.h>

typedef struct {
  JsonWriter *json;
  const Reduction *reduction;
  bool expand;
  ShortName *clique;
  int32_t *held; // For each color, the number of its precolored vertices so far.
} Writer;

// Names a precolored vertex. With `expand`, "P:x1:7" is the seventh precolored vertex of color x1.
// Without `expand`, the single vertex "P:x1" stands for all precolored vertices of color x1.
static ShortName precolored_name(const Writer *writer, int32_t color, int32_t number) {
  ShortName name;
  if (writer->expand)
    snprintf(name.chars, sizeof name.chars, "P:%.12s:%d", literal_name(color).chars, number);
  else
    snprintf(name.chars, sizeof name.chars, "P:%.12s", literal_name(color).chars);
  return name;
}

static void write_edge(JsonWriter *json, const char *u, const char *v, int32_t weight) {
  json_open_array(json, NULL);
  json_string(json, NULL, u);
  json_string(json, NULL, v);
  if (weight > 1)
    json_integer(json, NULL, weight);
  json_close_array(json);
}

static int32_t vertices_of_color(const Writer *writer, int32_t color) {
  return writer->expand ? writer->held[color] : writer->held[color] > 0;
}

static void write_edges(Context *ctx, const Writer *writer) {
  const Reduction *reduction = writer->reduction;
  const Batch *batch = reduction->batches;
  json_open_array(writer->json, "edges");
  for (int32_t v = 0; v < reduction->clique_size && !failed(ctx); v++) {
    const char *name = writer->clique[v].chars;
    for (int32_t u = 0; u < v; u++)
      write_edge(writer->json, writer->clique[u].chars, name, 1);
    for (; batch < reduction->batches + reduction->batch_count && batch->owner == v; batch++)
      writer->held[batch->color] += batch->count;
    for (int32_t c = 0; c < reduction->color_count; c++) {
      for (int32_t i = 1; i <= vertices_of_color(writer, c) && !out_of_time(ctx, 200); i++)
        write_edge(writer->json, name, precolored_name(writer, c, i).chars,
                   writer->expand ? 1 : writer->held[c]);
    }
    in_time(ctx, 50 * (int64_t)v, "writing the graph");
  }
  json_close_array(writer->json);
}

// Writes the precolored vertices: as object keys with their colors if `with_colors`, and otherwise
// as array items.
static void write_precolored(const Writer *writer, bool with_colors) {
  for (int32_t c = 0; c < writer->reduction->color_count; c++) {
    for (int32_t i = 1; i <= vertices_of_color(writer, c); i++) {
      ShortName name = precolored_name(writer, c, i);
      json_string(writer->json, with_colors ? name.chars : NULL,
                  with_colors ? literal_name(c).chars : name.chars);
    }
  }
}

static void write_request(Context *ctx, const Writer *writer) {
  JsonWriter *json = writer->json;
  json_open_object(json, "request");
  json_string(json, "problem", "mhe");
  json_integer(json, "k", writer->reduction->k);
  json_open_object(json, "graph");
  write_edges(ctx, writer);
  if (failed(ctx))
    return;
  json_open_array(json, "vertices");
  for (int32_t v = 0; v < writer->reduction->clique_size; v++)
    json_string(json, NULL, writer->clique[v].chars);
  write_precolored(writer, false);
  json_close_array(json);
  json_close_object(json);
  json_open_object(json, "precoloring");
  write_precolored(writer, true);
  json_close_object(json);
  json_close_object(json);
}

static void write_formula(const Writer *writer, const Cnf *cnf) {
  JsonWriter *json = writer->json;
  json_open_array(json, "clauses");
  for (int32_t clause = 0; clause < cnf->ends.count; clause++) {
    json_open_object(json, NULL);
    json_string(json, "vertex", writer->clique[clause].chars);
    json_open_array(json, "literals");
    for (int32_t at = clause_begin(cnf, clause); at < cnf->ends.items[clause]; at++)
      json_integer(json, NULL, cnf->literals.items[at]);
    json_close_array(json);
    json_close_object(json);
  }
  json_close_array(json);
  json_open_array(json, "variables");
  for (int32_t x = 1; x <= cnf->variable_count && cnf->ends.count > 0; x++) {
    json_open_object(json, NULL);
    json_integer(json, "variable", x);
    json_string(json, "vertex", writer->clique[vertex_of_variable(writer->reduction, x)].chars);
    json_integer(json, "copies", writer->reduction->copies);
    json_string(json, "trueColor", literal_name(color_of_literal(x)).chars);
    json_string(json, "falseColor", literal_name(color_of_literal(-x)).chars);
    json_close_object(json);
  }
  json_close_array(json);
}

static void write_batches(const Writer *writer) {
  JsonWriter *json = writer->json;
  json_open_array(json, "groups");
  for (int32_t at = 0; at < writer->reduction->batch_count; at++) {
    Batch batch = writer->reduction->batches[at];
    json_open_object(json, NULL);
    json_string(json, "vertex", writer->clique[batch.owner].chars);
    json_string(json, "color", literal_name(batch.color).chars);
    json_integer(json, "count", batch.count);
    json_close_object(json);
  }
  json_close_array(json);
}

static bool check_size(Context *ctx, const Reduction *reduction, bool expand) {
  if (expand && (reduction->edges > MAX_EDGES || reduction->vertices > MAX_VERTICES))
    return fail(ctx, ERROR_LIMIT_EXCEEDED,
                "The paper's graph has %lld vertices and %lld edges, and the limits are %d and %d; "
                "leave out expand to get the weighted form.",
                (long long)reduction->vertices, (long long)reduction->edges, MAX_VERTICES,
                MAX_EDGES);
  return reduction->weighted_edges <= MAX_EDGES ||
         fail(ctx, ERROR_LIMIT_EXCEEDED,
              "The weighted graph has %lld edges, and the limit is %d; use a smaller formula.",
              (long long)reduction->weighted_edges, MAX_EDGES);
}

bool call_reduce_sat(Call *call) {
  static const char *const known[] = {"cnf", "expand", LIMIT_FIELDS, NULL};
  Context *ctx = call->ctx;
  Cnf cnf;
  Reduction reduction;
  Writer writer = {.json = &call->reply, .reduction = &reduction};
  if (!check_fields(ctx, call->request, "the request", known) ||
      !read_boolean_field(ctx, call->request, "expand", &writer.expand) ||
      !read_formula(call, &cnf) || !finish_reading(call) ||
      !reduce_formula(ctx, &cnf, &reduction) || !check_size(ctx, &reduction, writer.expand))
    return false;
  writer.clique = ALLOCATE(ctx, ShortName, reduction.clique_size);
  writer.held = ALLOCATE(ctx, int32_t, reduction.color_count);
  if (failed(ctx))
    return false;
  for (int32_t v = 0; v < reduction.clique_size; v++)
    writer.clique[v] = clique_vertex_name(&reduction, v);
  json_integer(writer.json, "k", reduction.k);
  json_open_object(writer.json, "size");
  json_integer(writer.json, "vertices", reduction.vertices);
  json_integer(writer.json, "edges", reduction.edges);
  json_close_object(writer.json);
  write_formula(&writer, &cnf);
  write_batches(&writer);
  write_request(ctx, &writer);
  write_warnings(call, writer.json);
  return true;
}
