// readAssignment: the truth values in a coloring of reduceSat's graph, checked against the formula.
#include "api/fields.h"
#include "api/formula.h"
#include "base/names.h"
#include "base/numbers.h"

#include <string.h>

// Sets truth[x] for each variable x of the formula. The graph has several vertices for each
// variable, and its colors are literals. Variable x is true when the first of its vertices has the
// color of the positive literal x.
static bool read_truth(Context *ctx, const cJSON *coloring, const Cnf *cnf, bool *truth) {
  Reduction reduction;
  if (!cJSON_IsObject(coloring))
    return fail(ctx, ERROR_INVALID_REQUEST, "coloring must be the object that solve returns.");
  if (!reduce_formula(ctx, cnf, &reduction) || reduction.clause_count == 0)
    return !failed(ctx);
  Names wanted = {0};
  bool *found = ALLOCATE(ctx, bool, cnf->variable_count);
  for (int32_t x = 1; x <= cnf->variable_count; x++) {
    ShortName name = clique_vertex_name(&reduction, vertex_of_variable(&reduction, x));
    names_add(ctx, &wanted, name.chars, strlen(name.chars));
  }
  if (failed(ctx))
    return false;
  for (const cJSON *item = coloring->child; item; item = item->next) {
    int32_t at = names_find(&wanted, item->string, strlen(item->string));
    if (at != NONE && cJSON_IsString(item)) {
      found[at] = true;
      truth[at + 1] = strcmp(item->valuestring, literal_name(color_of_literal(at + 1)).chars) == 0;
    }
  }
  for (int32_t at = 0; at < cnf->variable_count; at++) {
    if (!found[at])
      return fail(
          ctx, ERROR_INVALID_REQUEST,
          "coloring has no literal for vertex \"%s\"; pass the coloring that solve gave for "
          "this formula's request.",
          name_of(&wanted, at));
  }
  return true;
}

bool call_read_assignment(Call *call) {
  static const char *const known[] = {"cnf", "coloring", LIMIT_FIELDS, NULL};
  Context *ctx = call->ctx;
  JsonWriter *json = &call->reply;
  Cnf cnf;
  if (!check_fields(ctx, call->request, "the request", known) || !read_formula(call, &cnf))
    return false;
  bool *truth = ALLOCATE(ctx, bool, cnf.variable_count + 1);
  if (!truth || !read_truth(ctx, field(call->request, "coloring"), &cnf, truth) ||
      !finish_reading(call))
    return false;
  json_open_array(json, "assignment");
  for (int32_t x = 1; x <= cnf.variable_count; x++)
    json_integer(json, NULL, truth[x] ? x : -x);
  json_close_array(json);
  bool satisfied = true;
  json_open_array(json, "failedClauses");
  for (int32_t clause = 0; clause < cnf.ends.count; clause++) {
    if (!is_satisfied(&cnf, clause, truth)) {
      satisfied = false;
      json_integer(json, NULL, clause);
    }
  }
  json_close_array(json);
  json_boolean(json, "satisfied", satisfied);
  write_warnings(call, json);
  return true;
}
