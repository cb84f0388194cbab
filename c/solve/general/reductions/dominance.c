// Dominance rules. Each finds a move for one vertex that never lowers the value, whatever the rest
// of the coloring is: taking a certain color, or following (copying the color of) another vertex,
// its leader. Applying such moves to an optimal coloring, leaders before their followers, keeps it
// optimal. So one round may apply any set of moves in which no vertices follow each other in a
// cycle. A group is a set of vertices that earns a weight if they all have one color. A forced
// group earns it in only one given color, and an unforced group in any.
#include "solve/general/reductions/dominance.h"

typedef struct {
  Context *ctx;
  const Model *model;
  Incidence incidence;
  // Scratch for summing the weight of a vertex's groups that are forced to each color. All zero
  // between uses.
  int64_t *forced_weight;
  uint64_t *signature; // For each vertex, bit g % 64 is set for each of its groups g.
  Restriction restriction;
} Rules;

// The weights of the groups that contain one vertex.
typedef struct {
  int64_t unforced;
  int64_t top_forced, second_forced; // The two largest total weights forced to one color.
  int32_t top_color;
  // The vertex's heaviest group of one member, its heaviest unforced group of two, and its group
  // with the fewest members. Each is NONE if there is no such group.
  int32_t heaviest_single, heaviest_pair, smallest;
} Stakes;

static int32_t heavier(const Model *model, int32_t best, int32_t g) {
  return best == NONE || model->weight[g] > model->weight[best] ? g : best;
}

static Stakes weigh(Rules *rules, int32_t v) {
  const Model *model = rules->model;
  const int32_t *first = rules->incidence.group + rules->incidence.start[v];
  const int32_t *end = rules->incidence.group + rules->incidence.start[v + 1];
  Stakes stakes = {.heaviest_single = NONE, .heaviest_pair = NONE, .smallest = NONE};
  for (const int32_t *g = first; g < end; g++) {
    int32_t size = group_size(model, *g);
    if (model->forced[*g] == NONE)
      stakes.unforced += model->weight[*g];
    else
      rules->forced_weight[model->forced[*g]] += model->weight[*g];
    if (size == 1)
      stakes.heaviest_single = heavier(model, stakes.heaviest_single, *g);
    else if (size == 2 && model->forced[*g] == NONE)
      stakes.heaviest_pair = heavier(model, stakes.heaviest_pair, *g);
    if (stakes.smallest == NONE || size < group_size(model, stakes.smallest))
      stakes.smallest = *g;
  }
  for (const int32_t *g = first; g < end; g++) {
    int32_t color = model->forced[*g];
    if (color == NONE)
      continue;
    int64_t weight = rules->forced_weight[color];
    rules->forced_weight[color] = 0;
    stakes.second_forced = max64(stakes.second_forced, min64(weight, stakes.top_forced));
    if (weight > stakes.top_forced) {
      stakes.top_forced = weight;
      stakes.top_color = color;
    }
  }
  return stakes;
}

// Returns a color that is certain to be at least as good for the vertex as any other, or NONE.
static int32_t dominant_color(const Model *model, const Stakes *stakes) {
  if (stakes->unforced + stakes->second_forced == 0)
    return stakes->top_color;
  if (stakes->heaviest_single == NONE)
    return NONE;
  int32_t color = model->forced[stakes->heaviest_single];
  int64_t rival = color == stakes->top_color ? stakes->second_forced : stakes->top_forced;
  return model->weight[stakes->heaviest_single] >= stakes->unforced + rival ? color : NONE;
}

static bool is_in_all_groups_of(Rules *rules, int32_t leader, int32_t v) {
  const int32_t *start = rules->incidence.start;
  const int32_t *group = rules->incidence.group;
  if (rules->signature[v] & ~rules->signature[leader])
    return false;
  int32_t i = start[v];
  int32_t j = start[leader];
  for (; i < start[v + 1] && start[v + 1] - i <= start[leader + 1] - j && group[j] <= group[i]; j++)
    i += group[j] == group[i];
  out_of_time(rules->ctx, j - start[leader]);
  return i == start[v + 1];
}

// Makes v copy the color of another vertex, its leader, and returns whether it did. The leader is
// the other member of v's heaviest pair (unforced group of two), if that pair weighs at least as
// much as v could lose by following. Otherwise it is a vertex that is in all of v's groups, if
// there is one.
static bool follow_a_leader(Rules *rules, int32_t v, const Stakes *stakes) {
  const Model *model = rules->model;
  int32_t pair = stakes->heaviest_pair;
  if (pair != NONE && 2 * model->weight[pair] >= stakes->unforced + stakes->top_forced) {
    const int32_t *ends = members_of(model, pair);
    return tie_vertices(&rules->restriction, v, ends[0] == v ? ends[1] : ends[0]);
  }
  const int32_t *member = members_of(model, stakes->smallest);
  int32_t size = group_size(model, stakes->smallest);
  for (int32_t i = 0; i < size && !out_of_time(rules->ctx, 1); i++) {
    if (member[i] != v && is_in_all_groups_of(rules, member[i], v) &&
        tie_vertices(&rules->restriction, v, member[i]))
      return true;
  }
  return false;
}

int32_t find_dominant_moves(Context *ctx, const Model *model, Restriction *restriction) {
  Rules rules = {.ctx = ctx,
                 .model = model,
                 .forced_weight = ALLOCATE(ctx, int64_t, model->color_count),
                 .signature = ALLOCATE(ctx, uint64_t, model->vertex_count)};
  if (!model_index(ctx, model, &rules.incidence) ||
      !restriction_open(ctx, &rules.restriction, model, NULL))
    return 0;
  for (int32_t g = 0; g < model->group_count; g++) {
    for (int32_t j = model->start[g]; j < model->start[g + 1]; j++)
      rules.signature[model->member[j]] |= 1ULL << (g % 64);
  }
  int32_t removed = 0;
  for (int32_t v = 0; v < model->vertex_count; v++) {
    int32_t groups = rules.incidence.start[v + 1] - rules.incidence.start[v];
    if (out_of_time(ctx, groups))
      break;
    Stakes stakes = weigh(&rules, v);
    int32_t color = dominant_color(model, &stakes);
    if (color != NONE)
      fix_vertex(&rules.restriction, v, color);
    if (color != NONE || follow_a_leader(&rules, v, &stakes))
      removed += groups;
  }
  *restriction = rules.restriction;
  return removed;
}
