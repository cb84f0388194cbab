// A SAT solver with conflict-driven clause learning (CDCL) and assumptions. It has two kinds of
// constraint: a clause, and a guarded cardinality constraint, called a quota: if its guard literal
// is true, at least a given number of its other literals must be true.
#ifndef HAPPY_SOLVE_SOFT_SAT_H
#define HAPPY_SOLVE_SOFT_SAT_H

#include "base/list.h"
#include "solve/soft/search.h"

// A literal is twice its variable's index, plus 1 if it is negated.
typedef int32_t Literal;
enum { TRUE_LITERAL = 0, FALSE_LITERAL = 1 };

static inline Literal negated(Literal literal) {
  return literal ^ 1;
}

typedef enum { SAT_FOUND, SAT_REFUTED, SAT_UNKNOWN } Verdict;

typedef struct Sat Sat;

Sat *sat_open(SoftSearch *search);

// Adds a variable, and returns its positive literal. The search first tries the value `guess`.
Literal sat_variable(Sat *sat, bool guess);

// Each of these two functions adds a constraint. The caller must make sure that the constraints
// stay satisfiable. A literal may appear in a quota more than once.
void sat_add_clause(Sat *sat, const Literal *literals, int32_t count);
void sat_add_quota(Sat *sat, Literal guard, const Literal *literals, int32_t count, int32_t quota);

// Looks for a satisfying assignment in which all `assumed` literals are true, until `search->work`
// reaches `work_limit`. If none exists, `core` gets a subset of the assumptions that cannot hold
// together.
Verdict sat_solve(Sat *sat, const List *assumed, int64_t work_limit, List *core);

// The literal's value in the last satisfying assignment.
bool sat_is_true(const Sat *sat, Literal literal);

#endif
