// Decomposition into connected components. The components of a reduced model are called pieces, and
// are solved independently.
#ifndef HAPPY_SOLVE_GENERAL_REDUCTIONS_SPLIT_H
#define HAPPY_SOLVE_GENERAL_REDUCTIONS_SPLIT_H

#include "solve/general/model/restriction.h"

typedef struct {
  // The component as a model of its own. Some of its groups (hyperedges) can be happy in only one
  // color. The model has only those colors, renumbered, since no other color can help.
  Model model;
  int32_t first_vertex;
  int32_t *palette; // The larger model's number for each color.
  int32_t *origin;  // For each group, the larger model's group that it came from.
  int32_t *color;   // The best coloring known for this piece.
  int64_t value;    // The value of `color`, or a lower bound on that value.
  int64_t bound;    // An upper bound on the value of every coloring of this piece.
} Piece;

typedef struct {
  // The weight of the groups that are already happy outside all pieces.
  int64_t earned;
  int32_t vertex_count; // The number of vertices in all pieces. They are numbered piece by piece.
  // For each vertex of the larger model, its number among the vertices of all pieces, or its fixed
  // color as encoded by image_of_color.
  int32_t *image;
  int32_t piece_count;
  Piece *pieces; // The largest comes last. Each has two colors or more.
} Split;

// Applies the decisions in `restriction` and the reduction rules to the model, and splits what is
// left into pieces.
bool split_model(Context *ctx, const Model *model, Restriction *restriction, Split *split);

// Combines the pieces' colorings into a coloring of the first `vertex_count` vertices of the larger
// model.
bool lift_coloring(Context *ctx, const Split *split, int32_t vertex_count, int32_t *color);

#endif
