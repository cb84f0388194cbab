// MHV and MHE as a sum of unary and pairwise terms (a pairwise graphical model). Twins, which are
// interchangeable vertices (see twins.h), share one variable. A vertex is "free" if it has no
// precolor.
//
// In MHE a variable is a free vertex, and its state is a color. In MHV a state is a color and
// whether the vertex claims to be happy. A claim adds 1 to the value, and requires all neighbors to
// have the same color. A vertex with only one possible state gets no variable.
#ifndef HAPPY_SOLVE_TREEWIDTH_PAIRWISE_H
#define HAPPY_SOLVE_TREEWIDTH_PAIRWISE_H

#include "solve/task.h"

typedef struct {
  int32_t vertex; // The first of the twin vertices that this variable stands for.
  int32_t twins;  // The number of those vertices.
  // The number of states without a claim, which come first. It is the number of colors for a free
  // vertex, and 1 for a precolored vertex. In MHV with a single color it is 0.
  int32_t colors;
  // The number of states with a claim. In MHV it depends on the precolors in the vertex's closed
  // neighborhood: it is the number of colors if there is no precolor, 1 if `claimable` is the only
  // precolor, and 0 if precolors differ. In MHE it is 0.
  int32_t claims;
  int32_t claimable;
} Variable;

typedef struct {
  const Task *task;
  Graph graph; // The graph whose vertices are the variables.
  Variable *variables;
  int32_t *variable_of; // Each vertex's variable, or NONE if it has none.
  int32_t *next_twin;   // For each vertex, the next with the same variable, or NONE.
  int64_t constant;
} Pairwise;

bool pairwise_open(Context *ctx, Pairwise *terms, const Task *task);

static inline int32_t state_count(const Variable *variable) {
  return variable->colors + variable->claims;
}

int32_t color_in_state(const Pairwise *terms, const Variable *variable, int32_t state);

// Writes the unary term of variable x: table[s] is the value that x adds in state s.
void own_term(const Pairwise *terms, int32_t x, int64_t *table);

// Writes the pairwise term of variable x and its neighbor terms->graph.neighbor[i]. In the table's
// index, x's state varies fastest.
void shared_term(const Pairwise *terms, int32_t x, int32_t i, int64_t *table);

#endif
