// The CDCL loop: branches on the variable that was most active in recent conflicts (VSIDS), learns
// a clause from each conflict, and jumps back to the level where that clause first forces a
// literal.
#include "base/numbers.h"
#include "solve/soft/sat_state.h"

#include <assert.h>

enum { CONFLICTS_PER_RESTART = 200, CONFLICTS_PER_CLEANING = 2000 };
static const double ACTIVITY_DECAY = 0.95;
static const double MOST_ACTIVITY = 1e100;

static void place_in_heap(Sat *sat, int32_t variable, int32_t place) {
  sat->heap.items[place] = variable;
  sat->variables[variable].place_in_heap = place;
}

static double activity_at(const Sat *sat, int32_t place) {
  return sat->variables[sat->heap.items[place]].activity;
}

// Inserts a variable into the heap if it is absent, and sifts it up by its activity.
static void raise_in_heap(Sat *sat, int32_t variable) {
  int32_t place = sat->variables[variable].place_in_heap;
  if (place == NONE)
    place = sat->heap.count++;
  for (; place > 0 && activity_at(sat, (place - 1) / 2) < sat->variables[variable].activity;
       place = (place - 1) / 2)
    place_in_heap(sat, sat->heap.items[(place - 1) / 2], place);
  place_in_heap(sat, variable, place);
}

static int32_t take_most_active(Sat *sat) {
  int32_t top = sat->heap.items[0];
  int32_t last = list_pop(&sat->heap);
  int32_t place = 0;
  for (int32_t child = 1; child < sat->heap.count; child = 2 * place + 1) {
    child += child + 1 < sat->heap.count && activity_at(sat, child + 1) > activity_at(sat, child);
    if (activity_at(sat, child) <= sat->variables[last].activity)
      break;
    place_in_heap(sat, sat->heap.items[child], place);
    place = child;
  }
  place_in_heap(sat, last, place);
  sat->variables[top].place_in_heap = NONE;
  sat->work += 10;
  return top;
}

static void bump(Sat *sat, Literal literal) {
  Variable *variable = variable_of(sat, literal);
  variable->activity += sat->bump;
  if (variable->place_in_heap != NONE)
    raise_in_heap(sat, literal >> 1);
}

static void decay(Sat *sat) {
  sat->bump /= ACTIVITY_DECAY;
  if (sat->bump < MOST_ACTIVITY)
    return;
  sat->bump /= MOST_ACTIVITY;
  for (int32_t v = 0; v < sat->variable_count; v++)
    sat->variables[v].activity /= MOST_ACTIVITY;
}

Literal sat_variable(Sat *sat, bool guess) {
  Context *ctx = sat->ctx;
  int64_t count = sat->variable_count + 1;
  if (failed(ctx) || !RESERVE(ctx, sat->variables, sat->variable_capacity, count) ||
      !RESERVE(ctx, sat->truth, sat->truth_capacity, 2 * count) ||
      !RESERVE(ctx, sat->trail.items, sat->trail.capacity, count) ||
      !RESERVE(ctx, sat->heap.items, sat->heap.capacity, count))
    return TRUE_LITERAL;
  Literal literal = 2 * sat->variable_count++;
  *variable_of(sat, literal) = (Variable){.place_in_heap = NONE, .last_value = guess};
  sat->truth[literal] = sat->truth[negated(literal)] = 0;
  raise_in_heap(sat, literal >> 1);
  return literal;
}

Sat *sat_open(SoftSearch *search) {
  Sat *sat = ALLOCATE(search->ctx, Sat, 1);
  if (!sat)
    return NULL;
  *sat = (Sat){
      .search = search, .ctx = search->ctx, .bump = 1, .next_cleaning = CONFLICTS_PER_CLEANING};
  sat_variable(sat, true);
  if (failed(sat->ctx))
    return NULL;
  assign_literal(sat, TRUE_LITERAL, NO_REASON);
  return sat;
}

static void go_back_to(Sat *sat, int32_t level) {
  if (sat->level_starts.count <= level)
    return;
  while (sat->trail.count > sat->level_starts.items[level]) {
    Literal literal = retract_literal(sat);
    variable_of(sat, literal)->last_value = !(literal & 1);
    if (variable_of(sat, literal)->place_in_heap == NONE)
      raise_in_heap(sat, literal >> 1);
  }
  sat->level_starts.count = level;
}

// Whether the other literals of the learned clause imply `literal`, so that it can be left out.
static bool is_redundant(Sat *sat, Literal literal) {
  const Variable *variable = variable_of(sat, literal);
  if (variable->reason == NO_REASON)
    return false;
  list_causes(sat, variable->reason, variable->place_in_trail);
  for (int32_t i = 0; i < sat->causes.count; i++) {
    if (!variable_of(sat, sat->causes.items[i])->is_seen)
      return false;
  }
  return true;
}

// Derives the first-UIP clause: replaces literals of the present level by their causes until just
// one is left. That literal comes first in the clause.
static void derive_clause(Sat *sat, Reason reason) {
  List *learned = &sat->learned;
  learned->count = 0;
  list_push(sat->ctx, learned, FALSE_LITERAL);
  int32_t pending = 0;
  int32_t place = sat->trail.count;
  do {
    list_causes(sat, reason, place);
    for (int32_t i = 0; i < sat->causes.count; i++) {
      Literal cause = sat->causes.items[i];
      Variable *variable = variable_of(sat, cause);
      if (variable->is_seen)
        continue;
      variable->is_seen = true;
      bump(sat, cause);
      if (variable->level == sat->level_starts.count)
        pending++;
      else
        list_push(sat->ctx, learned, cause);
    }
    if (failed(sat->ctx))
      return;
    assert(pending > 0);
    Variable *latest = NULL;
    do
      latest = variable_of(sat, sat->trail.items[--place]);
    while (!latest->is_seen);
    latest->is_seen = false;
    reason = latest->reason;
  } while (--pending > 0);
  learned->items[0] = negated(sat->trail.items[place]);
}

static void swap_literals(Literal *a, Literal *b) {
  Literal first = *a;
  *a = *b;
  *b = first;
}

static void learn_from(Sat *sat, Reason conflict) {
  derive_clause(sat, conflict);
  if (failed(sat->ctx))
    return;
  Literal *literals = sat->learned.items;
  int32_t count = 1;
  int32_t level = 0;
  for (int32_t i = 1; i < sat->learned.count; i++) {
    if (is_redundant(sat, literals[i]))
      continue;
    swap_literals(&literals[i], &literals[count++]);
    // literals[1] will be watched, so it must have the highest decision level among the literals
    // after literals[0].
    if (variable_of(sat, literals[count - 1])->level > level) {
      swap_literals(&literals[1], &literals[count - 1]);
      level = variable_of(sat, literals[1])->level;
    }
  }
  for (int32_t i = 1; i < sat->learned.count; i++)
    variable_of(sat, literals[i])->is_seen = false;
  assert(level < sat->level_starts.count);
  go_back_to(sat, level);
  assign_literal(sat, literals[0],
                 count > 1 ? store_clause(sat, literals, count, true) : NO_REASON);
  decay(sat);
  sat->conflicts++;
}

// Fills `core` with an assumption that has turned out false, and the earlier assumptions that
// forced it to be false. Every decision so far must have been an assumption.
static void collect_core(Sat *sat, Literal assumption, List *core) {
  core->count = 0;
  list_push(sat->ctx, core, assumption);
  Variable *refuted = variable_of(sat, assumption);
  if (refuted->level == 0)
    return;
  refuted->is_seen = true;
  for (int32_t place = refuted->place_in_trail; place >= sat->level_starts.items[0]; place--) {
    Variable *variable = variable_of(sat, sat->trail.items[place]);
    if (!variable->is_seen)
      continue;
    variable->is_seen = false;
    if (variable->reason == NO_REASON) {
      list_push(sat->ctx, core, sat->trail.items[place]);
      continue;
    }
    list_causes(sat, variable->reason, place);
    for (int32_t i = 0; i < sat->causes.count; i++)
      variable_of(sat, sat->causes.items[i])->is_seen = true;
  }
}

// The most active unassigned variable, as a literal with its last value (phase saving), or NONE.
static Literal next_branch(Sat *sat) {
  while (sat->heap.count > 0) {
    Literal literal = 2 * take_most_active(sat);
    if (sat->truth[literal] == 0)
      return literal + !variable_of(sat, literal)->last_value;
  }
  return NONE;
}

// The main loop. Decision level i + 1 sets assumption i, and the later levels are ordinary
// branching decisions.
static Verdict search_under(Sat *sat, const List *assumed, int64_t work_limit, List *core) {
  SoftSearch *search = sat->search;
  while (!soft_must_stop(search, sat->work + 1) && search->work < work_limit) {
    sat->work = 0;
    Reason conflict = propagate(sat);
    int32_t level = sat->level_starts.count;
    if (conflict != NO_REASON && level == 0) {
      fail(sat->ctx, ERROR_INTERNAL, "The soft solver refuted every coloring. Please report this.");
    } else if (conflict != NO_REASON) {
      learn_from(sat, conflict);
      if (sat->conflicts % CONFLICTS_PER_RESTART == 0)
        go_back_to(sat, sat->conflicts >= sat->next_cleaning ? 0 : assumed->count);
    } else if (level == 0 && sat->conflicts >= sat->next_cleaning) {
      clean_clauses(sat);
      sat->next_cleaning = sat->conflicts + CONFLICTS_PER_CLEANING;
    } else {
      Literal next = level < assumed->count ? assumed->items[level] : next_branch(sat);
      if (next == NONE)
        return SAT_FOUND;
      if (sat->truth[next] < 0) {
        collect_core(sat, next, core);
        return SAT_REFUTED;
      }
      list_push(sat->ctx, &sat->level_starts, sat->trail.count);
      search->solution->stats.nodes += level >= assumed->count;
      if (sat->truth[next] == 0)
        assign_literal(sat, next, NO_REASON);
    }
  }
  return SAT_UNKNOWN;
}

Verdict sat_solve(Sat *sat, const List *assumed, int64_t work_limit, List *core) {
  Verdict verdict = search_under(sat, assumed, work_limit, core);
  go_back_to(sat, 0);
  // If memory ran out, a list may have lost a literal, so the verdict cannot be trusted.
  return failed(sat->ctx) ? SAT_UNKNOWN : verdict;
}

bool sat_is_true(const Sat *sat, Literal literal) {
  int8_t settled = sat->truth[literal];
  return settled != 0 ? settled > 0 : variable_of(sat, literal)->last_value != (literal & 1);
}
