// Decomposition into connected components. The components of a reduced model are called pieces, and
// are solved independently.
#ifndef HAPPY_SOLVE_GENERAL_REDUCTIONS_SPLIT_H
#define HAPPY_SOLVE_GENERAL_REDUCTIONS_SPLIT_H

#include "solve/general/model/restriction.h"

typedef struct {
  Model model; // Has only the colors that its groups are forced to: no other can help.
  int32_t first_vertex;
  int32_t *palette; // The larger model's number for each color.
  int32_t *origin;  // For each group, the larger model's group that it came from.
  int32_t *color;   // The best coloring known,
  int64_t value;    // its value, or less,
  int64_t bound;    // and a value that no coloring exceeds.
} Piece;

typedef struct {
  // The weight already earned outside all pieces.
  int64_t earned;
  int32_t vertex_count; // In all pieces. The pieces number their vertices consecutively.
  int32_t *image;       // For each vertex of the larger model.
  int32_t piece_count;
  Piece *pieces; // The largest comes last. Each has two colors or more.
} Split;

// Restricts and reduces the model, and splits what is left.
bool split_model(Context *ctx, const Model *model, Restriction *restriction, Split *split);

// Combines the pieces' colorings into a coloring of the first `vertex_count` vertices of the larger
// model.
bool lift_coloring(Context *ctx, const Split *split, int32_t vertex_count, int32_t *color);

#endif
