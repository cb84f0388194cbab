// Propagation rules for color classes. A class's members are the vertices known to have its color.
// Its `hopeful` set holds the vertices that may have its color and be happy. A vertex's candidates
// are its uncolored neighbors that may join the class. A free vertex is one that is not precolored.
#include "solve/soft/domains.h"

#include "base/numbers.h"

#include <assert.h>

void assign_color(const Constraints *constraints, Node *node, Bits vertices, int32_t color) {
  for (int32_t c = 0; c < constraints->color_count; c++)
    node->classes[c].possible &= c == color ? ~0ULL : ~vertices;
}

// A lower bound on how many candidates must join a class to make its `needy` members happy.
// Together these members need `total_lack` more matching neighbors. A candidate that joins lowers
// this total by the number of needy members that it is adjacent to. The result is more than
// MAX_BITS if all the candidates together are not enough.
static int32_t fewest_to_supply(Constraints *constraints, Bits needy, int32_t total_lack,
                                Bits candidates) {
  uint8_t serving[MAX_BITS + 1] = {0}; // At i, the number of candidates with i needy neighbors.
  constraints->work += size_of(candidates);
  for (; candidates; candidates &= candidates - 1)
    serving[size_of(constraints->graph.neighbors[lowest(candidates)] & needy)]++;
  int32_t count = 0;
  for (int32_t served = size_of(needy); served > 0; served--) {
    if (serving[served] * served >= total_lack)
      return count + (total_lack + served - 1) / served;
    count += serving[served];
    total_lack -= serving[served] * served;
  }
  return MAX_BITS + 1;
}

// The member u must be happy, and the class can take at most `room` more vertices. Removes a vertex
// v from `hopeful` if making both u and v happy in the class would take more than `room` new
// members. The number of new members is the sum of the matching neighbors that u and v still need,
// minus their common candidates, which help both. That number also includes v itself if v must join
// and is not a candidate of u.
static void narrow_by_pairs(Constraints *constraints, Node *node, int32_t color, int32_t u,
                            int32_t room) {
  ColorClass *class = &node->classes[color];
  Bits members = members_of(node, color);
  Bits candidates = candidates_of(constraints, node, u, color);
  int32_t lack = lack_of(constraints, u, members);
  constraints->work += 2 * (int64_t)size_of(class->hopeful);
  for (Bits rest = class->hopeful & ~bit(u); rest; rest &= rest - 1) {
    int32_t v = lowest(rest);
    int32_t common = size_of(candidates & constraints->graph.neighbors[v]);
    bool joins_in_vain = !((members | candidates) & bit(v));
    if (joins_in_vain + lack + lack_of(constraints, v, members) - common > room)
      class->hopeful &= ~bit(v);
  }
}

// Removes from `hopeful` each vertex that cannot get enough neighbors into the class. Returns a
// lower bound on how many vertices the class must gain before any vertex is happy in it.
static int32_t narrow_hopeful(Constraints *constraints, Node *node, int32_t color, int32_t room) {
  ColorClass *class = &node->classes[color];
  Bits members = members_of(node, color);
  int32_t spare = spare_of(constraints, node);
  int32_t least_growth = MAX_BITS;
  class->hopeful &= class->possible & ~node->unhappy;
  constraints->work += 10 + 3 * size_of(class->hopeful);
  for (Bits rest = class->hopeful; rest; rest &= rest - 1) {
    int32_t v = lowest(rest);
    int32_t lack = max32(0, lack_of(constraints, v, members));
    int32_t growth = lack + !(members & bit(v));
    Bits candidates = candidates_of(constraints, node, v, color);
    // A candidate that is neither hopeful nor already known to be unhappy would be one more unhappy
    // vertex if it joined the class. At most `spare` of these can join.
    int32_t willing = size_of(candidates & (class->hopeful | node->unhappy));
    if (growth > room || lack > min32(size_of(candidates), willing + spare))
      class->hopeful &= ~bit(v);
    else
      least_growth = min32(least_growth, growth);
  }
  return least_growth;
}

// Propagates from each member that must be happy but still has too few matching neighbors. This can
// raise the class's least size, force vertices into the class, or keep vertices out of it.
static void serve_needy(Constraints *constraints, Node *node, int32_t color, int32_t room) {
  ColorClass *class = &node->classes[color];
  Bits members = members_of(node, color);
  Bits needy = 0;
  int32_t total_lack = 0;
  for (Bits rest = members & node->happy; rest; rest &= rest - 1) {
    int32_t v = lowest(rest);
    int32_t lack = lack_of(constraints, v, members);
    if (lack <= 0)
      continue;
    needy |= bit(v);
    total_lack += lack;
    class->least = max32(class->least, size_of(members) + lack);
    Bits candidates = candidates_of(constraints, node, v, color);
    if (lack == size_of(candidates))
      assign_color(constraints, node, candidates, color);
    if (lack == room)
      class->possible &= members | candidates;
    narrow_by_pairs(constraints, node, color, v, room);
  }
  if (needy) {
    int32_t growth = fewest_to_supply(constraints, needy, total_lack, class->possible & ~members);
    class->least = max32(class->least, size_of(members) + growth);
  }
}

static bool narrow_class(Constraints *constraints, Node *node, int32_t color) {
  ColorClass *class = &node->classes[color];
  Bits members = members_of(node, color);
  int32_t room = class->most - size_of(members);
  if (room <= 0)
    class->possible = members;
  int32_t least_growth = narrow_hopeful(constraints, node, color, room);
  serve_needy(constraints, node, color, room);
  class->possible &= class->hopeful | ~node->happy;
  // The search considers only colorings in which a class with a free vertex also has a happy
  // vertex. domains.h shows that this loses no optimum.
  if (!class->hopeful)
    class->most = min32(class->most, class->precolored);
  else if (class->least > class->precolored)
    class->least = max32(class->least, size_of(members) + least_growth);
  for (Bits rest = members & node->unhappy; rest; rest &= rest - 1) {
    if (lack_of(constraints, lowest(rest), members) <= 0)
      return false;
  }
  return is_subset(members, class->possible) && class->least <= class->most;
}

// Updates the node's `colored`, `unhappy` and `happy` sets from its color classes. Returns false on
// a contradiction.
static bool gather_classes(const Constraints *constraints, Node *node) {
  Bits all = constraints->graph.all;
  Bits once = 0;
  Bits twice = 0;
  Bits hopeful = 0;
  for (int32_t c = 0; c < constraints->color_count; c++) {
    const ColorClass *class = &node->classes[c];
    twice |= once & class->possible;
    once |= class->possible;
    hopeful |= class->hopeful & class->possible;
  }
  node->colored = once & ~twice;
  node->unhappy |= all & ~hopeful;
  if (once != all || spare_of(constraints, node) < 0 || node->unhappy & node->happy)
    return false;
  if (spare_of(constraints, node) == 0)
    node->happy = all & ~node->unhappy;
  return true;
}

// Measures how much is still undecided about a class. The number is positive, and falls whenever an
// input of narrow_class changes, so a class with an unchanged number can be skipped.
static int32_t freedom_of(const Node *node, int32_t color) {
  const ColorClass *class = &node->classes[color];
  return 1 + size_of(class->possible & ~node->colored) + size_of(class->hopeful) +
         size_of(~node->happy & ~node->unhappy) + class->most - class->least;
}

bool propagate_domains(Constraints *constraints, Node *node) {
  for (bool has_narrowed = true; has_narrowed;) {
    has_narrowed = false;
    if (!gather_classes(constraints, node))
      return false;
    // This becomes the number of vertices minus the sum of the classes' least sizes.
    int32_t unclaimed = size_of(constraints->graph.all);
    for (int32_t c = 0; c < constraints->color_count; c++) {
      ColorClass *class = &node->classes[c];
      class->least = max32(class->least, size_of(members_of(node, c)));
      unclaimed -= class->least;
    }
    constraints->work += 5 * (int64_t)constraints->color_count;
    for (int32_t c = 0; c < constraints->color_count; c++) {
      ColorClass *class = &node->classes[c];
      int32_t least = class->least;
      class->most = min32(min32(class->most, size_of(class->possible)), least + unclaimed);
      if (least > class->most)
        return false;
      int32_t freedom = freedom_of(node, c);
      if (freedom == class->freedom)
        continue;
      assert(class->freedom == 0 || freedom < class->freedom);
      class->freedom = freedom;
      has_narrowed = true;
      if (!narrow_class(constraints, node, c))
        return false;
      unclaimed -= class->least - least;
    }
  }
  return true;
}
