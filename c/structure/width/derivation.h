// Expands a plan (a sequence of unions; see plan.h) into a derivation: for each union, the classes
// that share a label, the joins, and the renames. A class is a set of vertices in one operand with
// the same neighbors outside it, and is named by one of its vertices.
#ifndef HAPPY_STRUCTURE_WIDTH_DERIVATION_H
#define HAPPY_STRUCTURE_WIDTH_DERIVATION_H

#include "base/list.h"
#include "structure/expression/expression.h"
#include "structure/width/plan.h"

typedef struct {
  // The two vertex sets (parts) that are united, each named by one of its vertices. The part
  // `small` has no more vertices than the part `large`. Their union keeps the name `large`.
  int32_t small, large;
  int32_t small_width; // The number of labels needed to build the small part.
  // Where this step's entries begin in each list of the Derivation. They end where those of the
  // next step begin.
  int32_t classes, shares, joins, renames;
} Step;

typedef struct {
  int32_t width;
  // One step for each of the n - 1 unions, and a last one that marks where the lists end.
  Step *steps;
  List classes; // For each step in turn, the classes of its small part.
  List shares;  // Pairs: a class of the small part, and the class whose label it shares.
  List joins;   // Pairs of classes to join.
  List renames; // Pairs: a class, and the class that it is merged into.
} Derivation;

// Expands a plan that unites all vertices of a graph, which must have at least one.
// O((n + m) log n), whatever the width.
bool derive(Context *ctx, const Graph *graph, const Plan *plan, Derivation *derivation);

// The number of labels that a plan needs. INT32_MAX if it does not unite all vertices, or on
// failure.
int32_t width_of_plan(Context *ctx, const Graph *graph, const Plan *plan);

// Assigns label numbers to the classes of a derivation, and builds the expression's nodes.
bool write_expression(Context *ctx, const Derivation *derivation, int32_t vertex_count,
                      Expression *expression);

#endif
