// A witness is the partial coloring behind a line, which is one transition of a dynamic program
// (see ledger.h). It has the colors that the line picks, and those picked by all the earlier lines
// that the line builds on.
#ifndef HAPPY_SOLVE_LEDGER_WITNESS_H
#define HAPPY_SOLVE_LEDGER_WITNESS_H

#include "base/numbers.h"
#include "solve/ledger/ledger.h"

typedef struct {
  const Task *task;
  const Ledger *ledger;
  int32_t *color; // Each vertex's color, or NONE if it has not picked one.
  // Whether each vertex claims to be happy. This includes the claims of picks marked `assumed`.
  bool *claims;
  bool *counted; // MHV: the vertices that the line's value counts.
  List stack;
} Witness;

bool witness_open(Witness *witness, const Task *task, const Ledger *ledger);

// Sets the witness to the line's partial coloring. For MHV, also checks that the line's value
// equals the number of `counted` vertices.
bool find_witness(Witness *witness, const Line *line);

// Explains why a line is marked `impossible`. Call find_witness on the line first; the line must
// belong to the step `ledger->shown`. Sets pair[0] to a vertex that claims to be happy, and pair[1]
// to a vertex that contradicts the claim. That is a neighbor of another color, or a vertex with the
// same `ledger->label` that claims to be happy in another color.
bool find_conflict(const Witness *witness, int32_t pair[2]);

#endif
