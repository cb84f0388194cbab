// Writes a certificate of the upper bound. A group is a set of vertices that is happy, and earns
// its weight, if they all have one color. The groups are split into independent parts, and each
// part gets its own proof.
#include "solve/certificate/certificate.h"

#include "base/sort.h"
#include "base/union_find.h"
#include "graph/common_color.h"
#include "solve/certificate/cuts.h"
#include "solve/certificate/prover.h"
#include "solve/general/reductions/isolation.h"

#include <string.h>

// Splits the groups that may still be either happy or unhappy into `parts`: connected components,
// in which two groups are linked if they share an unfixed vertex. Returns the total weight of the
// groups that are certain to be happy.
static int64_t find_parts(Context *ctx, const Prover *prover, Buckets *parts) {
  const Model *whole = &prover->present.whole;
  int32_t *root = allocate_identity(ctx, whole->vertex_count);
  int32_t *part = allocate_filled(ctx, whole->group_count, NONE);
  int64_t earned = 0;
  for (int32_t g = 0; g < whole->group_count && !failed(ctx); g++) {
    int32_t size = 0;
    int32_t forced = common_fixed_color(&prover->present, g, &size);
    if (forced == MIXED)
      continue;
    if (is_surely_happy(forced, size)) {
      earned += whole->weight[g];
      continue;
    }
    for (int32_t j = whole->start[g]; j < whole->start[g + 1]; j++) {
      if (prover->present.fixed[whole->member[j]] != NONE)
        continue;
      int32_t own = find_root(root, whole->member[j]);
      if (part[g] == NONE)
        part[g] = own;
      root[own] = part[g];
    }
  }
  for (int32_t g = 0; g < whole->group_count && !failed(ctx); g++) {
    if (part[g] != NONE)
      part[g] = find_root(root, part[g]);
  }
  sort_into_buckets(ctx, parts, part, whole->group_count, whole->vertex_count);
  return earned;
}

static int32_t size_of(const Buckets *parts, int32_t part) {
  return parts->start[part + 1] - parts->start[part];
}

// Writes the proof for one part, and returns the bound proven. The bound that it tries for is the
// best coloring's score in the part, or `allowed` if that is more.
static int64_t prove_part(Prover *prover, const Buckets *parts, int32_t part, int64_t allowed) {
  JsonWriter *json = prover->json;
  const Model *whole = &prover->present.whole;
  prover->groups = parts->item + parts->start[part];
  prover->group_count = size_of(parts, part);
  if (prover->group_count == 0 || failed(prover->search.ctx))
    return 0;
  int64_t earned = 0;
  json_open_object(json, NULL);
  json_open_array(json, "groups");
  for (int32_t at = 0; at < prover->group_count; at++) {
    int32_t g = prover->groups[at];
    json_integer(json, NULL, g);
    earned += group_is_happy(whole, g, prover->present.best) ? whole->weight[g] : 0;
  }
  json_close_array(json);
  json_raw(json, "proof", "");
  json->needs_comma = false;
  prover->target = max64(earned, allowed);
  int64_t bound = prove(prover);
  json_close_object(json);
  return failed(prover->search.ctx) ? 0 : bound;
}

// Writes the proofs of all parts, and returns the total bound. The largest part comes last. When
// the proof need only show that no coloring reaches `task->target`, any bound for the largest part
// is enough if it keeps the total below that target.
static int64_t write_parts(Prover *prover, const Task *task, const Solution *solution) {
  Context *ctx = prover->search.ctx;
  Buckets parts;
  int64_t bound = find_parts(ctx, prover, &parts);
  int32_t count = failed(ctx) ? 0 : task->source->vertex_count;
  int32_t largest = 0;
  for (int32_t part = 0; part < count; part++)
    largest = size_of(&parts, part) > size_of(&parts, largest) ? part : largest;
  bool is_proven = solution->value == solution->upper_bound;
  bool refuses_k = !is_proven && task->has_target && solution->upper_bound < task->target;
  json_open_array(prover->json, "parts");
  prover->with_cases = is_proven;
  for (int32_t part = 0; part < count; part++)
    bound += part == largest ? 0 : prove_part(prover, &parts, part, 0);
  prover->with_cases = is_proven || refuses_k;
  if (count > 0)
    bound += prove_part(prover, &parts, largest, refuses_k ? task->target - 1 - bound : 0);
  json_close_array(prover->json);
  return bound;
}

// Writes a whole certificate, with or without cuts that fix vertices, and returns its bound.
static int64_t write_attempt(JsonWriter *json, const Task *task, const Solution *solution,
                             bool with_cuts) {
  Context *ctx = json->text.ctx;
  int32_t n = task->source->vertex_count;
  Stats stats = {0};
  Task plain = {.problem = task->problem, .source = task->source};
  Prover prover = {.search = {.ctx = ctx,
                              .task = &plain,
                              .stats = &stats,
                              .checkpoint = never_stop,
                              .has_long_distances = with_cuts},
                   .json = json,
                   .needs_version_2 = with_cuts || task_decimals(task) > 0};
  int32_t *coloring = ALLOCATE(ctx, int32_t, n);
  if (!coloring || !case_open(ctx, &prover.present, task, coloring))
    return 0;
  memcpy(coloring, solution->color, (size_t)n * sizeof *coloring);
  json_open_object(json, NULL);
  json_open_array(json, "colors");
  for (int32_t c = 0; c < task->color_count; c++)
    json_string(json, NULL, name_of(task->color_names, c));
  json_close_array(json);
  if (with_cuts && !write_cuts(json, task, &prover.present, coloring))
    return 0;
  int64_t bound = write_parts(&prover, task, solution);
  json_amount(json, "upperBound", task, bound);
  if (task_decimals(task) > 0)
    json_integer(json, "decimals", task_decimals(task));
  json_integer(json, "version", prover.needs_version_2 ? 2 : 1);
  json_close_object(json);
  return bound;
}

bool write_certificate(Context *ctx, const Task *task, const Solution *solution, JsonWriter *json,
                       int64_t *bound) {
  const Graph *graph = source_graph(ctx, task->source);
  if (!graph || !within_grace(ctx, task->source->vertex_count))
    return false;
  bool with_cuts =
      task->color_count <= MOST_ISOLATED_COLORS && has_long_distances(ctx, graph, task);
  JsonMark before = json_mark(json);
  *bound = write_attempt(json, task, solution, with_cuts);
  // The proof found in floating point may be too weak when weights are very unequal. With two
  // colors, cuts from maximum flows prove the optimum by themselves, so try again with cuts.
  if (*bound > solution->upper_bound && task->color_count == 2 && !with_cuts && !ctx->expired &&
      !failed(ctx)) {
    json_rewind(json, before);
    *bound = write_attempt(json, task, solution, true);
  }
  return !failed(ctx);
}
