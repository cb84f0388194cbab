// The bound meets a coloring's value when no vertex has more load in another color than in its own.
// For one color, moving all such excess to vertices with room for it is a flow, and a flow crosses
// any distance at once. But a pair's shares in two colors differ by at most its weight, so the
// colors compete. They take turns: each is held to the room that the earlier ones leave, and those
// that got stuck go first in the next round.
//
// Two colors could keep blocking each other. So a stuck color asks for more room on the cut that
// stops it. In later rounds each color has two flows: a polite one that stays out of such room, and
// then one that may use it. What is left over is for the iteration to settle. Nothing here needs to
// be exact, since only the exact bound proves anything.
//
// Until the end, a happy pair's share in a color is kept as its difference from the share in the
// pair's own color, from -1 to 1.
#include "solve/general/relaxation/routing.h"

#include "graph/flow.h"

#include <math.h>

typedef struct {
  int64_t least, most;
} Range;

typedef struct {
  int32_t color;
  int64_t stuck; // The excess that its last flow could not move.
} Turn;

typedef struct {
  Relaxation *lp;
  const int32_t *color;
  Range *taken;   // For each happy pair, the differences of the colors so far in this round.
  Range *asked;   // For each happy pair, the differences that stuck colors have asked for.
  bool is_polite; // Whether the present flow stays out of the room that was asked for.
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

// What a pair may give its first member in color c. An unhappy pair earns nothing in the coloring,
// so in a member's own color it must give all to the other.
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

// The pair starts from its share of the last round, as far as there is still room for that.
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

// Notes what the pair gives in the present color, and how much more the color would like.
static void hold_room(const Router *router, int32_t g, int64_t given, int64_t more) {
  int64_t weight = router->lp->model->weight[g];
  int64_t wish = max64(-weight, min64(weight, given + more));
  router->taken[g] = spanning(router->taken[g], (Range){given, given});
  if (more != 0)
    router->asked[g] = spanning(router->asked[g], (Range){wish, wish});
}

// The arcs are in the order in which add_pair made them.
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
      given += arc->room;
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

// Stable, so that every build routes alike.
static void put_most_stuck_first(Turn *turns, int32_t count) {
  for (int32_t i = 1; i < count; i++) {
    Turn moved = turns[i];
    int32_t at = i;
    for (; at > 0 && turns[at - 1].stuck < moved.stuck; at--)
      turns[at] = turns[at - 1];
    turns[at] = moved;
  }
}

// A round is a stall unless it leaves a tenth less stuck than the best before it.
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
  // Cold shares are all a half, which is a difference of 0.
  for (int32_t g = 0; g < model->group_count; g++) {
    if (is_pair(model, g))
      add_to_shares(lp, g, -0.5F);
  }
  if (play_rounds(ctx, &router)) {
    // The share in a pair's own color is chosen to put all its shares in the middle of their room.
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
