// whatIf: for one vertex, the best value of a coloring that gives the vertex each color in turn,
// and the best value of a coloring that makes the vertex happy.
#include "api/fields.h"
#include "api/write_solution.h"
#include "base/memory.h"
#include "explain/supposition.h"
#include "graph/common_color.h"

#include <string.h>

typedef struct {
  Call *call;
  TaskInput input;
  int32_t vertex;
  Supposition supposition;
  int64_t solves_left;
  // For each color, the best solution found that gives `vertex` that color. The solution's `color`
  // array is NULL if the color was not tried.
  Solution *choices;
  Solution happy; // The best solution found in which the vertex is happy.
  int64_t value, upper_bound;
} WhatIf;

static bool read_vertex(WhatIf *what) {
  Digits digits;
  const cJSON *given = field(what->call->request, "vertex");
  const char *name = given ? as_name(given, &digits) : NULL;
  if (!name)
    return fail(what->call->ctx, ERROR_INVALID_REQUEST, "vertex must be a string or an integer.");
  what->vertex = names_find(&what->input.source.names, name, strlen(name));
  return what->vertex != NONE || fail(what->call->ctx, ERROR_INVALID_REQUEST,
                                      "vertex is \"%.80s\", which is not in the graph.", name);
}

static bool try_each_color(WhatIf *what) {
  Context *ctx = what->call->ctx;
  const Task *task = &what->input.task;
  int32_t precolor = task->precolor[what->vertex];
  what->value = NONE;
  for (int32_t c = 0; c < task->color_count; c++, what->solves_left--) {
    if (blend(precolor, c) == MIXED)
      continue;
    if (ctx->expired && what->value != NONE) {
      what->upper_bound = task_total(task);
      warn(what->call, "The time limit ran out before every color was tried.");
      break;
    }
    what->supposition.fixed[what->vertex] = c;
    if (!suppose(ctx, &what->supposition, what->solves_left, &what->choices[c]))
      return false;
    what->value = max64(what->value, what->choices[c].value);
    what->upper_bound = max64(what->upper_bound, what->choices[c].upper_bound);
  }
  return true;
}

// Returns an array with 0 for the closed neighborhood of what->vertex, and NONE elsewhere. Only
// that vertex is given color 0, and source_common_colors then reports which vertices have a color
// in their closed neighborhood. This avoids building an edge list for a graph given as an
// expression or as intervals.
static const int32_t *find_neighborhood(const WhatIf *what) {
  Context *ctx = what->call->ctx;
  int32_t *alone = allocate_filled(ctx, what->input.source.vertex_count, NONE);
  if (!alone)
    return NULL;
  alone[what->vertex] = 0;
  return source_common_colors(ctx, &what->input.source, alone);
}

// Finds the best coloring in which the vertex is happy, by fixing its closed neighborhood to each
// color that the precolors there allow.
static bool try_making_happy(WhatIf *what) {
  Context *ctx = what->call->ctx;
  const Task *task = &what->input.task;
  const int32_t *near = find_neighborhood(what);
  const int32_t *sees = source_common_colors(ctx, task->source, task->precolor);
  int64_t upper_bound = 0;
  for (int32_t c = 0; c < task->color_count && !failed(ctx); c++, what->solves_left--) {
    if (blend(sees[what->vertex], c) == MIXED)
      continue;
    if (ctx->expired && what->happy.color) {
      upper_bound = what->upper_bound;
      break;
    }
    for (int32_t v = 0; v < task->source->vertex_count; v++)
      what->supposition.fixed[v] = near[v] == NONE ? task->precolor[v] : c;
    Solution solution;
    if (!suppose(ctx, &what->supposition, what->solves_left, &solution))
      return false;
    upper_bound = max64(upper_bound, solution.upper_bound);
    if (!what->happy.color || solution.value > what->happy.value)
      what->happy = solution;
    what->value = max64(what->value, solution.value);
  }
  what->happy.upper_bound = upper_bound;
  return !failed(ctx);
}

static void write_choice(const WhatIf *what, const char *key, const Solution *solution) {
  JsonWriter *json = &what->call->reply;
  const Task *task = &what->input.task;
  json_open_object(json, key);
  write_color(json, "color", &what->input, what->vertex, solution->color[what->vertex]);
  json_amount(json, "value", task, solution->value);
  json_amount(json, "upperBound", task, solution->upper_bound);
  json_amount(json, "price", task, what->value - solution->value);
  write_coloring(json, &what->input, solution->color);
  json_close_object(json);
}

bool call_what_if(Call *call) {
  static const char *const known[] = {"problem", "rho",       "graph",      "precoloring",
                                      "vertex",  "algorithm", LIMIT_FIELDS, NULL};
  Context *ctx = call->ctx;
  JsonWriter *json = &call->reply;
  WhatIf what = {.call = call};
  const Task *task = &what.input.task;
  if (!check_fields(ctx, call->request, "the request", known) ||
      !read_task(call, TAKES_MHV | TAKES_MHE, &what.input) || !require_auto(call) ||
      !read_vertex(&what) || !finish_reading(call))
    return false;
  bool is_mhv = task->problem == PROBLEM_MHV;
  what.solves_left = (is_mhv ? 2 : 1) * (int64_t)task->color_count;
  what.choices = ALLOCATE(ctx, Solution, task->color_count);
  if (!supposition_open(ctx, &what.supposition, task) || !try_each_color(&what) ||
      (is_mhv && !try_making_happy(&what)))
    return false;
  json_amount(json, "value", task, what.value);
  json_amount(json, "upperBound", task, what.upper_bound);
  json_amount(json, "total", task, task_total(task));
  json_open_array(json, "choices");
  for (int32_t c = 0; c < task->color_count; c++) {
    if (what.choices[c].color)
      write_choice(&what, NULL, &what.choices[c]);
  }
  json_close_array(json);
  if (what.happy.color)
    write_choice(&what, "happy", &what.happy);
  else if (is_mhv)
    json_raw(json, "happy", "null");
  write_warnings(call, json);
  return true;
}
