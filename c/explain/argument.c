// Chooses among three kinds of proof that a solution is optimal. A group is a set of vertices that
// is happy, and earns its weight, if they all have one color. A proof by obstacles gives a packing:
// a list of sets of groups, in each of which some group must be unhappy. A proof by shares is a
// Lagrangian dual solution, which splits each group's weight among its members. A proof by cases
// tries each color for one vertex.
#include "explain/argument.h"

#include "explain/flow_chains.h"
#include "explain/plainest.h"
#include "explain/shares.h"
#include "explain/short_chains.h"
#include "explain/write_packing.h"
#include "solve/trace.h"

enum {
  // Up to this many vertices, a case may be split into further cases to any depth, and only time
  // limits the work.
  MAX_VERTICES_FOR_NESTED_CASES = 30,
  // Past this many vertices, an argument by cases or shares would be too long to read.
  MAX_VERTICES_FOR_ARGUMENT = 100,
  // With more colors than this, a proof by shares is shorter than one with a case for each color.
  MAX_COLORS_FOR_PLAIN_CASES = 4,
  // Each of these two budgets is about a third of a second.
  WORK_FOR_OBSTACLES = 400000000,
  WORK_FOR_PLAIN_CASES = 400000000,
  // Only this many nested cases get the extra work that makes them easy to read. A proof with more
  // cases is rarely read, and only has to finish.
  CASES_WITH_CARE = 50,
  WORK_IN_CAREFUL_CASE = 10000000,
};

typedef struct {
  Ground ground;
  JsonWriter *json;
  int64_t value, loss; // The solution's value, and how far that is below the total weight.
  Packing packing;
  bool cases_nest;
  int32_t nested_cases;
  int64_t work_left; // The remaining work budget of by_plain_cases.
} Arguer;

// A method of proof. It adds an argument's fields to the open JSON object, and returns whether it
// succeeded. If not, the caller discards what was written.
typedef bool (*Method)(Arguer *arguer);

static bool by_obstacles(Arguer *arguer, int64_t max_scale, int64_t *work_left) {
  Aim aim = {.loss = arguer->loss, .max_scale = max_scale, .work_left = work_left};
  if (!pack_plainest(&arguer->ground, aim, &arguer->packing))
    return false;
  json_string(arguer->json, "kind", "obstacles");
  return write_packing(arguer->json, &arguer->ground, &arguer->packing);
}

static bool by_whole_or_half_obstacles(Arguer *arguer) {
  return by_obstacles(arguer, 2, &arguer->work_left);
}

// Writes one case for each color of a vertex, each proven by `method`. Writes nothing unless all
// succeed.
static bool by_cases(Arguer *arguer, int32_t vertex, Method method) {
  JsonWriter *json = arguer->json;
  const Task *task = arguer->ground.task;
  JsonMark before = json_mark(json);
  json_string(json, "kind", "cases");
  json_amount(json, "bound", task, arguer->value);
  trace_vertex(json, "vertex", task, vertex);
  json_open_array(json, "cases");
  bool proven = true;
  for (int32_t c = 0; c < task->color_count && proven; c++) {
    ground_fix(&arguer->ground, vertex, c);
    json_open_object(json, NULL);
    trace_color(json, "color", task, c);
    proven = method(arguer);
    json_close_object(json);
  }
  ground_fix(&arguer->ground, vertex, NONE);
  json_close_array(json);
  if (!proven)
    json_rewind(json, before);
  return proven;
}

// Looks for one vertex such that, whichever color it takes, obstacles alone prove the bound. The
// reader then needs to understand only obstacles, and not shares.
static bool by_plain_cases(Arguer *arguer) {
  const Ground *ground = &arguer->ground;
  if (ground->task->color_count > MAX_COLORS_FOR_PLAIN_CASES)
    return false;
  arguer->work_left = WORK_FOR_PLAIN_CASES;
  for (int32_t v = 0; v < ground->present.whole.vertex_count && arguer->work_left > 0; v++) {
    if (is_free(ground, v) && by_cases(arguer, v, by_whole_or_half_obstacles))
      return true;
  }
  return false;
}

static bool by_any_method(Arguer *arguer);

// Each case fixes one more vertex, so cases nest no deeper than MAX_VERTICES_FOR_NESTED_CASES.
static bool by_shares_or_cases(Arguer *arguer) {
  int32_t undecided = NONE;
  bool polished = arguer->nested_cases < CASES_WITH_CARE;
  if (write_shares(arguer->json, &arguer->ground, arguer->value, polished, &undecided))
    return true;
  return arguer->cases_nest && undecided != NONE && by_cases(arguer, undecided, by_any_method);
}

static bool by_any_method(Arguer *arguer) {
  int64_t work_left = WORK_IN_CAREFUL_CASE;
  arguer->nested_cases++;
  if (arguer->nested_cases < CASES_WITH_CARE && by_obstacles(arguer, 2, &work_left))
    return true;
  if (by_shares_or_cases(arguer))
    return true;
  // When every vertex has a fixed color, write_shares fails. Obstacles then give the proof, since
  // each unhappy group is an obstacle by itself.
  work_left = WORK_IN_CAREFUL_CASE;
  return by_obstacles(arguer, 1, &work_left);
}

static bool write_further_argument(Arguer *arguer) {
  JsonMark before = json_mark(arguer->json);
  json_open_object(arguer->json, "argument");
  bool proven = by_plain_cases(arguer) || by_shares_or_cases(arguer);
  json_close_object(arguer->json);
  if (!proven)
    json_rewind(arguer->json, before);
  return proven;
}

// Tries the greedy packing, the linear program and, with two colors, a maximum flow, and keeps the
// best. The greedy one comes first, so that there is a packing whenever time runs out.
static bool find_obstacles(Arguer *arguer) {
  const Ground *ground = &arguer->ground;
  Packing *packing = &arguer->packing;
  Packing other;
  if (!packing_open(ground->ctx, &other) || !pack_short_chains(ground, packing))
    return false;
  if (ground->present.whole.group_count <= MAX_PLAIN_GROUPS) {
    bool has_two_colors = ground->task->color_count == 2;
    int64_t work_left = WORK_FOR_OBSTACLES;
    Aim aim = {.loss = arguer->loss,
               .settles_for_less = true,
               .max_scale = has_two_colors ? 1 : INT64_MAX,
               .work_left = &work_left};
    if (pack_plainest(ground, aim, &other) && packing_loss(&other) >= packing_loss(packing)) {
      Packing quick = *packing;
      *packing = other;
      other = quick;
    }
  }
  if (ground->task->color_count == 2 && packing_loss(packing) < arguer->loss &&
      !ground->ctx->expired && pack_flow_chains(ground, &other) &&
      packing_loss(&other) > packing_loss(packing))
    *packing = other;
  return !failed(ground->ctx);
}

bool write_explanation(Context *ctx, const Task *task, const Solution *solution, JsonWriter *json) {
  int32_t n = task->source->vertex_count;
  Arguer arguer = {.json = json,
                   .value = solution->value,
                   .loss = task_total(task) - solution->value,
                   .cases_nest = n <= MAX_VERTICES_FOR_NESTED_CASES};
  if (!ground_open(ctx, &arguer.ground, task, solution->color) ||
      !packing_open(ctx, &arguer.packing) || !find_obstacles(&arguer) ||
      !write_packing(json, &arguer.ground, &arguer.packing))
    return false;
  if (packing_loss(&arguer.packing) > arguer.loss)
    return fail(ctx, ERROR_INTERNAL, "The obstacles contradict the coloring. Please report this.");
  bool complete = packing_loss(&arguer.packing) == arguer.loss;
  json_boolean(json, "complete", complete);
  bool is_readable =
      n <= MAX_VERTICES_FOR_ARGUMENT && arguer.ground.present.whole.group_count <= MAX_PLAIN_GROUPS;
  if (!complete && is_readable && solution->value == solution->upper_bound)
    write_further_argument(&arguer);
  return !failed(ctx);
}
