// The inside of the solver in sat.h, shared by propagation.c and sat.c.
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
  int32_t next[2];    // The clauses that watch a literal are linked through these.
  Literal literals[]; // The first two are watched.
} Clause;

typedef struct {
  int32_t size;
  int32_t spare; // How many more of its literals may become false.
  Literal guard;
  Literal literals[];
} Quota;

// A quota to look at when a literal becomes false.
typedef struct {
  int32_t quota, next;
  int32_t cost; // 1 for one of its literals, and 0 for the negation of its guard.
} Mention;

typedef struct {
  double activity;
  int32_t first_watcher[2], first_mention[2]; // List heads for its two literals. 0 is the end.
  int32_t level, place_in_trail, place_in_heap;
  Reason reason;
  bool last_value, is_seen;
} Variable;

struct Sat {
  SoftSearch *search;
  Context *ctx;
  Variable *variables;
  int8_t *truth; // For each literal 1, -1, or 0 while it is open.
  Mention *mentions;
  int64_t variable_capacity, truth_capacity, mention_capacity;
  int32_t variable_count, mention_count;
  List clauses, quotas;
  List trail;         // The true literals in order, with room for every variable.
  List level_starts;  // For each decision level, its first index in the trail.
  int32_t propagated; // How many literals of the trail the quotas have counted.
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

// Draws all consequences of the trail. Returns a violated constraint, if there is one.
Reason propagate(Sat *sat);

// Takes the last literal off the trail, and returns it.
Literal retract_literal(Sat *sat);

// Sets `causes` to the false literals by which the reason forced the trail's literal at `place`.
// For a violated constraint, `place` is the trail's length.
void list_causes(Sat *sat, Reason reason, int32_t place);

// Drops the long learned clauses that were not used since the last cleaning. Only for level 0.
void clean_clauses(Sat *sat);

#endif
