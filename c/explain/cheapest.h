// The pricing step of column generation for the LP in simplex.h. Given a cost for each group, it
// finds obstacles with a positive gain (reduced cost): `loses` minus the costs of their groups.
//
// A group is a set of vertices that is happy if they all have one color. An obstacle is a path (a
// "chain") or a tree of groups that connects vertices fixed to different colors. At least `loses`
// of its groups must be unhappy.
#ifndef HAPPY_EXPLAIN_CHEAPEST_H
#define HAPPY_EXPLAIN_CHEAPEST_H

#include "base/map.h"
#include "explain/packing.h"

// The cheapest known path or tree from a free vertex to fixed vertices of each color in some set.
typedef struct {
  double cost;
  // `group` is the first group on the path from the free vertex, and `from` is the next vertex on
  // that path. `from` is NONE if `group` contains the fixed vertex where the path ends.
  int32_t group, from;
  // If not 0, the tree forks here instead: into a subtree for this subset of the colors (as bits),
  // and a subtree for the other colors of the set.
  int32_t split;
} Way;

typedef struct {
  const Ground *ground;
  Packing pool; // Every obstacle found so far. Each is added with `times` 0.
  Map known;    // Finds an obstacle in `pool` by a hash of its groups.
  const double *cost;
  // The number of layers in `ways`: one for each color, and with few colors also one for each set
  // of colors.
  int32_t layers;
  Way *ways;     // The cheapest way for each layer and vertex, at layer * vertex count + vertex.
  bool *waiting; // For each vertex: whether it is in the queue.
  bool *taken;   // For each group: whether it is in `found`.
  List queue, stack, found;
  int64_t work;
} Finder;

bool finder_open(const Ground *ground, Finder *finder);

// Adds obstacles with a positive gain to the pool. `cost` is positive, and infinite for a group
// that cannot be used. If some chain has a positive gain, such a chain is found. The same holds for
// trees when `with_trees` is set and there are at most six colors.
bool find_cheap_obstacles(Finder *finder, const double *cost, bool with_trees);

#endif
