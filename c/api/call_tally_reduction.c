// tallyReduction: counts the happy edges for a coloring of the clique in the graph that reduceSat
// builds from a formula. The count is split into terms, each shown beside its target. The targets
// add up to k, the number of happy edges that the reduction asks for.
#include "api/fields.h"
#include "api/formula.h"
#include "base/names.h"
#include "base/numbers.h"
#include "reduce/tally.h"

#include <string.h>

typedef struct {
  Call *call;
  Reduction reduction;
  Names vertices, literals;
  int32_t *color;
  Tally tally;
} Play;

static bool read_reduction(Play *play) {
  Context *ctx = play->call->ctx;
  Cnf cnf;
  if (!read_formula(play->call, &cnf) || !reduce_formula(ctx, &cnf, &play->reduction))
    return false;
  int64_t copies = play->reduction.copies;
  if (!read_integer_field(ctx, play->call->request, "copies", 1, copies, &copies) ||
      !reduce_with_copies(ctx, &cnf, (int32_t)copies, &play->reduction))
    return false;
  for (int32_t v = 0; v < play->reduction.clique_size; v++) {
    ShortName name = clique_vertex_name(&play->reduction, v);
    names_add(ctx, &play->vertices, name.chars, strlen(name.chars));
  }
  for (int32_t c = 0; c < play->reduction.color_count && play->reduction.clique_size > 0; c++) {
    ShortName name = literal_name(c);
    names_add(ctx, &play->literals, name.chars, strlen(name.chars));
  }
  return !failed(ctx);
}

static int32_t find_name(const Names *names, const char *name) {
  return name ? names_find(names, name, strlen(name)) : NONE;
}

// Ignores vertices outside the clique, so that the coloring from a `solve` reply can be passed as
// it is.
static bool read_coloring(Play *play) {
  Context *ctx = play->call->ctx;
  const cJSON *coloring = field(play->call->request, "coloring");
  if (!cJSON_IsObject(coloring))
    return fail(ctx, ERROR_INVALID_REQUEST, "coloring must be an object such as {\"C1\": \"x1\"}.");
  play->color = allocate_filled(ctx, play->reduction.clique_size, NONE);
  if (!play->color)
    return false;
  for (const cJSON *item = coloring->child; item; item = item->next) {
    int32_t v = find_name(&play->vertices, item->string);
    if (v != NONE)
      play->color[v] = find_name(&play->literals, cJSON_GetStringValue(item));
  }
  for (int32_t v = 0; v < play->reduction.clique_size; v++) {
    if (play->color[v] == NONE)
      return fail(ctx, ERROR_INVALID_REQUEST,
                  "coloring must give vertex \"%s\" a literal, such as \"x1\" or \"¬x1\".",
                  name_of(&play->vertices, v));
  }
  return true;
}

static void write_term(JsonWriter *json, const char *key, int64_t value, int64_t target) {
  json_open_object(json, key);
  json_integer(json, "value", value);
  json_integer(json, "target", target);
  json_close_object(json);
}

static void write_sums(const Play *play) {
  JsonWriter *json = &play->call->reply;
  const Reduction *reduction = &play->reduction;
  Terms terms = play->tally.terms;
  json_integer(json, "k", reduction->k);
  json_integer(json, "value", sum_of_terms(terms));
  json_integer(json, "copies", reduction->copies);
  json_integer(json, "cliqueSize", reduction->clique_size);
  json_integer(json, "clausePairs", pairs_of(reduction->clause_count));
  json_open_object(json, "terms");
  write_term(json, "precolored", terms.precolored, reduction->targets.precolored);
  write_term(json, "copies", terms.copies, reduction->targets.copies);
  write_term(json, "clauses", terms.clauses, reduction->targets.clauses);
  write_term(json, "surplus", terms.surplus, 0);
  json_close_object(json);
}

static void write_bundles(const Play *play) {
  JsonWriter *json = &play->call->reply;
  const Tally *tally = &play->tally;
  json_open_array(json, "bundles");
  for (const Bundle *a = tally->bundles; a < tally->bundles + tally->bundle_count; a++) {
    json_open_object(json, NULL);
    json_string(json, "vertex", name_of(&play->vertices, a->first));
    json_integer(json, "size", a->size);
    json_string(json, "color", name_of(&play->literals, a->color));
    write_term(json, "precolored", a->precolored, a->most);
    json_integer(json, "inside", pairs_of(a->size));
    json_close_object(json);
  }
  json_close_array(json);
}

// For each color, writes the number of happy edges if `vertex` took that color and all other
// vertices kept their colors.
static bool write_options(const Play *play, int32_t vertex) {
  Context *ctx = play->call->ctx;
  JsonWriter *json = &play->call->reply;
  const Reduction *reduction = &play->reduction;
  const int32_t *precolored = precolored_neighbors(ctx, reduction, vertex);
  int32_t *in_clique = ALLOCATE(ctx, int32_t, reduction->color_count);
  if (failed(ctx))
    return false;
  for (int32_t v = 0; v < reduction->clique_size; v++)
    in_clique[play->color[v]] += v != vertex;
  int32_t present = play->color[vertex];
  int64_t others = sum_of_terms(play->tally.terms) - precolored[present] - in_clique[present];
  json_integer(json, "place", vertex + 1);
  json_open_array(json, "options");
  for (int32_t c = 0; c < reduction->color_count; c++) {
    json_open_object(json, NULL);
    json_string(json, "color", name_of(&play->literals, c));
    json_boolean(json, "own", precolored[c] == own_supply(reduction, vertex));
    json_integer(json, "precolored", precolored[c]);
    json_integer(json, "clique", in_clique[c]);
    json_integer(json, "value", others + precolored[c] + in_clique[c]);
    json_close_object(json);
  }
  json_close_array(json);
  return true;
}

bool call_tally_reduction(Call *call) {
  static const char *const known[] = {"cnf", "coloring", "copies", "vertex", LIMIT_FIELDS, NULL};
  Context *ctx = call->ctx;
  Play play = {.call = call};
  if (!check_fields(ctx, call->request, "the request", known) || !read_reduction(&play) ||
      !read_coloring(&play))
    return false;
  const cJSON *named = field(call->request, "vertex");
  int32_t vertex = find_name(&play.vertices, cJSON_GetStringValue(named));
  if (named && vertex == NONE)
    return fail(ctx, ERROR_INVALID_REQUEST,
                "vertex must name a vertex of the clique, such as \"C1\" or \"x1.1\".");
  if (!finish_reading(call) || !tally_coloring(ctx, &play.reduction, play.color, &play.tally))
    return false;
  write_sums(&play);
  write_bundles(&play);
  if (vertex != NONE && !write_options(&play, vertex))
    return false;
  write_warnings(call, &call->reply);
  return true;
}
