#include "structure/width/exact/labeling.h"

#include "base/numbers.h"

#include <assert.h>

// The classes of a union's two parts (their vertices grouped by neighbors outside the part), and
// which class of the first part may share a label with which class of the second. A pair is such a
// shared label. Sets of classes are bit masks too.
typedef struct {
  Decider *decider;
  Blocks classes[2];
  // For each class: the vertices that are adjacent to every neighbor that the class has in the
  // other part. Such a vertex is said to "fit" the class, and no other vertex can share the class's
  // label.
  Bits fitting[2][MAX_BITS];
  // For each class of the first part: the classes of the second that it is adjacent to.
  Bits adjacent[MAX_BITS];
  // For each class A of the first part: the classes B of the second that must end with the same
  // final label as A, such that every vertex of A fits B and every vertex of B fits A.
  Bits wholly[MAX_BITS];
  // Like `wholly`, but it is enough that some vertex of A fits B and some vertex of B fits A. Every
  // other vertex of A and of B must still be able to share a label with some class of the opposite
  // part.
  Bits partly[MAX_BITS];

  int32_t pair_count;
  int8_t pairs[MAX_BITS][2]; // The shared labels chosen so far.
} Pairing;

// The vertices that may take the label shared by class `a` of the first part and class `b` of the
// second. Returns those in `a` if `side` is 0, and those in `b` if `side` is 1.
static Bits takers(const Pairing *p, int32_t a, int32_t b, int32_t side) {
  return side == 0 ? p->classes[0].sets[a] & p->fitting[1][b]
                   : p->classes[1].sets[b] & p->fitting[0][a];
}

static void find_partners(Pairing *p, const Goal *goal, const Union *both) {
  const BitGraph *graph = &p->decider->graph;
  for (int32_t side = 0; side < 2; side++) {
    for (int32_t c = 0; c < p->classes[side].count; c++) {
      Bits across = graph->neighbors[lowest(p->classes[side].sets[c])] & both->parts[!side].set;
      p->fitting[side][c] = neighbors_of_all(graph, across);
    }
  }
  Bits covered = 0;
  for (int32_t a = 0; a < p->classes[0].count; a++) {
    Bits first = p->classes[0].sets[a];
    Bits block = goal->blocks.sets[block_meeting(&goal->blocks, first)];
    p->adjacent[a] = p->wholly[a] = p->partly[a] = 0;
    for (int32_t b = 0; b < p->classes[1].count; b++) {
      Bits second = p->classes[1].sets[b];
      if (graph->neighbors[lowest(first)] & second)
        p->adjacent[a] |= bit(b);
      if (!(block & second) || !takers(p, a, b, 0) || !takers(p, a, b, 1))
        continue;
      Bits label = takers(p, a, b, 0) | takers(p, a, b, 1);
      covered |= label;
      p->partly[a] |= bit(b);
      p->wholly[a] |= label == (first | second) ? bit(b) : 0;
    }
  }
  // If one vertex of a class can share no label, the class needs a label of its own anyway. All its
  // vertices can take that label, so the class is left out of all pairs.
  Bits usable = 0;
  for (int32_t b = 0; b < p->classes[1].count; b++)
    usable |= is_subset(p->classes[1].sets[b], covered) ? bit(b) : 0;
  for (int32_t a = 0; a < p->classes[0].count; a++)
    p->partly[a] &= is_subset(p->classes[0].sets[a], covered) ? usable : 0;
}

// Whether letting the classes a and b, one from each part, share a label conflicts with an earlier
// choice to let classes a' and b' share another label. Joining the label of (a, b) to the label of
// (a', b') adds both the edges between a and b' and the edges between a' and b. So the graph must
// have both sets of edges or neither.
static bool conflicts(const Pairing *p, int32_t a, int32_t b) {
  for (int32_t at = 0; at < p->pair_count; at++) {
    if (((p->adjacent[a] >> p->pairs[at][1]) ^ (p->adjacent[p->pairs[at][0]] >> b)) & 1)
      return true;
  }
  return false;
}

static void push_pair(Pairing *p, int32_t a, int32_t b) {
  p->pairs[p->pair_count][0] = (int8_t)a;
  p->pairs[p->pair_count++][1] = (int8_t)b;
}

// Searches by backtracking for a matching: `wanted` more pairs of classes to share a label, which
// do not conflict and have no class in common, among the classes in `open_first` and `open_second`.
// NOLINTNEXTLINE(misc-no-recursion): at most 32 deep.
static bool match(Pairing *p, const Bits *partners, Bits open_first, Bits open_second,
                  int32_t wanted) {
  if (wanted <= 0)
    return true;
  for (; size_of(open_first) >= wanted; open_first &= open_first - 1) {
    int32_t a = lowest(open_first);
    for (Bits rest = partners[a] & open_second; rest; rest &= rest - 1) {
      if (!spend(p->decider->effort, 10) || conflicts(p, a, lowest(rest)))
        continue;
      push_pair(p, a, lowest(rest));
      if (match(p, partners, open_first & ~bit(a), open_second & ~lowest_bit(rest), wanted - 1))
        return true;
      p->pair_count--;
    }
  }
  return false;
}

static Bits classes_with(const Pairing *p, const Bits *partners) {
  Bits found = 0;
  for (int32_t a = 0; a < p->classes[0].count; a++)
    // NOLINTNEXTLINE(clang-analyzer-core.uninitialized.Branch): find_partners sets so many.
    found |= partners[a] ? bit(a) : 0;
  return found;
}

bool is_rigid(const Decider *decider, Bits piece, const Blocks *labels) {
  int32_t held = 0;
  for (int32_t at = 0; at < labels->count; at++)
    held += (labels->sets[at] & piece & decider->pieces.placed) != 0;
  return held == decider->width;
}

// Whether the labels respect the rigid pieces: the user's subexpressions that have no spare label.
// A rigid piece's labels cannot be renamed, so vertices of two rigid pieces can share a label only
// if they have the same label number already.
static bool suits_rigid_pieces(const Decider *decider, const Blocks *labels) {
  const Pieces *pieces = &decider->pieces;
  for (int32_t at = 0; at < labels->count; at++) {
    int32_t label = NONE;
    for (Bits rest = labels->sets[at] & pieces->placed & pieces->leaders; rest; rest &= rest - 1) {
      int32_t v = lowest(rest);
      if (!is_rigid(decider, pieces->piece[v], labels))
        continue;
      if (label != NONE && label != pieces->label[v])
        return false;
      label = pieces->label[v];
    }
  }
  return true;
}

// Opens an empty label for each pair of classes chosen to share one, and then gives each unpaired
// class a label of its own. Returns the vertices that have no label yet.
static Bits open_labels(const Pairing *p, Blocks *labels) {
  Bits paired = 0;
  for (labels->count = 0; labels->count < p->pair_count; labels->count++) {
    labels->sets[labels->count] = 0;
    for (int32_t side = 0; side < 2; side++)
      paired |= p->classes[side].sets[p->pairs[labels->count][side]];
  }
  for (int32_t side = 0; side < 2; side++) {
    for (int32_t c = 0; c < p->classes[side].count; c++) {
      if (!(p->classes[side].sets[c] & paired))
        labels->sets[labels->count++] = p->classes[side].sets[c];
    }
  }
  return paired;
}

static Bits takers_of_pair(const Pairing *p, int32_t at) {
  return takers(p, p->pairs[at][0], p->pairs[at][1], 0) |
         takers(p, p->pairs[at][0], p->pairs[at][1], 1);
}

#ifndef NDEBUG
// Checks a union's labels against the normal form in docs/clique-width.md. There are at most
// `width` labels, and they partition the vertices of the two parts. A label's vertices have the
// same neighbors outside the union. Two labels with an edge from one part to the other have all
// edges between them.
static bool is_valid_union(const Decider *decider, const Union *both) {
  const BitGraph *graph = &decider->graph;
  const Blocks *labels = &both->labels;
  Bits set = both->parts[0].set | both->parts[1].set;
  Bits labeled = 0;
  for (int32_t at = 0; at < labels->count; at++) {
    Bits label = labels->sets[at];
    Bits common = neighbors_of_all(graph, label);
    if ((label & labeled) || !is_subset(neighbors_of_any(graph, label) & ~set, common))
      return false;
    labeled |= label;
    Bits across = neighbors_of_any(graph, label & both->parts[0].set) & both->parts[1].set;
    for (int32_t other = 0; other < labels->count; other++) {
      if ((labels->sets[other] & across) && !is_subset(labels->sets[other], common))
        return false;
    }
  }
  return labeled == set && labels->count <= decider->width;
}
#endif

// Tries every assignment of the `waiting` vertices to the labels that the two parts share, until
// both parts can be built with the labelings that result.
// NOLINTNEXTLINE(misc-no-recursion): one level a vertex.
static Verdict deal(Pairing *p, Union *both, Bits waiting) {
  Decider *decider = p->decider;
  if (!spend(decider->effort, waiting ? 20 : 600))
    return UNDECIDED;
  if (!waiting) {
    assert(is_valid_union(decider, both));
    Verdict verdict = suits_rigid_pieces(decider, &both->labels) ? POSSIBLE : IMPOSSIBLE;
    for (int32_t side = 0; side < 2 && verdict == POSSIBLE; side++) {
      goal_within(decider, both->parts[side].set, &both->labels, &both->parts[side]);
      verdict = can_reach(decider, &both->parts[side]);
    }
    return verdict;
  }
  Bits fellows = decider->pieces.fellows[lowest(waiting)];
  for (int32_t at = 0; at < p->pair_count; at++) {
    if (!is_subset(fellows, takers_of_pair(p, at)))
      continue;
    both->labels.sets[at] |= fellows;
    Verdict verdict = deal(p, both, waiting & ~fellows);
    if (verdict != IMPOSSIBLE)
      return verdict;
    both->labels.sets[at] &= ~fellows;
  }
  return IMPOSSIBLE;
}

// Tries every way to add more pairs of classes that share a label, taking candidate pairs in
// lexicographic order from (a, b) on. Unlike in `match`, a class may be in several pairs, and its
// vertices are then split among the labels of those pairs. paired[side] has the classes of that
// side that are in some pair.
// NOLINTNEXTLINE(misc-no-recursion): one level a label.
static Verdict pair_freely(Pairing *p, Union *both, int32_t a, int32_t b, const Bits paired[2]) {
  int32_t width = p->decider->width;
  if (!spend(p->decider->effort, 100))
    return UNDECIDED;
  int32_t excess = p->pair_count + p->classes[0].count - size_of(paired[0]) + p->classes[1].count -
                   size_of(paired[1]) - width;
  if (excess <= 0) {
    Bits waiting = open_labels(p, &both->labels);
    Bits covered = 0;
    for (int32_t at = 0; at < p->pair_count; at++)
      covered |= takers_of_pair(p, at);
    Verdict verdict = covered == waiting ? deal(p, both, waiting) : IMPOSSIBLE;
    if (verdict != IMPOSSIBLE)
      return verdict;
  }
  // `excess` is the number of labels above `width`. A new pair lowers it by at most one, and only
  // if neither class is in a pair yet. So the loop stops when fewer than `excess` unpaired classes
  // of the first part remain.
  Bits unpaired = classes_with(p, p->partly) & ~paired[0];
  for (; a < p->classes[0].count && p->pair_count < width && size_of(unpaired >> a) >= excess;
       a++, b = 0) {
    for (; b < p->classes[1].count; b++) {
      // find_partners has set `partly` for every class, which the analyzer loses sight of.
      // NOLINTNEXTLINE(clang-analyzer-core.UndefinedBinaryOperatorResult)
      if (!(p->partly[a] & bit(b)) || conflicts(p, a, b))
        continue;
      push_pair(p, a, b);
      Verdict verdict =
          pair_freely(p, both, a, b + 1, (Bits[]){paired[0] | bit(a), paired[1] | bit(b)});
      if (verdict != IMPOSSIBLE)
        return verdict;
      p->pair_count--;
    }
  }
  return IMPOSSIBLE;
}

// Checks a necessary condition: each part can be built with one label for each class (vertices with
// the same neighbors outside the part). Splitting a class over several labels only makes that
// harder.
static Verdict can_reach_parts(Decider *decider, const Goal *goal, const Union *both) {
  bool is_second_smaller = size_of(both->parts[1].set) < size_of(both->parts[0].set);
  for (int32_t turn = 0; turn < 2; turn++) {
    const Goal *part = &both->parts[turn ^ is_second_smaller];
    Verdict verdict = can_reach(decider, part);
    if (verdict == POSSIBLE)
      continue;
    // The goal's blocks are the vertex sets of its final labels. Deleting vertices from an
    // expression for the goal gives an expression for this part, whose blocks are the goal's blocks
    // restricted to the part. If those are exactly `part->blocks` and the verdict on the part is
    // IMPOSSIBLE, no expression for the goal can exist. HOPELESS reports that.
    int32_t blocks_met = 0;
    for (int32_t at = 0; at < goal->blocks.count; at++)
      blocks_met += (goal->blocks.sets[at] & part->set) != 0;
    return verdict == IMPOSSIBLE && blocks_met == part->blocks.count ? HOPELESS : verdict;
  }
  return POSSIBLE;
}

Verdict can_unite(Decider *decider, const Goal *goal, Bits half, Union *both) {
  assert(half && half != goal->set && is_subset(half, goal->set));
  Pairing p;
  p.decider = decider;
  p.pair_count = 0;
  for (int32_t side = 0; side < 2; side++) {
    Bits part = side == 0 ? half : goal->set & ~half;
    if (goal->has_whole_classes)
      both->parts[side] = plain_goal(decider, part);
    else
      goal_within(decider, part, &goal->blocks, &both->parts[side]);
    p.classes[side] = both->parts[side].blocks;
  }
  if (!spend(decider->effort, 100 + size_of(goal->set) * (int64_t)(4 + decider->width)))
    return UNDECIDED;
  if (max32(p.classes[0].count, p.classes[1].count) > decider->width)
    return IMPOSSIBLE;
  find_partners(&p, goal, both);
  int32_t excess = p.classes[0].count + p.classes[1].count - decider->width;
  bool is_whole = match(&p, p.wholly, classes_with(&p, p.wholly), ~0ULL, excess);
  // The union must save `excess` labels by sharing. Even if classes are split over several labels,
  // that takes `excess` pairs of classes from `p.partly`, with no class in two pairs. If there are
  // no such pairs, no labeling can succeed.
  if (!is_whole && !match(&p, p.partly, classes_with(&p, p.partly), ~0ULL, excess))
    return spend(decider->effort, 0) ? IMPOSSIBLE : UNDECIDED;
  Verdict verdict = can_reach_parts(decider, goal, both);
  if (verdict != POSSIBLE)
    return verdict;
  if (is_whole) {
    open_labels(&p, &both->labels);
    for (int32_t at = 0; at < p.pair_count; at++)
      both->labels.sets[at] = takers_of_pair(&p, at);
    assert(is_valid_union(decider, both));
    if (suits_rigid_pieces(decider, &both->labels))
      return POSSIBLE;
  }
  p.pair_count = 0;
  return pair_freely(&p, both, 0, 0, (Bits[]){0, 0});
}
