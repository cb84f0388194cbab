// One model for both problems. A group earns its weight when all its members share a color: an
// edge in MHE, a closed neighborhood in MHV. A group that held a precolored vertex is forced: it
// earns only in that color. docs/solver.md describes the method.
#ifndef HAPPY_SOLVE_GENERAL_MODEL_MODEL_H
#define HAPPY_SOLVE_GENERAL_MODEL_MODEL_H

#include "base/memory.h"
#include "base/numbers.h"
#include "solve/task.h"

typedef struct {
  int32_t vertex_count, group_count, color_count;
  int32_t *start, *member; // Group g holds member[start[g]] .. member[start[g + 1] - 1].
  int64_t *weight;
  int32_t *forced; // A color, or NONE.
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

// An empty model with room for so many groups and memberships.
bool model_open(Context *ctx, Model *model, int32_t max_groups, int32_t max_memberships);

// Ends a group whose members have been written from member[membership_count(model)] on.
static inline void model_close_group(Model *model, int32_t size, int64_t weight, int32_t forced) {
  int32_t g = model->group_count++;
  model->start[g + 1] = model->start[g] + size;
  model->weight[g] = weight;
  model->forced[g] = forced;
}

// Group i is edge i, or the neighborhood of vertex i. Leaves the precoloring out.
bool model_of_graph(Context *ctx, Model *model, const Graph *graph, const Task *task);

bool model_index(Context *ctx, const Model *model, Incidence *incidence);
bool group_is_happy(const Model *model, int32_t g, const int32_t *color);
int64_t model_value(const Model *model, const int32_t *color);
int64_t model_total_weight(const Model *model);

// To isolate a color takes a pass over the model and a flow.
enum { MOST_ISOLATED_COLORS = 64 };

#endif
