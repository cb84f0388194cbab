// Finds a packing that is easy to read: it prefers whole counts to fractions, and chains to trees.
#ifndef HAPPY_EXPLAIN_PLAINEST_H
#define HAPPY_EXPLAIN_PLAINEST_H

#include "explain/packing.h"

// The simplex method keeps a dense inverse with a row for each group, which limits the number of
// groups.
enum { MAX_PLAIN_GROUPS = 600 };

typedef struct {
  int64_t loss; // The weight that the packing should prove every coloring to lose.
  // Whether to lower `loss` to what the LP can prove, if that is less.
  bool settles_for_less;
  int64_t max_scale;
  int64_t *work_left; // The work budget. The work that is done is subtracted from it.
} Aim;

// Whether the aim was reached. If not, the packing is left as it was.
bool pack_plainest(const Ground *ground, Aim aim, Packing *packing);

#endif
