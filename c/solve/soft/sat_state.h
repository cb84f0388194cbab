// The internal state of the SAT solver of sat.h, shared by propagation.c and sat.c.
//
// A quota is a constraint: if its `guard` is true, at least a given number of its `literals` must
// be true.
#ifndef HAPPY_SOLVE_SOFT_SAT_STATE_H
#define HAPPY_SOLVE_SOFT_SAT_STATE_H

#include "solve/soft/sat.h"

// The constraint that forced a literal: an index in `clauses` if positive, and otherwise the
// bitwise complement of an index in `quotas`.
typedef int32_t Reason;
enum { NO_REASON = 0 };

typedef struct {
  int32_t size;
  int32_t is_learned, was_used;
  int32_t next[2];    // For each watched literal, the next clause that watches it.
  Literal literals[]; // The first two are watched.
} Clause;

typedef struct {
  int32_t size;
  int32_t spare; // How many more of its literals may become false.
  Literal guard;
  Literal literals[];
} Quota;

// An entry in a literal's occurrence list: a quota to update when that literal becomes false.
typedef struct {
  int32_t quota, next;
  // How much the quota's `spare` falls: 1 for one of its literals, and 0 for its negated guard.
  int32_t cost;
} Mention;

typedef struct {
  double activity;
  // For each of the variable's two literals, the heads of its linked lists of the clauses that
  // watch it and of its Mention entries. The index 0 ends a list.
  int32_t first_watcher[2], first_mention[2];
  int32_t level, place_in_trail, place_in_heap;
  Reason reason;
  bool last_value, is_seen;
} Variable;

struct Sat {
  SoftSearch *search;
  Context *ctx;
  Variable *variables;
  int8_t *truth; // For each literal: 1 if true, -1 if false, and 0 if unassigned.
  Mention *mentions;
  int64_t variable_capacity, truth_capacity, mention_capacity;
  int32_t variable_count, mention_count;
  List clauses, quotas;
  List trail;         // The true literals in the order of assignment, with room for every variable.
  List level_starts;  // For each decision level, its first index in the trail.
  int32_t propagated; // How many literals of the trail have been propagated.
  List heap;          // The variables to branch on, the most active first.
  List causes, learned;
  double bump;
  int64_t work, conflicts, next_cleaning;
};

static inline Variable *variable_of(const Sat *sat, Literal literal) {
  return &sat->variables[literal >> 1];
}

static inline Clause *clause_at(const Sat *sat, int32_t place) {
  return (Clause *)(sat->clauses.items + place);
}

static inline Quota *quota_at(const Sat *sat, int32_t place) {
  return (Quota *)(sat->quotas.items + place);
}

void assign_literal(Sat *sat, Literal literal, Reason reason);

// Stores a clause of two literals or more, and watches the first two.
Reason store_clause(Sat *sat, const Literal *literals, int32_t count, bool is_learned);

// Does unit propagation from the trail's new literals. Returns a violated constraint, or NO_REASON.
Reason propagate(Sat *sat);

// Takes the last literal off the trail, and returns it.
Literal retract_literal(Sat *sat);

// Sets `causes` to the false literals that made the constraint `reason` force the literal at index
// `place` of the trail. For a violated constraint, pass the trail's length as `place`.
void list_causes(Sat *sat, Reason reason, int32_t place);

// Drops the long learned clauses that were not used since the last cleaning. Call it only at
// decision level 0.
void clean_clauses(Sat *sat);

#endif
