// Every algorithm on one small instance: no value may exceed any other's bound. The input's bytes
// are the problem, the size, the colors, each vertex's precolor, and then edges.
#include "harness.h"

#include "api/parse.h"
#include "api/read_task.h"
#include "base/numbers.h"
#include "solve/algorithm.h"
#include "solve/dispatch.h"
#include "solve/soft/backtracking.h"

enum { HEADER = 3, MOST_VERTICES = 24, MOST_EDGES = 120 };

static bool is_soft(const uint8_t *data) {
  return data[0] & 4;
}

static void write_instance(JsonWriter *json, const uint8_t *data, size_t size) {
  int n = 1 + data[1] % MOST_VERTICES;
  int colors = 1 + data[2] % 7;
  bool weighted = data[0] & 2;
  static const char *const shares[] = {"1/4", "1/3", "2/5", "1/2", "3/5", "2/3", "3/4", "1"};
  json_string(json, "problem", is_soft(data) ? "soft" : data[0] & 1 ? "mhe" : "mhv");
  if (is_soft(data))
    json_string(json, "rho", shares[data[0] >> 5]);
  json_open_object(json, "precoloring");
  for (int v = 0; v < n; v++) {
    char digits[21] = {0};
    if (data[HEADER + v] & 1)
      json_integer(json, format_integer(digits + 20, v), data[HEADER + v] / 2 % colors);
  }
  json_close_object(json);
  json_open_object(json, "graph");
  json_open_array(json, "vertices");
  for (int v = 0; v < n; v++)
    json_integer(json, NULL, v);
  json_close_array(json);
  json_open_array(json, "edges");
  for (size_t at = HEADER + MOST_VERTICES, edges = 0; at + 2 < size && edges < MOST_EDGES;
       at += 3, edges++) {
    json_open_array(json, NULL);
    json_integer(json, NULL, data[at] % n);
    json_integer(json, NULL, data[at + 1] % n);
    json_integer(json, NULL,
                 weighted ? (int64_t)(1 + data[at + 2] % 8) << (data[at + 2] / 128 * 26) : 1);
    json_close_array(json);
  }
  json_close_array(json);
  json_close_object(json);
}

// In the soft solver, a good coloring from local search would hide a bound that is too low.
static void check_backtracking_alone(const uint8_t *data, size_t size, double best_value,
                                     double least_bound) {
  enum { WORK = 3000000 };
  Context ctx;
  JsonWriter json;
  open_request(&ctx, &json);
  write_instance(&json, data, size);
  json_close_object(&json);
  Call call = {.ctx = &ctx, .host = &(Host){0}, .warnings.text.ctx = &ctx};
  TaskInput input;
  Solution solution;
  if (parse_request(&call, json.text.chars, (size_t)json.text.length) &&
      read_task(&call, TAKES_SOFT, &input) && finish_reading(&call) &&
      input.task.problem == PROBLEM_SOFT && dispatch(&ctx, &input.task, "greedy", &solution)) {
    SoftSearch search = {.ctx = &ctx, .task = &input.task, .solution = &solution};
    soft_prepare(&search);
    lift_time_limit(&ctx);
    solution.value = 0;
    backtracking_advance(backtracking_open(&search), WORK);
    require(best_value <= (double)solution.upper_bound && (double)solution.value <= least_bound,
            "A bound is wrong in", "backtracking");
  }
  context_close(&ctx);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
  if (size < HEADER + MOST_VERTICES)
    return 0;
  double best_value = 0;
  double least_bound = 1e18;
  for (const Algorithm *const *each = algorithms; *each; each++) {
    Context ctx;
    JsonWriter json;
    open_request(&ctx, &json);
    write_instance(&json, data, size);
    json_string(&json, "algorithm", (*each)->name);
    json_boolean(&json, "certificate", *each == &branch_and_bound_algorithm && !is_soft(data));
    json_integer(&json, "timeLimitMs", *each == &branch_and_bound_algorithm ? 500 : 8);
    json_integer(&json, "memoryLimitMb", 16);
    cJSON *reply = send_request("solve", &json);
    if (is_ok(reply) && number_in(reply, "value") > best_value)
      best_value = number_in(reply, "value");
    if (is_ok(reply) && number_in(reply, "upperBound") < least_bound)
      least_bound = number_in(reply, "upperBound");
    require(best_value <= least_bound, "A bound is wrong, at the latest in", (*each)->name);
    cJSON_Delete(reply);
  }
  if (is_soft(data))
    check_backtracking_alone(data, size, best_value, least_bound);
  return 0;
}
