// Vertices are placed in one part of the union or the other by backtracking. Say that w is
// *private* to u against v if w is u, or a neighbor of u and not of v. Then u and v can share a
// label only if all vertices private to u against v lie in one part, and likewise with u and v
// swapped. So placing a few vertices shows for most pairs that they cannot share a label. A branch
// is pruned when it has more than `width` vertices of which no two can share a label.
#include "structure/width/exact/splits.h"

#include "base/numbers.h"
#include "structure/width/exact/labeling.h"

// The vertices placed in one part so far.
typedef struct {
  Bits set, neighbors;
  // Bit v of own[u] is set if some vertex in this part is private to u against v, as defined above.
  Bits own[MAX_BITS];
  Bits others[MAX_BITS]; // Like `own`, with the roles of u and v swapped.
} Placed;

typedef struct {
  Decider *decider;
  const Goal *goal;
  Bits block_of[MAX_BITS];
  Bits half;
  Union both;
} Splitter;

// Sets `to` to `from` with the vertices of `piece` added. `sociable` has the vertices that may
// still share a label with some other vertex. `to->own` and `to->others` are updated only for those
// vertices.
static void place(const Splitter *s, const Placed *from, Bits piece, Bits sociable, Placed *to) {
  to->set = from->set | piece;
  to->neighbors = from->neighbors | neighbors_of_any(&s->decider->graph, piece);
  for (; piece; piece &= piece - 1, from = to) {
    int32_t w = lowest(piece);
    Bits around = s->decider->graph.neighbors[w];
    for (Bits rest = sociable; rest; rest &= rest - 1) {
      int32_t u = lowest(rest);
      Bits if_adjacent = 0 - ((around >> u) & 1);
      to->own[u] = from->own[u] | (if_adjacent & ~around);
      to->others[u] = from->others[u] | bit(w) | (~if_adjacent & around);
    }
    to->own[w] = ~0ULL;
  }
}

// A lower bound on the labels of the union: the size of a greedily chosen set of vertices that
// pairwise cannot share a label. Also removes from `sociable` the vertices that can share with no
// other. It is not inlined, to keep its arrays out of the recursion's stack frames.
__attribute__((noinline)) static int32_t least_labels(const Splitter *s, const Placed *a,
                                                      const Placed *b, Bits *sociable) {
  Bits mates[MAX_BITS];
  Bits with_so_many[MAX_BITS];
  Bits counts = 0;
  for (Bits rest = *sociable; rest; rest &= rest - 1) {
    int32_t u = lowest(rest);
    mates[u] = s->block_of[u] & ~(a->own[u] & b->own[u]) & ~(a->others[u] & b->others[u]) & ~bit(u);
    int32_t count = size_of(mates[u]);
    with_so_many[count] = (counts & bit(count) ? with_so_many[count] : 0) | bit(u);
    counts |= bit(count);
  }
  if (counts & 1)
    *sociable &= ~with_so_many[0];
  int32_t labels = size_of(s->goal->set & ~*sociable);
  for (Bits open = *sociable; counts && open; counts &= counts - 1) {
    for (Bits next; (next = with_so_many[lowest(counts)] & open); labels++)
      open &= ~(mates[lowest(next)] | lowest_bit(next));
  }
  return labels;
}

static int32_t next_to_place(const Splitter *s, const Placed *a, const Placed *b, Bits open) {
  (void)s;
  const Placed *smaller = size_of(b->set) < size_of(a->set) ? b : a;
  Bits near = open & a->neighbors & b->neighbors;
  near = near ? near : open & smaller->neighbors;
  near = near ? near : open & (a->neighbors | b->neighbors);
  return lowest(near ? near : open);
}

// NOLINTNEXTLINE(misc-no-recursion): one level a vertex.
static Verdict branch(Splitter *s, const Placed *a, const Placed *b, Bits sociable) {
  if (!spend(s->decider->effort, 30 + 6 * (int64_t)size_of(sociable)))
    return UNDECIDED;
  if (b->set && least_labels(s, a, b, &sociable) > s->decider->width)
    return IMPOSSIBLE;
  Bits open = s->goal->set & ~a->set & ~b->set;
  if (!open) {
    s->half = b->set;
    // try_single_vertices has already tried the splits in which a part is one vertex.
    return size_of(a->set) > 1 && size_of(b->set) > 1
               ? can_unite(s->decider, s->goal, b->set, &s->both)
               : IMPOSSIBLE;
  }
  Bits piece = s->decider->pieces.piece[next_to_place(s, a, b, open)];
  Placed grown;
  place(s, a, piece, sociable, &grown);
  Verdict verdict = branch(s, &grown, b, sociable);
  if (verdict != IMPOSSIBLE || !a->set)
    return verdict;
  place(s, b, piece, sociable, &grown);
  return branch(s, a, &grown, sociable);
}

// Tries the splits in which one part is a single vertex, starting with those that leave the other
// part the fewest blocks (sets of vertices that need different labels).
static Verdict try_single_vertices(Splitter *s) {
  const Goal *goal = s->goal;
  const BitGraph *graph = &s->decider->graph;
  // leaving[k] has the vertices whose removal leaves the rest of the set with k blocks.
  Bits leaving[MAX_BITS + 1] = {0};
  for (Bits rest = goal->set; rest; rest &= rest - 1) {
    int32_t v = lowest(rest);
    int32_t count = 0;
    for (int32_t at = 0; at < goal->blocks.count; at++) {
      Bits block = goal->blocks.sets[at] & ~bit(v);
      count += ((block & graph->neighbors[v]) != 0) + ((block & ~graph->neighbors[v]) != 0);
    }
    leaving[count] |= s->decider->pieces.piece[v] == bit(v) ? bit(v) : 0;
  }
  charge(s->decider->effort, 2 * (int64_t)size_of(goal->set) * goal->blocks.count);
  for (int32_t count = 0; count <= s->decider->width; count++) {
    for (Bits rest = leaving[count]; rest; rest &= rest - 1) {
      s->half = lowest_bit(rest);
      Verdict verdict = can_unite(s->decider, goal, s->half, &s->both);
      if (verdict != IMPOSSIBLE)
        return verdict;
    }
  }
  return IMPOSSIBLE;
}

Verdict find_split(Decider *decider, const Goal *goal, Bits *half) {
  static const Placed nothing = {0};
  Splitter s;
  s.decider = decider;
  s.goal = goal;
  s.half = 0;
  for (int32_t at = 0; at < goal->blocks.count; at++) {
    for (Bits rest = goal->blocks.sets[at]; rest; rest &= rest - 1)
      s.block_of[lowest(rest)] = goal->blocks.sets[at];
  }
  Verdict verdict = try_single_vertices(&s);
  if (verdict == IMPOSSIBLE)
    verdict = branch(&s, &nothing, &nothing, goal->set);
  if (verdict == POSSIBLE)
    *half = s.half;
  return verdict == HOPELESS ? IMPOSSIBLE : verdict;
}
