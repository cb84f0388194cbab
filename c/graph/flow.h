// Maximum flow and minimum s-t cut. The source and the sink are implicit: each node stores its
// capacity from the source or to the sink.
#ifndef HAPPY_GRAPH_FLOW_H
#define HAPPY_GRAPH_FLOW_H

#include "base/context.h"

#define UNLIMITED_CAPACITY (INT64_MAX / 4)

typedef struct {
  // `head` is the node that the arc enters. `next` is the next arc out of the node that this arc
  // leaves, or NONE. The reverse of arcs[a] is arcs[a ^ 1].
  int32_t head, next;
  int64_t residual; // The capacity that is still unused.
} Arc;

typedef struct {
  int32_t node_count, arc_count;
  int32_t *first_arc;
  Arc *arcs;
  int64_t *supply; // Capacity from the source if positive, to the sink if negative.
} Network;

bool network_open(Context *ctx, Network *network, int32_t max_nodes, int32_t max_links);
void network_link(Network *network, int32_t from, int32_t to, int64_t forward, int64_t backward);

// Computes a maximum flow and a minimum cut. Sets on_sink_side[v] to whether node v is on the
// sink's side of the cut, choosing the cut with the fewest such nodes. Afterwards the arcs and
// `supply` hold residual capacities. Returns false on an error. Also returns false when time runs
// out, but then records no error.
bool network_cut(Context *ctx, Network *network, bool *on_sink_side);

#endif
