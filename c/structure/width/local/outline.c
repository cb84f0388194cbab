#include "structure/width/local/outline.h"

#include <assert.h>

// The classes (vertices grouped by their outside neighbors) of both parts of a union: those of the
// first, and then those of the second.
typedef struct {
  int32_t count, first_count;
  uint64_t outside[MAX_BITS];
  Bits across[MAX_BITS], joined[MAX_BITS];
  int32_t group_count;
  // For each class of the union, the classes of the parts that form it.
  Bits groups[MAX_BITS];
} Meeting;

static void meet(const Matrix *matrix, const Outline *a, const Outline *b, Meeting *m) {
  m->first_count = a->count;
  m->count = a->count + b->count;
  for (int32_t i = 0; i < a->count; i++) {
    m->outside[i] = a->classes[i].outside;
    m->joined[i] = a->classes[i].joined;
    m->across[i] = 0;
  }
  for (int32_t j = a->count; j < m->count; j++) {
    const OutlineClass *second = &b->classes[j - a->count];
    const Bits *row = row_of(matrix, second->vertex);
    uint64_t outside = second->outside;
    Bits across = 0;
    for (int32_t i = 0; i < a->count; i++) {
      Bits if_adjacent = 0 - bit_in(row, a->classes[i].vertex);
      m->outside[i] -= if_adjacent & second->keys;
      m->across[i] |= if_adjacent & bit(j);
      outside -= if_adjacent & a->classes[i].keys;
      across |= if_adjacent & bit(i);
    }
    m->outside[j] = outside;
    m->across[j] = across;
    m->joined[j] = second->joined << a->count;
  }
}

static void find_groups(Meeting *m) {
  uint64_t outside[MAX_BITS];
  // A one-word Bloom filter of the hashes so far, which avoids most searches.
  Bits seen = 0;
  int32_t count = 0;
  for (int32_t i = 0; i < m->count; i++) {
    // NOLINTNEXTLINE(clang-analyzer-core.UndefinedBinaryOperatorResult): `meet` sets so many.
    Bits hint = bit((int32_t)(m->outside[i] >> 58));
    int32_t group = seen & hint ? 0 : count;
    while (group < count && outside[group] != m->outside[i])
      group++;
    m->groups[group] = (group < count ? m->groups[group] : 0) | bit(i);
    outside[group] = m->outside[i];
    count += group == count;
    seen |= hint;
  }
  m->group_count = count;
}

static int32_t pair_greedily(const Meeting *m, int8_t pairs[][2]) {
  Bits firsts = bit(m->first_count) - 1;
  int32_t count = 0;
  for (int32_t group = 0; group < m->group_count; group++) {
    Bits seconds = m->groups[group] & ~firsts;
    for (Bits rest = m->groups[group] & firsts; rest && seconds; rest &= rest - 1) {
      int32_t i = lowest(rest);
      for (Bits others = seconds; others; others &= others - 1) {
        int32_t j = lowest(others);
        bool fits = is_subset(m->across[i], m->joined[j]) && is_subset(m->across[j], m->joined[i]);
        for (int32_t at = 0; fits && at < count; at++)
          fits = !((m->across[i] >> pairs[at][1] ^ m->across[j] >> pairs[at][0]) & 1);
        if (!fits)
          continue;
        pairs[count][0] = (int8_t)i;
        pairs[count++][1] = (int8_t)j;
        seconds &= ~bit(j);
        break;
      }
    }
  }
  return count;
}

static void write_outline(const Meeting *m, const Outline *a, const Outline *b, Outline *united) {
  int8_t group_of[MAX_BITS];
  Bits leaders = 0;
  for (int32_t group = 0; group < m->group_count; group++) {
    group_of[lowest(m->groups[group])] = (int8_t)group;
    leaders |= lowest_bit(m->groups[group]);
  }
  united->count = m->group_count;
  for (int32_t group = 0; group < m->group_count; group++) {
    OutlineClass made = {.outside = m->outside[lowest(m->groups[group])]};
    Bits joined = ~0ULL;
    for (Bits rest = m->groups[group]; rest; rest &= rest - 1) {
      int32_t i = lowest(rest);
      const OutlineClass *member = i < a->count ? &a->classes[i] : &b->classes[i - a->count];
      made.keys += member->keys;
      made.vertex = member->vertex;
      joined &= m->joined[i] | m->across[i];
    }
    for (Bits rest = joined & leaders; rest; rest &= rest - 1) {
      int32_t other = (uint8_t)group_of[lowest(rest)];
      made.joined |= (Bits)is_subset(m->groups[other], joined) << other;
    }
    united->classes[group] = made;
  }
}

int32_t unite_outlines(const Matrix *matrix, const Outline *a, const Outline *b, int32_t most,
                       Outline *united, Plan *plan) {
  if (a->count + b->count > MAX_BITS)
    return TOO_WIDE;
  if (a->count < b->count) {
    const Outline *smaller = a;
    a = b;
    b = smaller;
  }
  Meeting m;
  int8_t pairs[MAX_BITS / 2][2];
  meet(matrix, a, b, &m);
  find_groups(&m);
  int32_t pair_count = m.group_count < m.count ? pair_greedily(&m, pairs) : 0;
  assert(m.group_count <= m.count - pair_count); // Each class of the union needs a label.
  if (m.count - pair_count > most)
    return TOO_WIDE;
  for (int32_t at = 0; plan && at < pair_count; at++)
    plan_add(plan, SHARE, a->classes[pairs[at][0]].vertex,
             b->classes[pairs[at][1] - a->count].vertex);
  if (united)
    write_outline(&m, a, b, united);
  return m.count - pair_count;
}
