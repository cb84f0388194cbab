// The exact search from the middle: it starts at vertex sets of medium size and grows them. To
// "build" a set is to find an expression for it with at most `width` labels. A memo is the stored
// answer to whether a set can be built.
//
// Follow an expression down from the whole graph of n vertices, always into the larger part of a
// union. Let L be about n / 3, and call the last set on this path with more than L vertices the
// seed. Each of the seed's two parts has at most L vertices, so the seed has at most 2L. The seed
// is also narrow: its vertices have at most `width` different neighborhoods outside it. It is
// therefore enough to list all narrow sets of L + 1 to 2L vertices, and to grow each one that can
// be built. A set (the host) grows by a union with a partner, which is a set no larger than the
// host.
#include "structure/width/exact/middle.h"

#include "base/memory.h"
#include "base/numbers.h"
#include "structure/width/exact/labeling.h"
#include "structure/width/exact/narrow_sets.h"

#include <assert.h>

// A set that can be built, and is waiting to be grown by a union with another set, its partner.
// Single vertices are tried as partners first, because they succeed most often.
typedef struct {
  Bits set;
  bool has_tried_singles;
} Sprout;

typedef struct Middle {
  NarrowSets seeds, partners;
  // The set last taken from `seeds`, until try_seed finishes with it. Otherwise 0.
  Bits seed;
  Sprout *sprouts;
  int64_t sprout_count, sprout_capacity;
} Middle;

static bool push_sprout(Decider *decider, Sprout sprout) {
  Middle *m = decider->middle;
  if (!RESERVE(decider->effort->ctx, m->sprouts, m->sprout_capacity, m->sprout_count + 1))
    return false;
  m->sprouts[m->sprout_count++] = sprout;
  return true;
}

// The functions below return POSSIBLE once the whole graph is built, UNDECIDED if they were
// interrupted, and IMPOSSIBLE if the search should go on.

// Queues `set` to be grown, if `memo` says that it can be built and was not queued before. `memo`
// is NULL if storing the answer failed.
static Verdict queue(Decider *decider, Bits set, Memo *memo) {
  if (!memo)
    return UNDECIDED;
  if (!memo->half || memo->is_queued)
    return IMPOSSIBLE;
  if (set == decider->graph.all)
    return POSSIBLE;
  memo->is_queued = true;
  return push_sprout(decider, (Sprout){set, false}) ? IMPOSSIBLE : UNDECIDED;
}

static bool cuts_a_piece(const Decider *decider, Bits set) {
  for (Bits rest = set & decider->pieces.placed; rest; rest &= rest - 1) {
    if (!is_subset(decider->pieces.piece[lowest(rest)], set))
      return true;
  }
  return false;
}

static Verdict try_partner(Decider *decider, Bits host, Bits partner) {
  assert(!(host & partner) && size_of(partner) <= size_of(host));
  if (!spend(decider->effort, 100 + size_of(host) * (int64_t)decider->width))
    return UNDECIDED;
  Goal goal = plain_goal(decider, host | partner);
  if (goal.blocks.count > decider->width || cuts_a_piece(decider, partner))
    return IMPOSSIBLE;
  Memo *memo = recall(decider, &goal);
  if (!memo) {
    Union both;
    Verdict verdict = can_unite(decider, &goal, partner, &both);
    if (verdict != POSSIBLE)
      return verdict == UNDECIDED ? UNDECIDED : IMPOSSIBLE;
    memo = remember(decider, &goal, partner);
  }
  return queue(decider, goal.set, memo);
}

static Verdict try_singles(Decider *decider, Bits host) {
  Verdict verdict = IMPOSSIBLE;
  for (Bits rest = decider->graph.all & ~host; rest && verdict == IMPOSSIBLE; rest &= rest - 1)
    verdict = try_partner(decider, host, decider->pieces.piece[lowest(rest)]);
  return verdict;
}

static Verdict try_partners(Decider *decider, Bits host) {
  NarrowSets *partners = &decider->middle->partners;
  Goal goal = plain_goal(decider, host);
  list_partners(partners, decider, &goal);
  for (;;) {
    Bits partner = 0;
    Verdict verdict = next_narrow_set(partners, &partner);
    if (verdict != POSSIBLE)
      return verdict;
    verdict = size_of(partner) > 1 ? try_partner(decider, host, partner) : IMPOSSIBLE;
    if (verdict != IMPOSSIBLE)
      return verdict;
  }
}

// A set that is being grown (a sprout) stays on the stack until it is done, so the search can be
// paused at any point.
static Verdict grow_last_sprout(Decider *decider) {
  Middle *m = decider->middle;
  int64_t at = m->sprout_count - 1;
  Sprout sprout = m->sprouts[at];
  Verdict verdict = (sprout.has_tried_singles ? try_partners : try_singles)(decider, sprout.set);
  if (verdict == IMPOSSIBLE && sprout.has_tried_singles)
    m->sprouts[at] = m->sprouts[--m->sprout_count];
  else if (verdict == IMPOSSIBLE)
    m->sprouts[at].has_tried_singles = true;
  return verdict;
}

// Queues a seed (a medium-sized starting set) if it can be built and has a candidate partner to be
// united with. Most seeds have no partner, and looking for a partner is far cheaper than deciding
// whether the seed can be built, so the partner is looked for first.
static Verdict try_seed(Decider *decider, Bits seed) {
  if (cuts_a_piece(decider, seed))
    return IMPOSSIBLE;
  Goal goal = plain_goal(decider, seed);
  Bits partner = 0;
  list_partners(&decider->middle->partners, decider, &goal);
  Verdict verdict = next_narrow_set(&decider->middle->partners, &partner);
  if (verdict == POSSIBLE)
    verdict = can_reach(decider, &goal);
  if (verdict != POSSIBLE)
    return verdict;
  Memo *memo = recall(decider, &goal);
  // can_reach stores no memo when is_small holds for the set, so a memo is made here. Its `half`
  // field, normally one part of the last union, only has to be nonzero to mean "can be built".
  // Passing `seed` is safe because stages.c ignores the memo whenever is_small holds.
  return queue(decider, seed, memo ? memo : remember(decider, &goal, seed));
}

static bool open_middle(Decider *decider) {
  int32_t n = size_of(decider->graph.all);
  int32_t below = max32(decider->width, (n + 2) / 3);
  // A piece is a subexpression that a user has built, and the search never splits one. The argument
  // at the top of this file splits the seed (starting set) into two parts, so seeds must be larger
  // than every piece.
  for (int32_t v = 0; v < n; v++)
    below = max32(below, size_of(decider->pieces.piece[v]));
  decider->middle = ALLOCATE(decider->effort->ctx, Middle, 1);
  if (decider->middle)
    list_narrow_sets(&decider->middle->seeds, decider, below + 1, 2 * below);
  return decider->middle != NULL;
}

Verdict decide_from_middle(Decider *decider) {
  if (!decider->middle && !open_middle(decider))
    return UNDECIDED;
  Middle *m = decider->middle;
  if (m->seeds.most >= size_of(decider->graph.all)) {
    Goal whole = plain_goal(decider, decider->graph.all);
    return can_reach(decider, &whole);
  }
  Verdict verdict = IMPOSSIBLE;
  while (verdict == IMPOSSIBLE) {
    if (m->sprout_count > 0) {
      verdict = grow_last_sprout(decider);
    } else if (m->seed) {
      verdict = try_seed(decider, m->seed);
      m->seed = verdict == UNDECIDED ? m->seed : 0;
    } else {
      Bits seed = 0;
      Verdict listed = next_narrow_set(&m->seeds, &seed);
      if (listed != POSSIBLE)
        return listed;
      m->seed = seed;
    }
  }
  return verdict;
}

void middle_close(Context *ctx, Middle *middle) {
  if (middle)
    memory_free(ctx, middle->sprouts);
  memory_free(ctx, middle);
}
