// A formula in conjunctive normal form. Starts as {0}.
#ifndef HAPPY_REDUCE_CNF_H
#define HAPPY_REDUCE_CNF_H

#include "base/list.h"

typedef struct {
  int32_t variable_count;
  // The literals of all clauses in turn: x for the variable x, and -x for its negation.
  List literals;
  List ends;                // Where each clause ends in `literals`.
  int64_t declared_clauses; // The number of clauses that a DIMACS header gave, or NONE.
} Cnf;

static inline int32_t clause_begin(const Cnf *cnf, int32_t clause) {
  return clause == 0 ? 0 : cnf->ends.items[clause - 1];
}

// Adds a literal to the clause being built. A literal of 0 ends that clause instead.
bool cnf_add(Context *ctx, Cnf *cnf, int32_t literal);

// Removes literals that are repeated within a clause. The reduction from SAT (reduction.h) is
// correct only for clauses without repeats.
bool cnf_drop_repeats(Context *ctx, Cnf *cnf);

// Reads DIMACS text. The header and the last 0 may be missing, and "%" ends the formula.
bool cnf_parse(Context *ctx, const char *text, Cnf *cnf);

#endif
