// Proves an upper bound on the weight that some groups can earn. A group is a set of vertices that
// earns its weight if they all have one color. A proof is either a Lagrangian dual solution, or a
// tree of cases with a dual solution at each leaf.
#ifndef HAPPY_SOLVE_CERTIFICATE_PROVER_H
#define HAPPY_SOLVE_CERTIFICATE_PROVER_H

#include "base/json_writer.h"
#include "solve/certificate/case.h"

typedef struct {
  Search search;
  JsonWriter *json;
  Case present;
  bool with_cases;
  bool needs_version_2;
  const int32_t *groups;
  int32_t group_count;
  int64_t target; // The bound that is wanted for these groups.
} Prover;

// Like in_time, but allows a tenth more than the time limit. So a search that used all its time
// still gets a certificate, if that is quick to write.
bool within_grace(Context *ctx, int64_t work);

// Writes a proof for `prover->groups` in the case `prover->present`, and returns the bound proven.
int64_t prove(Prover *prover);

#endif
