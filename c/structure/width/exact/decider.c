#include "structure/width/exact/decider.h"

#include "base/memory.h"
#include "base/numbers.h"
#include "structure/width/exact/middle.h"
#include "structure/width/exact/splits.h"

#include <assert.h>
#include <string.h>

void decider_open(Decider *decider, Effort *effort, const BitGraph *graph, int32_t width) {
  *decider = (Decider){.effort = effort, .graph = *graph, .width = width};
  decider->pieces.leaders = graph->all;
  for (int32_t v = 0; v < MAX_BITS; v++)
    decider->pieces.piece[v] = decider->pieces.fellows[v] = bit(v);
}

void decider_close(Decider *decider) {
  if (!decider->effort)
    return;
  Context *ctx = decider->effort->ctx;
  memory_free(ctx, decider->memo_of_set.entries);
  memory_free(ctx, decider->memos);
  memory_free(ctx, decider->split_blocks);
  middle_close(ctx, decider->middle);
  *decider = (Decider){0};
}

Goal plain_goal(const Decider *decider, Bits set) {
  Goal goal;
  goal.set = set;
  goal.has_whole_classes = true;
  find_classes(&decider->graph, set, NULL, &goal.blocks);
  return goal;
}

void goal_within(const Decider *decider, Bits part, const Blocks *blocks, Goal *goal) {
  *goal = plain_goal(decider, part);
  int32_t class_count = goal->blocks.count;
  find_classes(&decider->graph, part, blocks, &goal->blocks);
  goal->has_whole_classes = goal->blocks.count == class_count;
}

static bool is_memo_of(const Decider *decider, const Memo *memo, const Goal *goal) {
  if (goal->has_whole_classes || memo->first_block == NONE)
    return goal->has_whole_classes && memo->first_block == NONE;
  return memo->block_count == goal->blocks.count &&
         memcmp(decider->split_blocks + memo->first_block, goal->blocks.sets,
                (size_t)memo->block_count * sizeof(Bits)) == 0;
}

Memo *recall(const Decider *decider, const Goal *goal) {
  int32_t at = map_get(&decider->memo_of_set, goal->set);
  while (at != NONE && !is_memo_of(decider, &decider->memos[at], goal))
    at = decider->memos[at].next;
  return at == NONE ? NULL : &decider->memos[at];
}

Memo *remember(Decider *decider, const Goal *goal, Bits half) {
  Context *ctx = decider->effort->ctx;
  assert(!recall(decider, goal));
  assert(is_subset(half, goal->set) && (half != goal->set || is_small(decider, half)));
  Memo memo = {.half = half,
               .next = map_get(&decider->memo_of_set, goal->set),
               .first_block = NONE,
               .block_count = goal->blocks.count};
  if (!goal->has_whole_classes) {
    if (!RESERVE(ctx, decider->split_blocks, decider->split_block_capacity,
                 decider->split_block_count + memo.block_count))
      return NULL;
    memo.first_block = (int32_t)decider->split_block_count;
    for (int32_t at = 0; at < memo.block_count; at++)
      decider->split_blocks[decider->split_block_count++] = goal->blocks.sets[at];
  }
  if (!RESERVE(ctx, decider->memos, decider->memo_capacity, decider->memo_count + 1) ||
      !map_put(ctx, &decider->memo_of_set, goal->set, (int32_t)decider->memo_count))
    return NULL;
  decider->memos[decider->memo_count] = memo;
  return &decider->memos[decider->memo_count++];
}

Verdict can_reach(Decider *decider, const Goal *goal) {
  if (is_small(decider, goal->set))
    return POSSIBLE;
  if (goal->blocks.count > decider->width)
    return IMPOSSIBLE;
  const Memo *memo = recall(decider, goal);
  if (!memo) {
    Bits half = 0;
    if (find_split(decider, goal, &half) != UNDECIDED)
      memo = remember(decider, goal, half);
  }
  return !memo ? UNDECIDED : memo->half ? POSSIBLE : IMPOSSIBLE;
}

// Divides the allowed work between two searches. The search from the top (splits.h) suits dense
// graphs, and widths that are large for the number of vertices. In those cases it gets all the
// work. Otherwise it gets a fifth, and the search from the middle (middle.h), which suits sparse
// graphs, gets the rest. The two share their table of solved subproblems, and either may reach the
// verdict.
Verdict decide(Decider *decider) {
  Effort *effort = decider->effort;
  Goal whole = plain_goal(decider, decider->graph.all);
  if (7 * decider->width > 3 * size_of(whole.set) || is_dense(&decider->graph))
    return can_reach(decider, &whole);
  int64_t turn_ends = effort->turn_ends;
  begin_turn(effort, (turn_ends - effort->spent) / 5);
  Verdict verdict = can_reach(decider, &whole);
  effort->turn_ends = turn_ends;
  return verdict == UNDECIDED ? decide_from_middle(decider) : verdict;
}
