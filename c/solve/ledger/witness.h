// A partial coloring that attains a line: its own picks, and those of the rows that it came from.
#ifndef HAPPY_SOLVE_LEDGER_WITNESS_H
#define HAPPY_SOLVE_LEDGER_WITNESS_H

#include "base/numbers.h"
#include "solve/ledger/ledger.h"

typedef struct {
  const Task *task;
  const Ledger *ledger;
  int32_t *color; // Each vertex's color, or NONE if it has not picked one.
  bool *claims;   // Whether each vertex claims to be happy, even if that is only assumed.
  bool *counted;  // MHV: the vertices that the line's value counts.
  List stack;
} Witness;

bool witness_open(Witness *witness, const Task *task, const Ledger *ledger);

// Sets the witness to the line's partial coloring. For MHV, also checks that the line's value
// equals the number of `counted` vertices.
bool find_witness(Witness *witness, const Line *line);

// For an impossible line of the shown step, finds a vertex that claims to be happy, and a vertex
// that contradicts the claim. The second is a new neighbor of another color, or a vertex with the
// same label that claims to be happy in another color.
bool find_conflict(const Witness *witness, int32_t pair[2]);

#endif
