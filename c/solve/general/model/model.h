// One model for both problems: labeling the vertices of a weighted hypergraph. A group is a
// hyperedge, and earns its weight when all its members have the same color; it is then happy. In
// MHE the groups are the edges, and in MHV the closed neighborhoods. Precolored vertices are
// removed, and a group that contained one is "forced": it can be happy only in that vertex's color.
// A membership is a pair of a group and one of its members. docs/solver.md describes the method.
#ifndef HAPPY_SOLVE_GENERAL_MODEL_MODEL_H
#define HAPPY_SOLVE_GENERAL_MODEL_MODEL_H

#include "base/memory.h"
#include "base/numbers.h"
#include "solve/task.h"

typedef struct {
  int32_t vertex_count, group_count, color_count;
  int32_t *start, *member; // Group g holds member[start[g]] .. member[start[g + 1] - 1].
  int64_t *weight;
  int32_t *forced; // For each group, the only color that it can be happy in, or NONE for any.
} Model;

// The groups of vertex v are group[start[v]] .. group[start[v + 1] - 1], in increasing order.
typedef struct {
  int32_t *start, *group;
} Incidence;

static inline int32_t group_size(const Model *model, int32_t g) {
  return model->start[g + 1] - model->start[g];
}

static inline const int32_t *members_of(const Model *model, int32_t g) {
  return model->member + model->start[g];
}

static inline int32_t membership_count(const Model *model) {
  return model->start[model->group_count];
}

// Allocates an empty model with room for `max_groups` groups, whose sizes sum to at most
// `max_memberships`.
bool model_open(Context *ctx, Model *model, int32_t max_groups, int32_t max_memberships);

// Appends a group. The caller has already written its members, starting at
// member[membership_count(model)].
static inline void model_close_group(Model *model, int32_t size, int64_t weight, int32_t forced) {
  int32_t g = model->group_count++;
  model->start[g + 1] = model->start[g] + size;
  model->weight[g] = weight;
  model->forced[g] = forced;
}

// Builds the model of a graph. In MHE group i is edge i, and in MHV it is vertex i with its
// neighbors. Ignores the precoloring: every vertex is kept, and no group is forced.
bool model_of_graph(Context *ctx, Model *model, const Graph *graph, const Task *task);

bool model_index(Context *ctx, const Model *model, Incidence *incidence);
bool group_is_happy(const Model *model, int32_t g, const int32_t *color);
int64_t model_value(const Model *model, const int32_t *color);
int64_t model_total_weight(const Model *model);

// Two optional steps run a maximum flow for every color: reductions/isolation.h and
// relaxation/routing.h. Both are skipped if there are more colors than this, to save time.
enum { MOST_ISOLATED_COLORS = 64 };

#endif
