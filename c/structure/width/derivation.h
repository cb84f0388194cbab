// What each union of a plan does to the classes. A class is named by one of its vertices.
#ifndef HAPPY_STRUCTURE_WIDTH_DERIVATION_H
#define HAPPY_STRUCTURE_WIDTH_DERIVATION_H

#include "base/list.h"
#include "structure/expression/expression.h"
#include "structure/width/plan.h"

typedef struct {
  int32_t small, large; // The parts, by their first vertices. The result is named `large`.
  int32_t small_width;  // The labels that building the small part takes.
  // Where its entries begin in each list. They end where those of the next step begin.
  int32_t classes, shares, joins, renames;
} Step;

typedef struct {
  int32_t width;
  Step *steps;  // n - 1 of them, and one that marks the ends.
  List classes; // Those of the small part.
  List shares;  // Pairs: a class of the small part, and the class that it has one label with.
  List joins;   // Pairs.
  List renames; // Pairs: a class, and the one that it goes into.
} Derivation;

// Follows a whole plan on a graph of one vertex or more. O((n + m) log n), whatever the width.
bool derive(Context *ctx, const Graph *graph, const Plan *plan, Derivation *derivation);

// The labels that a plan takes. INT32_MAX if it is not whole, or on failure.
int32_t width_of_plan(Context *ctx, const Graph *graph, const Plan *plan);

// Gives the classes labels and writes the nodes.
bool write_expression(Context *ctx, const Derivation *derivation, int32_t vertex_count,
                      Expression *expression);

#endif
