#include "structure/width/exact/stages.h"

#include "base/numbers.h"
#include "structure/width/exact/labeling.h"

#include <assert.h>

static bool find_last_union(Decider *decider, const Goal *goal, Union *both) {
  Bits rest = goal->set & ~decider->pieces.piece[lowest(goal->set)];
  if (size_of(decider->graph.all) <= MAX_CANONICAL_VERTICES && !decider->pieces.placed) {
    for (Bits half = rest; half; half = (half - 1) & rest) {
      if (can_unite(decider, goal, half, both) == POSSIBLE)
        return true;
    }
    return false;
  }
  const Memo *memo = is_small(decider, goal->set) ? NULL : recall(decider, goal);
  return can_unite(decider, goal, memo ? memo->half : rest, both) == POSSIBLE;
}

// Appends the unions (stages) that build the goal's set. Returns the index of the last, or NONE if
// the set needs no union.
// NOLINTNEXTLINE(misc-no-recursion): one level a vertex.
static int32_t add_stages(Decider *decider, const Goal *goal, Stages *out) {
  if (goal->set == decider->pieces.piece[lowest(goal->set)])
    return NONE;
  Union both;
  if (!find_last_union(decider, goal, &both)) {
    fail(decider->effort->ctx, ERROR_INTERNAL, "A union was lost. Please report this.");
    return NONE;
  }
  Stage stage = {.kept = goal->blocks};
  for (int32_t side = 0; side < 2; side++) {
    stage.parts[side] = both.parts[side].set;
    stage.made_by[side] = add_stages(decider, &both.parts[side], out);
  }
  for (int32_t at = 0; at < both.labels.count; at++) {
    if (both.labels.sets[at])
      stage.labels.sets[stage.labels.count++] = both.labels.sets[at];
  }
  out->splits_a_class |= !goal->has_whole_classes;
  assert(out->count < size_of(decider->graph.all) - 1);
  out->stages[out->count] = stage;
  return out->count++;
}

Stages *list_stages(Decider *decider) {
  Context *ctx = decider->effort->ctx;
  Stages *stages = ALLOCATE(ctx, Stages, 1);
  if (!stages)
    return NULL;
  Goal whole = plain_goal(decider, decider->graph.all);
  double time_limit_ms = lift_time_limit(ctx);
  decider->effort->turn_ends = INT64_MAX;
  add_stages(decider, &whole, stages);
  set_time_limit(ctx, time_limit_ms);
  return failed(ctx) ? NULL : stages;
}

static void add_orders(const Stage *stage, bool is_spelled_out, Plan *plan) {
  plan_add(plan, is_spelled_out ? UNITE_SPELLED_OUT : UNITE, lowest(stage->parts[0]),
           lowest(stage->parts[1]));
  for (int32_t at = 0; at < stage->labels.count; at++) {
    Bits label = stage->labels.sets[at];
    if ((label & stage->parts[0]) && (label & stage->parts[1]))
      plan_add(plan, SHARE, lowest(label & stage->parts[0]), lowest(label & stage->parts[1]));
  }
  for (int32_t at = 0; is_spelled_out && at < stage->labels.count; at++) {
    Bits label = stage->labels.sets[at];
    Bits kept = stage->kept.sets[block_meeting(&stage->kept, label)];
    if (lowest(label) != lowest(kept))
      plan_add(plan, RENAME, lowest(label), lowest(kept));
  }
}

bool write_plan(Decider *decider, Plan *plan) {
  assert(!decider->pieces.placed);
  Stages *stages = list_stages(decider);
  if (!stages)
    return false;
  plan_clear(plan);
  for (int32_t at = 0; at < stages->count; at++)
    add_orders(&stages->stages[at], stages->splits_a_class, plan);
  assert(plan->union_count == size_of(decider->graph.all) - 1);
  memory_free(decider->effort->ctx, stages);
  return true;
}
