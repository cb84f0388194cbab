// Shared by the calls about the reduction from SAT: reading the formula in the request's `cnf`
// field, and naming the vertices and colors of the graph built from that formula.
#ifndef HAPPY_API_FORMULA_H
#define HAPPY_API_FORMULA_H

#include "api/call.h"
#include "reduce/reduction.h"

typedef struct {
  char chars[32];
} ShortName;

bool read_formula(Call *call, Cnf *cnf);

// Returns a name such as "C3" for the vertex of clause 3, or "x2.5" for the fifth vertex of
// variable 2.
ShortName clique_vertex_name(const Reduction *reduction, int32_t vertex);

// Returns the name of the literal that a color stands for, such as "x2" or "¬x2".
ShortName literal_name(int32_t color);

#endif
