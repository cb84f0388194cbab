// The NP-hardness reduction from SAT in Theorem 1 of the paper (see docs/paper.md). A formula
// becomes an MHE instance on a threshold graph, whose optimum is at least k exactly when the
// formula is satisfiable.
//
// The colors are the literals. A clique has a vertex for each of the m clauses, and then m² copies
// for each of the n variables, N vertices in all. A clique vertex's own literals are those of its
// clause, or the two of its variable. Clique vertex i (from 1) is adjacent to a set P(i) of
// precolored vertices. P(i) contains P(i - 1), and enough new vertices that, for each of i's own
// literals, exactly i · N vertices of P(i) have that literal as their color.
#ifndef HAPPY_REDUCE_REDUCTION_H
#define HAPPY_REDUCE_REDUCTION_H

#include "reduce/cnf.h"

// The color of a literal. Variable x has color 2(x - 1), and its negation -x has the next color.
static inline int32_t color_of_literal(int32_t literal) {
  return literal > 0 ? 2 * literal - 2 : -2 * literal - 1;
}

// The `count` precolored vertices of one color that are first adjacent to the clique vertex
// `owner`.
typedef struct {
  int32_t owner, color, count;
} Batch;

static inline int64_t pairs_of(int64_t count) {
  return count * (count - 1) / 2;
}

// Numbers of happy edges, by kind. The threshold k is the sum of one target number for each of the
// first three kinds (see `targets` in Reduction).
typedef struct {
  int64_t precolored; // Edges from the clique to precolored vertices.
  int64_t copies;     // Edges among the copies of one variable.
  int64_t clauses;    // Edges between a clause's vertex and a variable's copy.
  int64_t surplus;    // Edges between two clauses, or between copies of two variables.
} Terms;

static inline int64_t sum_of_terms(Terms terms) {
  return terms.precolored + terms.copies + terms.clauses + terms.surplus;
}

typedef struct {
  int32_t clause_count, copies, clique_size, color_count;
  Terms targets;
  int64_t k;
  int64_t vertices, edges; // The size of the graph as the paper builds it.
  // The number of edges once the precolored vertices of each color are merged into one.
  int64_t weighted_edges;
  Batch *batches; // The batches of precolored vertices, sorted by `owner`.
  int32_t batch_count;
} Reduction;

// Builds the reduction of the formula. Fails if the clique alone would have more than MAX_EDGES
// edges.
bool reduce_formula(Context *ctx, const Cnf *cnf, Reduction *reduction);

// Like reduce_formula, but each variable gets `copies` copies, at most m² for m clauses. The
// formula must be one that reduce_formula accepts. With fewer than m² copies, the optimum may reach
// k even if the formula is unsatisfiable.
bool reduce_with_copies(Context *ctx, const Cnf *cnf, int32_t copies, Reduction *reduction);

// The first clique vertex of a variable. Variables are numbered from 1.
static inline int32_t vertex_of_variable(const Reduction *reduction, int32_t variable) {
  return reduction->clause_count + (variable - 1) * reduction->copies;
}

// Whether a clause has a true literal. `truth` is indexed by variable.
bool is_satisfied(const Cnf *cnf, int32_t clause, const bool *truth);

#endif
