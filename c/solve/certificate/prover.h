// Proves the bound of one part of a certificate. A proof is either a dual solution (shares), or a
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

// Writes a proof for the prover's groups under its present case, and returns the bound proven.
int64_t prove(Prover *prover);

#endif
