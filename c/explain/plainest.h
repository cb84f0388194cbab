// Finds a packing that is easy to read: it prefers whole counts to fractions, and paths to trees. A
// packing (see packing.h) counts paths and trees between different colors, each of which forces a
// loss.
#ifndef HAPPY_EXPLAIN_PLAINEST_H
#define HAPPY_EXPLAIN_PLAINEST_H

#include "explain/packing.h"

// The simplex method keeps a dense matrix with a row and a column for each group (an edge in MHE,
// or a closed neighborhood in MHV). Its size limits the number of groups.
enum { MAX_PLAIN_GROUPS = 600 };

typedef struct {
  int64_t loss; // The weight that the packing should prove every coloring to lose.
  // Whether to lower `loss` to what the LP can prove, if that is less.
  bool settles_for_less;
  int64_t max_scale;
  int64_t *work_left; // The work budget. The work that is done is subtracted from it.
} Aim;

// Fills `packing` so that it proves a loss of `aim.loss`, and returns whether that succeeded. If no
// such packing is found, `packing` is left as it was.
bool pack_plainest(const Ground *ground, Aim aim, Packing *packing);

#endif
