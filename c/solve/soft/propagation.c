// Stores the clauses and quotas of sat.h, and does unit propagation. A quota says that if its guard
// literal is true, at least a given number of its other literals are true. Its `spare` is how many
// more of those may become false. Each clause has two watched literals.
#include "base/numbers.h"
#include "solve/soft/sat_state.h"

#include <assert.h>
#include <string.h>

enum {
  CLAUSE_HEAD = sizeof(Clause) / sizeof(int32_t),
  QUOTA_HEAD = sizeof(Quota) / sizeof(int32_t),
  LONGEST_ALWAYS_KEPT = 8,
};

void assign_literal(Sat *sat, Literal literal, Reason reason) {
  Variable *variable = variable_of(sat, literal);
  assert(sat->truth[literal] == 0 || failed(sat->ctx));
  sat->truth[literal] = 1;
  sat->truth[negated(literal)] = -1;
  variable->level = sat->level_starts.count;
  variable->reason = reason;
  variable->place_in_trail = sat->trail.count;
  sat->trail.items[sat->trail.count++] = literal;
}

// Makes the list `size` items longer, and returns the index of the first new one. Index 0 is never
// used, so 0 means that memory ran out.
static int32_t extend(Context *ctx, List *list, int32_t size) {
  int32_t place = max32(list->count, 1);
  if (failed(ctx) || !RESERVE(ctx, list->items, list->capacity, (int64_t)place + size))
    return 0;
  list->count = place + size;
  return place;
}

static void watch(Sat *sat, int32_t place, int32_t side) {
  Clause *clause = clause_at(sat, place);
  Literal literal = clause->literals[side];
  int32_t *first = &variable_of(sat, literal)->first_watcher[literal & 1];
  clause->next[side] = *first;
  *first = place;
}

Reason store_clause(Sat *sat, const Literal *literals, int32_t count, bool is_learned) {
  int32_t place = extend(sat->ctx, &sat->clauses, CLAUSE_HEAD + count);
  if (place == 0)
    return NO_REASON;
  Clause *clause = clause_at(sat, place);
  *clause = (Clause){.size = count, .is_learned = is_learned};
  memcpy(clause->literals, literals, (size_t)count * sizeof *literals);
  watch(sat, place, 0);
  watch(sat, place, 1);
  return place;
}

void sat_add_clause(Sat *sat, const Literal *literals, int32_t count) {
  assert(sat->level_starts.count == 0);
  List *open = &sat->learned;
  open->count = 0;
  for (int32_t i = 0; i < count && !failed(sat->ctx); i++) {
    if (sat->truth[literals[i]] > 0)
      return;
    if (sat->truth[literals[i]] == 0)
      list_push(sat->ctx, open, literals[i]);
  }
  if (open->count > 1)
    store_clause(sat, open->items, open->count, false);
  else if (open->count == 1 && !failed(sat->ctx))
    assign_literal(sat, open->items[0], NO_REASON);
}

static void mention(Sat *sat, Literal literal, int32_t quota, int32_t cost) {
  int32_t *first = &variable_of(sat, literal)->first_mention[literal & 1];
  sat->mentions[++sat->mention_count] = (Mention){quota, *first, cost};
  *first = sat->mention_count;
}

// Propagates one quota. If too many of its literals are false, its guard becomes false. If the
// guard is true and no more literals may be false, the unassigned ones become true. Returns false
// if the quota is violated.
static bool enforce(Sat *sat, int32_t place) {
  const Quota *quota = quota_at(sat, place);
  if (quota->spare < 0 && sat->truth[quota->guard] == 0)
    assign_literal(sat, negated(quota->guard), ~place);
  if (sat->truth[quota->guard] <= 0 || quota->spare != 0)
    return quota->spare >= 0 || sat->truth[quota->guard] < 0;
  for (int32_t i = 0; i < quota->size; i++) {
    if (sat->truth[quota->literals[i]] == 0)
      assign_literal(sat, quota->literals[i], ~place);
  }
  sat->work += quota->size;
  return true;
}

void sat_add_quota(Sat *sat, Literal guard, const Literal *literals, int32_t count, int32_t quota) {
  int32_t place = extend(sat->ctx, &sat->quotas, QUOTA_HEAD + count);
  if (place == 0 || !RESERVE(sat->ctx, sat->mentions, sat->mention_capacity,
                             (int64_t)sat->mention_count + count + 2))
    return;
  Quota *stored = quota_at(sat, place);
  *stored = (Quota){.spare = -quota, .guard = guard};
  // Literals that already have a value at decision level 0 are not stored.
  for (int32_t i = 0; i < count; i++) {
    stored->spare += sat->truth[literals[i]] >= 0;
    if (sat->truth[literals[i]] != 0)
      continue;
    stored->literals[stored->size++] = literals[i];
    mention(sat, literals[i], place, 1);
  }
  mention(sat, negated(guard), place, 0);
  enforce(sat, place);
}

// Updates `spare` in every quota that has the newly false literal. It goes on even after a
// conflict, so that retract_literal can simply undo all the updates.
static Reason visit_quotas(Sat *sat, Literal falsified) {
  Reason conflict = NO_REASON;
  for (int32_t at = variable_of(sat, falsified)->first_mention[falsified & 1]; at != 0;) {
    Mention found = sat->mentions[at];
    Quota *quota = quota_at(sat, found.quota);
    quota->spare -= found.cost;
    if (quota->spare <= 0 && conflict == NO_REASON && !enforce(sat, found.quota))
      conflict = ~found.quota;
    at = found.next;
    sat->work += 2;
  }
  return conflict;
}

static Reason visit_clauses(Sat *sat, Literal falsified) {
  const int8_t *truth = sat->truth;
  for (int32_t *link = &variable_of(sat, falsified)->first_watcher[falsified & 1]; *link != 0;) {
    int32_t place = *link;
    Clause *clause = clause_at(sat, place);
    int32_t side = clause->literals[1] == falsified;
    assert(clause->literals[side] == falsified);
    Literal other = clause->literals[1 - side];
    int32_t next = truth[other] > 0 ? clause->size : 2;
    while (next < clause->size && truth[clause->literals[next]] < 0)
      next++;
    sat->work += 4;
    if (next < clause->size) {
      *link = clause->next[side];
      clause->literals[side] = clause->literals[next];
      clause->literals[next] = falsified;
      watch(sat, place, side);
      continue;
    }
    if (truth[other] < 0)
      return place;
    if (truth[other] == 0)
      assign_literal(sat, other, place);
    link = &clause->next[side];
  }
  return NO_REASON;
}

Reason propagate(Sat *sat) {
  Reason conflict = NO_REASON;
  while (conflict == NO_REASON && sat->propagated < sat->trail.count) {
    Literal falsified = negated(sat->trail.items[sat->propagated++]);
    conflict = visit_quotas(sat, falsified);
    if (conflict == NO_REASON)
      conflict = visit_clauses(sat, falsified);
    sat->work += 10;
  }
  return conflict;
}

Literal retract_literal(Sat *sat) {
  Literal literal = list_pop(&sat->trail);
  Literal falsified = negated(literal);
  sat->truth[literal] = sat->truth[falsified] = 0;
  if (sat->propagated > sat->trail.count) {
    sat->propagated--;
    for (int32_t at = variable_of(sat, literal)->first_mention[falsified & 1]; at != 0;
         at = sat->mentions[at].next)
      quota_at(sat, sat->mentions[at].quota)->spare += sat->mentions[at].cost;
  }
  return literal;
}

static void add_if_cause(Sat *sat, Literal literal, int32_t place) {
  const Variable *variable = variable_of(sat, literal);
  if (sat->truth[literal] < 0 && variable->place_in_trail < place && variable->level > 0)
    list_push(sat->ctx, &sat->causes, literal);
}

void list_causes(Sat *sat, Reason reason, int32_t place) {
  sat->causes.count = 0;
  if (reason > 0) {
    Clause *clause = clause_at(sat, reason);
    clause->was_used = true;
    for (int32_t i = 0; i < clause->size; i++)
      add_if_cause(sat, clause->literals[i], place);
  } else {
    const Quota *quota = quota_at(sat, ~reason);
    add_if_cause(sat, negated(quota->guard), place);
    for (int32_t i = 0; i < quota->size; i++)
      add_if_cause(sat, quota->literals[i], place);
  }
  sat->work += 4 + 2 * sat->causes.count;
}

void clean_clauses(Sat *sat) {
  assert(sat->level_starts.count == 0 && sat->propagated == sat->trail.count);
  for (int32_t v = 0; v < sat->variable_count; v++)
    sat->variables[v].first_watcher[0] = sat->variables[v].first_watcher[1] = 0;
  int32_t kept = 1;
  for (int32_t place = 1; place < sat->clauses.count;) {
    Clause *clause = clause_at(sat, place);
    int32_t length = CLAUSE_HEAD + clause->size;
    if (!clause->is_learned || clause->was_used || clause->size <= LONGEST_ALWAYS_KEPT) {
      clause->was_used = false;
      memmove(clause_at(sat, kept), clause, (size_t)length * sizeof(int32_t));
      watch(sat, kept, 0);
      watch(sat, kept, 1);
      kept += length;
    }
    place += length;
  }
  sat->work += sat->clauses.count;
  sat->clauses.count = kept;
}
