// Enumerates the vertex sets with at most `width` classes. A class is a group of the set's vertices
// with the same neighbors outside the set. The search backtracks, with propagation: one by one,
// vertices are taken into the set or left out of it. Neither decision lowers the number of classes,
// so a branch is pruned as soon as it has more than `width` classes.
#include "structure/width/exact/narrow_sets.h"

#include "base/numbers.h"

#include <assert.h>
#include <string.h>

static DraftClass class_of(const BitGraph *graph, Bits alike, Bits in) {
  DraftClass made = {alike, 0, ~0ULL};
  for (Bits rest = alike & in; rest; rest &= rest - 1) {
    made.any |= graph->neighbors[lowest(rest)];
    made.all &= graph->neighbors[lowest(rest)];
  }
  return made;
}

static void take_in(const NarrowSets *sets, Draft *draft, int32_t v) {
  const BitGraph *graph = &sets->decider->graph;
  Bits around = graph->neighbors[v];
  assert(!((draft->in | draft->out) & bit(v)));
  draft->in |= bit(v);
  for (int32_t c = 0; c < draft->class_count; c++) {
    if (draft->classes[c].alike & bit(v)) {
      draft->classes[c].any |= around;
      draft->classes[c].all &= around;
      return;
    }
  }
  Bits alike = neighbors_of_all(graph, around & draft->out) & ~draft->out;
  for (Bits rest = alike; rest; rest &= rest - 1) {
    if (graph->neighbors[lowest(rest)] & draft->out & ~around)
      alike &= ~lowest_bit(rest);
  }
  draft->classes[draft->class_count++] = (DraftClass){alike, around, around};
}

static void leave_out(const NarrowSets *sets, Draft *draft, int32_t v) {
  const BitGraph *graph = &sets->decider->graph;
  Bits around = graph->neighbors[v];
  assert(!((draft->in | draft->out) & bit(v)));
  draft->out |= bit(v);
  for (int32_t c = draft->class_count - 1; c >= 0; c--) {
    DraftClass *each = &draft->classes[c];
    Bits alike = each->alike & ~bit(v);
    if (each->any & ~each->all & bit(v)) {
      draft->classes[draft->class_count++] = class_of(graph, alike & around, draft->in);
      *each = class_of(graph, alike & ~around, draft->in);
    } else {
      each->alike = alike & (each->all & bit(v) ? around : ~around);
    }
  }
  // guests[a] has the vertices that could share a label with class `a` of the host, the set that
  // this one is to be united with. Vertices with one label must have the same neighbors outside the
  // union. So if the class is not adjacent to v, no neighbor of v can share its label.
  for (int32_t a = 0; a < sets->host_class_count; a++)
    draft->guests[a] &= sets->host_neighbors[a] & bit(v) ? ~0ULL : ~around;
}

// What a draft (a partly chosen set) implies for its undecided vertices. `is_lost` means that the
// draft cannot be completed. The `must` sets are forced decisions. The last two sets are the
// vertices that would add a class if taken in or left out, and guide the branching.
typedef struct {
  bool is_lost;
  Bits must_in, must_out;
  Bits new_if_in, splits_if_out;
} Outlook;

// Draws further conclusions when listing partners: sets to unite with a given set, the host. A
// class of the partner needs a label of its own, unless each of its vertices can share a label with
// some class of the host.
static void consider_host(const NarrowSets *sets, const Draft *draft, Bits open, Outlook *outlook) {
  Bits guests = 0;
  int32_t hosts = 0;
  for (int32_t a = 0; a < sets->host_class_count; a++) {
    guests |= draft->guests[a];
    hosts += (draft->guests[a] & ~draft->out) != 0;
  }
  int32_t spare = sets->decider->width - sets->host_class_count;
  outlook->is_lost |= draft->class_count > spare + hosts;
  Bits free_to_come = guests;
  for (int32_t c = 0; c < draft->class_count; c++) {
    if (draft->classes[c].alike & draft->in & ~guests) {
      free_to_come |= draft->classes[c].alike;
      spare--;
    }
  }
  outlook->is_lost |= spare < 0;
  outlook->must_out |= spare == 0 ? open & ~free_to_come : 0;
  // Branches on neighbors of the draft's vertices first. Vertices can share a label only if they
  // have the same neighbors outside the union, so leaving a neighbor out is what rules out shared
  // labels.
  Bits near = 0;
  for (int32_t c = 0; c < draft->class_count; c++)
    near |= draft->classes[c].any;
  outlook->splits_if_out = open & near;
}

static Outlook outlook_of(const NarrowSets *sets, const Draft *draft, Bits open) {
  Bits splits[3] = {0, 0, 0}; // splits[i]: the vertices that split more than i classes if left out.
  Bits alike = 0;
  for (int32_t c = 0; c < draft->class_count; c++) {
    Bits splitters = draft->classes[c].any & ~draft->classes[c].all & open;
    splits[2] |= splits[1] & splitters;
    splits[1] |= splits[0] & splitters;
    splits[0] |= splitters;
    alike |= draft->classes[c].alike;
  }
  int32_t spare = sets->decider->width - draft->class_count;
  Outlook outlook = {.is_lost = spare < 0,
                     .must_in = spare >= 0 && spare < 3 ? splits[spare] : 0,
                     .must_out = spare == 0 ? open & ~alike : 0,
                     .new_if_in = open & ~alike,
                     .splits_if_out = splits[0]};
  if (sets->host_class_count > 0)
    consider_host(sets, draft, open, &outlook);
  int32_t at_least = size_of(draft->in | outlook.must_in);
  int32_t at_most = size_of((draft->in | open) & ~outlook.must_out);
  outlook.is_lost |=
      (outlook.must_in & outlook.must_out) || at_least > sets->most || at_most < sets->least;
  if (at_least == sets->most)
    outlook.must_out |= open & ~outlook.must_in;
  else if (at_most == sets->least)
    outlook.must_in |= open & ~outlook.must_out;
  else if (splits[1] & outlook.new_if_in)
    outlook.splits_if_out = splits[1];
  return outlook;
}

// Prefers a vertex that adds a class whether it is taken in or left out, since both branches are
// then pruned sooner.
static int32_t next_to_decide(const Outlook *outlook, Bits open) {
  Bits best = outlook->new_if_in & outlook->splits_if_out;
  best = best ? best : outlook->splits_if_out;
  best = best ? best : outlook->new_if_in;
  return lowest(best ? best : open);
}

Verdict next_narrow_set(NarrowSets *sets, Bits *set) {
  while (sets->height > 0) {
    Draft *draft = &sets->stack[sets->height - 1];
    if (!spend(sets->decider->effort, 30 + 4 * (int64_t)draft->class_count))
      return UNDECIDED;
    Bits open = sets->decider->graph.all & ~draft->in & ~draft->out;
    Outlook outlook = outlook_of(sets, draft, open);
    if (outlook.is_lost || !open) {
      sets->height--;
      *set = draft->in;
      if (!outlook.is_lost) {
        assert(size_of(*set) >= sets->least && size_of(*set) <= sets->most);
        assert(draft->class_count == plain_goal(sets->decider, *set).blocks.count);
        return POSSIBLE;
      }
    } else if (outlook.must_in | outlook.must_out) {
      for (Bits rest = outlook.must_in; rest; rest &= rest - 1)
        take_in(sets, draft, lowest(rest));
      for (Bits rest = outlook.must_out; rest; rest &= rest - 1)
        leave_out(sets, draft, lowest(rest));
    } else {
      int32_t v = next_to_decide(&outlook, open);
      assert(sets->height <= MAX_BITS);
      Draft *other = &sets->stack[sets->height++];
      memcpy(other, draft,
             offsetof(Draft, classes) + (size_t)draft->class_count * sizeof(DraftClass));
      memcpy(other->guests, draft->guests, (size_t)sets->host_class_count * sizeof(Bits));
      take_in(sets, other, v);
      leave_out(sets, draft, v);
    }
  }
  return IMPOSSIBLE;
}

void list_narrow_sets(NarrowSets *sets, Decider *decider, int32_t least, int32_t most) {
  sets->decider = decider;
  sets->least = least;
  sets->most = most;
  sets->host_class_count = 0;
  sets->height = 1;
  sets->stack[0].in = sets->stack[0].out = 0;
  sets->stack[0].class_count = 0;
}

void list_partners(NarrowSets *sets, Decider *decider, const Goal *host) {
  const BitGraph *graph = &decider->graph;
  list_narrow_sets(sets, decider, 1, size_of(host->set));
  Draft *draft = &sets->stack[0];
  draft->out = host->set;
  sets->host_class_count = host->blocks.count;
  // A guest of a class of the host is a vertex outside the host that could share the class's label.
  // The guest must be adjacent to all the class's neighbors outside the host, and some vertex of
  // the class must be adjacent to all the guest's neighbors in the host.
  for (int32_t a = 0; a < host->blocks.count; a++) {
    Bits members = host->blocks.sets[a];
    sets->host_neighbors[a] = graph->neighbors[lowest(members)] & ~host->set;
    draft->guests[a] = neighbors_of_all(graph, sets->host_neighbors[a]) & ~host->set;
    for (Bits rest = draft->guests[a]; rest; rest &= rest - 1) {
      if (!(neighbors_of_all(graph, graph->neighbors[lowest(rest)] & host->set) & members))
        draft->guests[a] &= ~lowest_bit(rest);
    }
  }
  charge(decider->effort, 12 * (int64_t)size_of(graph->all));
}
