// A pair is an edge g of the model, and is happy if its two members have one color. In each color c
// it gives each member v a share s[g,v,c] of its weight. load[v,c] is the total weight that v
// receives in color c, and the dual bound is the sum of every vertex's largest load. Let a coloring
// k give v the color k(v). The bound equals k's value when complementary slackness holds:
//
//   load[v,c] ≤ load[v,k(v)]    for each vertex v and color c
//   s[g,v,k(v)] = 0             for each member v of a pair g that k leaves unhappy
//
// For one color c, a vertex that violates the first condition has an excess of load. Changing a
// pair's share moves load from one member to the other, so moving all excess to vertices with slack
// is a maximum-flow problem. A flow crosses any distance at once, whereas a gradient step moves
// load by one edge.
//
// The amounts that a pair gives one member in any two colors can differ by at most the pair's
// weight. So moving load one way in one color leaves less capacity to move it the other way in
// another. The colors' flows run one after another, each within the capacity that the earlier ones
// leave. A color is "stuck" if its flow leaves some excess, and the most stuck colors go first in
// the next round.
//
// Two colors could keep blocking each other. So a stuck color asks for more capacity on the minimum
// cut that stops it. In later rounds each color runs two flows: a "polite" one that avoids the
// capacity that has been asked for, and then one that may use it. Any excess that remains is left
// to the gradient steps. Nothing here needs to be exact, since only exact_bound.c proves anything.
//
// While routing, a happy pair's share in a color is stored as its difference from the share in the
// pair's own color (the color that k gives both members), from -1 to 1.
#include "solve/general/relaxation/routing.h"

#include "graph/flow.h"

#include <math.h>

typedef struct {
  int64_t least, most;
} Range;

typedef struct {
  int32_t color;
  int64_t stuck; // The excess load that the last flow for this color could not move.
} Turn;

typedef struct {
  Relaxation *lp;
  const int32_t *color;
  // For each happy pair (group of two), the range of the differences used in this round. A
  // difference is the first member's share in some color minus its share in the pair's own color.
  Range *taken;
  // For each happy pair, the range of the differences asked for by colors whose flow could not move
  // all their excess.
  Range *asked;
  bool is_polite; // Whether the present flow leaves the ranges in `asked` unused.
  Turn *turns;
} Router;

static bool has_only_pairs(const Model *model) {
  for (int32_t g = 0; g < model->group_count; g++) {
    if (group_size(model, g) > 1 && !is_pair(model, g))
      return false;
  }
  return true;
}

static Range spanning(Range a, Range b) {
  return (Range){min64(a.least, b.least), max64(a.most, b.most)};
}

// The range of weight that a pair (group of two) may give its first member in color c. For a happy
// pair it is relative to what that member gets in the pair's own color. An unhappy pair adds
// nothing to the coloring's value, so in one member's own color it must give all its weight to the
// other member.
static Range room_for(const Router *router, int32_t g, int32_t c) {
  const Model *model = router->lp->model;
  int32_t of_first = router->color[members_of(model, g)[0]];
  int32_t of_second = router->color[members_of(model, g)[1]];
  int64_t weight = model->weight[g];
  if (of_first != of_second)
    return (Range){of_second == c ? weight : 0, of_first == c ? 0 : weight};
  if (of_first == c)
    return (Range){0, 0};
  Range others =
      router->is_polite ? spanning(router->taken[g], router->asked[g]) : router->taken[g];
  return (Range){others.most - weight, others.least + weight};
}

// Adds a group of two to the network for color c. The group starts from its previous division of
// its weight between its members, clamped to the range that is allowed now.
static void add_pair(const Router *router, Network *network, int32_t g, int32_t c) {
  const Model *model = router->lp->model;
  const int32_t *member = members_of(model, g);
  Range room = room_for(router, g, c);
  double wanted = (double)*shares_of(router->lp, g, c) * (double)model->weight[g];
  int64_t given = max64(room.least, min64(room.most, (int64_t)floor(wanted + 0.5)));
  bool is_happy = router->color[member[0]] == router->color[member[1]];
  network->supply[member[0]] += given;
  network->supply[member[1]] += (is_happy ? 0 : model->weight[g]) - given;
  if (room.least < room.most)
    network_link(network, member[0], member[1], given - room.least, room.most - given);
}

static void add_single(const Router *router, Network *network, int32_t g, int32_t c) {
  const Model *model = router->lp->model;
  int32_t v = members_of(model, g)[0];
  if (model->forced[g] == c)
    network->supply[v] += model->weight[g];
  if (model->forced[g] == router->color[v])
    network->supply[v] -= model->weight[g];
}

// Widens router->taken[g] to include `given`: the weight that pair g gives its first member in the
// present color, minus what it gives in the pair's own color. Unless `more` is 0, also widens
// router->asked[g] to include `given + more`, clamped to ± the pair's weight.
static void hold_room(const Router *router, int32_t g, int64_t given, int64_t more) {
  int64_t weight = router->lp->model->weight[g];
  int64_t wish = max64(-weight, min64(weight, given + more));
  router->taken[g] = spanning(router->taken[g], (Range){given, given});
  if (more != 0)
    router->asked[g] = spanning(router->asked[g], (Range){wish, wish});
}

// Reads the new shares from the residual network, whose arcs are in the order in which add_pair
// made them.
static void take_flow(const Router *router, const Network *network, const bool *on_sink_side,
                      Turn turn) {
  const Model *model = router->lp->model;
  int32_t c = turn.color;
  const Arc *arc = network->arcs;
  for (int32_t g = 0; g < model->group_count; g++) {
    if (!is_pair(model, g))
      continue;
    Range room = room_for(router, g, c);
    int64_t given = room.least;
    if (room.least < room.most) {
      given += arc->residual;
      arc += 2;
    }
    *shares_of(router->lp, g, c) = (float)((double)given / (double)model->weight[g]);
    const int32_t *member = members_of(model, g);
    if (!router->is_polite)
      hold_room(router, g, given, (on_sink_side[member[0]] - on_sink_side[member[1]]) * turn.stuck);
  }
}

static bool take_turn(Context *ctx, const Router *router, Turn *turn) {
  const Model *model = router->lp->model;
  MemoryMark mark = memory_mark(ctx);
  Network network;
  bool *on_sink_side = ALLOCATE(ctx, bool, model->vertex_count);
  if (!network_open(ctx, &network, model->vertex_count, router->lp->pair_count))
    return false;
  network.node_count = model->vertex_count;
  for (int32_t g = 0; g < model->group_count; g++) {
    if (is_pair(model, g))
      add_pair(router, &network, g, turn->color);
    else
      add_single(router, &network, g, turn->color);
  }
  bool finished = !out_of_time(ctx, model->group_count) && network_cut(ctx, &network, on_sink_side);
  turn->stuck = 0;
  for (int32_t v = 0; v < model->vertex_count; v++)
    turn->stuck += max64(0, network.supply[v]);
  if (finished)
    take_flow(router, &network, on_sink_side, *turn);
  memory_release(ctx, mark);
  return finished;
}

// A stable sort, so that every build routes the colors in the same order.
static void put_most_stuck_first(Turn *turns, int32_t count) {
  for (int32_t i = 1; i < count; i++) {
    Turn moved = turns[i];
    int32_t at = i;
    for (; at > 0 && turns[at - 1].stuck < moved.stuck; at--)
      turns[at] = turns[at - 1];
    turns[at] = moved;
  }
}

// Routes all colors in rounds, until no excess is left or MOST_STALLS rounds in a row have stalled.
// A round makes progress if it leaves under 90% of the excess left by the last round that made
// progress. Any other round stalls.
static bool play_rounds(Context *ctx, Router *router) {
  enum { MOST_STALLS = 8 };
  const Model *model = router->lp->model;
  double least_stuck = INFINITY;
  for (int32_t stalls = 0, rounds = 0; stalls < MOST_STALLS && least_stuck > 0; rounds++) {
    double stuck = 0;
    for (int32_t g = 0; g < model->group_count; g++)
      router->taken[g] = (Range){0, 0};
    for (int32_t i = 0; i < model->color_count; i++) {
      router->is_polite = rounds > 0;
      if (router->is_polite && !take_turn(ctx, router, &router->turns[i]))
        return false;
      router->is_polite = false;
      if (!take_turn(ctx, router, &router->turns[i]))
        return false;
      stuck += (double)router->turns[i].stuck;
    }
    put_most_stuck_first(router->turns, model->color_count);
    bool has_gained = stuck < 0.9 * least_stuck;
    stalls = has_gained ? 0 : stalls + 1;
    least_stuck = has_gained ? stuck : least_stuck;
  }
  return true;
}

static void add_to_shares(Relaxation *lp, int32_t g, float amount) {
  for (int32_t c = 0; c < lp->model->color_count; c++)
    *shares_of(lp, g, c) += amount;
}

void route_shares(Context *ctx, Relaxation *lp, const int32_t *color) {
  const Model *model = lp->model;
  if (model->color_count > MOST_ISOLATED_COLORS || !has_only_pairs(model))
    return;
  MemoryMark mark = memory_mark(ctx);
  Router router = {.lp = lp,
                   .color = color,
                   .taken = ALLOCATE(ctx, Range, model->group_count),
                   .asked = ALLOCATE(ctx, Range, model->group_count),
                   .turns = ALLOCATE(ctx, Turn, model->color_count)};
  if (failed(ctx))
    return;
  for (int32_t c = 0; c < model->color_count; c++)
    router.turns[c].color = c;
  // Turns the shares into differences. relaxation_start_cold set all of a pair's shares to 1/2, so
  // subtracting 1/2 gives the correct difference, 0.
  for (int32_t g = 0; g < model->group_count; g++) {
    if (is_pair(model, g))
      add_to_shares(lp, g, -0.5F);
  }
  if (play_rounds(ctx, &router)) {
    // Turns the differences back into shares, centering each happy pair's range on 1/2 so that all
    // its shares lie between 0 and 1.
    for (int32_t g = 0; g < model->group_count; g++) {
      double middle = (double)(router.taken[g].least + router.taken[g].most) / 2;
      if (is_pair(model, g) && group_is_happy(model, g, color))
        add_to_shares(lp, g, (float)(0.5 - middle / (double)model->weight[g]));
    }
    relaxation_sum_loads(lp);
  } else {
    relaxation_start_cold(lp, color, true);
  }
  memory_release(ctx, mark);
}
