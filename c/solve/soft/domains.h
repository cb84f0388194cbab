// Constraint propagation for the backtracking search, on graphs of up to 64 vertices.
//
// A search node stands for the colorings that agree with its vertex sets and class sizes, and that
// leave at most `allowance` vertices unhappy. Also, each color class with a free (not precolored)
// vertex must have a happy vertex. This rule loses no optimum: if a class has no happy vertex, its
// free vertices can move to a class that has one, and no vertex becomes unhappy.
#ifndef HAPPY_SOLVE_SOFT_DOMAINS_H
#define HAPPY_SOLVE_SOFT_DOMAINS_H

#include "structure/width/bit_graph.h"

// What is known of one color class.
typedef struct {
  Bits possible;       // The vertices that may have the color.
  Bits hopeful;        // The vertices that may have the color and be happy.
  int32_t least, most; // Bounds on the class's size.
  int32_t precolored;  // The number of vertices that are precolored with the color.
  // How much was undecided about the class when the propagation rules were last applied to it. See
  // freedom_of in domains.c.
  int32_t freedom;
  bool is_capped; // The search has supposed that this class is a smallest one.
} ColorClass;

typedef struct {
  Bits happy, unhappy; // The vertices known to be happy, and known to be unhappy.
  Bits colored;        // The vertices with just one possible color.
  int32_t last_capped; // The color whose `is_capped` was set most recently, or NONE.
  ColorClass classes[];
} Node;

typedef struct {
  BitGraph graph;
  const int32_t *need;
  int32_t color_count;
  int32_t allowance;
  int64_t work; // Steps that have not yet been added to the search's count.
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

// Removes every color but `color` from the possible colors of the vertices.
void assign_color(const Constraints *constraints, Node *node, Bits vertices, int32_t color);

// Applies the propagation rules until none changes the node. Returns false if they show that no
// coloring fits the node.
bool propagate_domains(Constraints *constraints, Node *node);

#endif
