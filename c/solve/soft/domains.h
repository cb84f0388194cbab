// Constraint propagation for the backtracking search, on graphs of up to 64 vertices.
//
// A node stands for the colorings that fit its sets and sizes, that leave at most `allowance`
// vertices unhappy, and in which each color class with a free vertex has a happy vertex. The last
// condition loses no optimum: the free vertices of a class where nobody is happy can join a class
// where somebody is, and nobody becomes unhappy.
#ifndef HAPPY_SOLVE_SOFT_DOMAINS_H
#define HAPPY_SOLVE_SOFT_DOMAINS_H

#include "structure/width/bit_graph.h"

// What is known of one color class.
typedef struct {
  Bits possible;       // The vertices that may have the color.
  Bits hopeful;        // Those of them that may be happy with it.
  int32_t least, most; // Bounds on the class's size.
  int32_t precolored;  // The number of vertices that are precolored with the color.
  int32_t freedom;     // What freedom_of gave when the class was last narrowed.
  bool is_capped;      // The search has supposed that this class is a smallest one.
} ColorClass;

typedef struct {
  Bits happy, unhappy; // The vertices that are so in all of the node's colorings.
  Bits colored;        // The vertices with just one possible color.
  int32_t last_capped; // A color, or NONE.
  ColorClass classes[];
} Node;

typedef struct {
  BitGraph graph;
  const int32_t *need;
  int32_t color_count;
  int32_t allowance;
  int64_t work; // Not yet charged to the search.
} Constraints;

static inline Bits members_of(const Node *node, int32_t color) {
  return node->classes[color].possible & node->colored;
}

// The uncolored neighbors of the vertex that may take the color.
static inline Bits candidates_of(const Constraints *constraints, const Node *node, int32_t v,
                                 int32_t color) {
  return constraints->graph.neighbors[v] & node->classes[color].possible & ~node->colored;
}

// How many more neighbors must join `members` for the vertex to be happy among them.
static inline int32_t lack_of(const Constraints *constraints, int32_t v, Bits members) {
  return constraints->need[v] - size_of(constraints->graph.neighbors[v] & members);
}

// How many more vertices may be unhappy, beyond those that are known to be.
static inline int32_t spare_of(const Constraints *constraints, const Node *node) {
  return constraints->allowance - size_of(node->unhappy);
}

// Leaves the vertices no other color.
void assign_color(const Constraints *constraints, Node *node, Bits vertices, int32_t color);

// Narrows the node until no rule applies. Returns false if it has no coloring.
bool propagate_domains(Constraints *constraints, Node *node);

#endif
