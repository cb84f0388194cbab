// A restriction is a set of decisions about a model, and its quotient is the smaller model that
// remains. Branching, reduction rules and reduced-cost fixing all use the same four decisions: tie
// two vertices (they must have the same color, so they are contracted), fix a vertex's color, force
// a group to a color, or drop a group (count it as unhappy).
#ifndef HAPPY_SOLVE_GENERAL_MODEL_RESTRICTION_H
#define HAPPY_SOLVE_GENERAL_MODEL_RESTRICTION_H

#include "solve/general/model/model.h"

enum { DROPPED = -2 };

typedef struct {
  int32_t *tied_to; // A union-find forest of the vertices that must have equal colors.
  int32_t *fixed;   // For each root of that forest, the color fixed for its tree, or NONE.
  int32_t *forced;  // For each group, the only color it can be happy in, NONE for any, or DROPPED.
  bool contradictory;
} Restriction;

// Starts with no decision, or with those of `base` if it is not NULL.
bool restriction_open(Context *ctx, Restriction *restriction, const Model *model,
                      const Restriction *base);
void fix_vertex(Restriction *restriction, int32_t v, int32_t color);
// Requires two vertices to have the same color. Returns false if they were tied already. In the
// forest `tied_to`, the root of the tree of `leader` becomes the root of the merged tree.
bool tie_vertices(Restriction *restriction, int32_t follower, int32_t leader);
void make_group_happy(Restriction *restriction, const Model *model, int32_t g);

// The image of a vertex says what it became in the smaller model: a vertex number if the image is
// not negative, and otherwise a fixed color, encoded by these two functions.
static inline int32_t image_of_color(int32_t color) {
  return -1 - color;
}

static inline int32_t color_of_image(int32_t image) {
  return -1 - image;
}

// The model that a restriction leaves. A coloring of it with value z, mapped back through `image`,
// has a value of at least z + `earned` in the larger model.
typedef struct {
  Model model;
  int64_t earned;
  int32_t *image;  // For each vertex of the larger model, its new number or encoded fixed color.
  int32_t *origin; // For each group, a group of the larger model that it came from.
} Quotient;

// Builds the quotient, the smaller model that the decisions leave, in linear time. Groups that the
// decisions make surely happy go into `earned`, those that cannot be happy are left out, and equal
// groups are merged.
bool apply_restriction(Context *ctx, const Model *model, Restriction *restriction,
                       Quotient *quotient);

#endif
