// Splits a maximum flow between two colors into paths. A group is a set of vertices that earns its
// weight if they all have one color. A link is a pair of opposite arcs in the flow network.
#include "explain/flow_chains.h"

#include "graph/flow.h"

enum { SOURCE_COLOR = 0, SINK_COLOR = 1 };

// The flow network. Its first nodes are the vertices. A group's weight is the capacity of one link,
// or the supply of one node if the group has a member whose color is fixed.
typedef struct {
  const Ground *ground;
  Network network;
  int64_t *flow;       // For each arc: its capacity until the cut is found, then its flow.
  int32_t *link_group; // The group whose weight a link carries, or NONE.
  int32_t *end_group;  // The group that a node is the source or sink for, or NONE.
  List path;           // The arcs of the path being traced, from a sink back toward a source.
  // For each node, how many arcs of `path` lie before it, or NONE if it is off the path.
  int32_t *depth;
  List chain;
} Flow;

static void add_link(Flow *flow, int32_t from, int32_t to, int64_t capacity, int32_t group) {
  flow->link_group[flow->network.arc_count / 2] = group;
  network_link(&flow->network, from, to, capacity, 0);
}

static void add_group(Flow *flow, int32_t g) {
  const Model *whole = &flow->ground->present.whole;
  const int32_t *member = members_of(whole, g);
  Network *network = &flow->network;
  int32_t sees = flow->ground->sees[g];
  int64_t weight = whole->weight[g];
  if (sees == NONE && group_size(whole, g) == 2) {
    flow->link_group[network->arc_count / 2] = g;
    network_link(network, member[0], member[1], weight, weight);
    return;
  }
  int32_t entry = network->node_count++;
  int32_t exit = entry;
  if (sees == NONE) {
    exit = network->node_count++;
    add_link(flow, entry, exit, weight, g);
  } else {
    flow->end_group[entry] = g;
    network->supply[entry] = sees == SOURCE_COLOR ? weight : -weight;
  }
  for (int32_t i = 0; i < group_size(whole, g); i++) {
    if (is_free(flow->ground, member[i]) && sees != SOURCE_COLOR)
      add_link(flow, member[i], entry, UNLIMITED_CAPACITY, NONE);
    if (is_free(flow->ground, member[i]) && sees != SINK_COLOR)
      add_link(flow, exit, member[i], UNLIMITED_CAPACITY, NONE);
  }
}

static int32_t tail_of(const Flow *flow, int32_t arc) {
  return flow->network.arcs[arc ^ 1].head;
}

// Returns an arc that still carries flow into a node, or NONE. Arcs without flow are unlinked from
// the node's list, so that none is scanned twice.
static int32_t arc_into(Flow *flow, int32_t node) {
  int32_t *first = &flow->network.first_arc[node];
  while (*first != NONE && flow->flow[*first ^ 1] == 0)
    *first = flow->network.arcs[*first].next;
  return *first == NONE ? NONE : *first ^ 1;
}

// Subtracts the bottleneck flow, but at most `most`, from the path's arcs from index `depth` on.
// Removes those arcs from the path, and returns the amount subtracted.
static int64_t drain(Flow *flow, int32_t depth, int64_t most) {
  List *path = &flow->path;
  for (int32_t i = depth; i < path->count; i++)
    most = min64(most, flow->flow[path->items[i]]);
  while (path->count > depth) {
    int32_t arc = list_pop(path);
    flow->flow[arc] -= most;
    flow->depth[tail_of(flow, arc)] = NONE;
  }
  return most;
}

// Follows the flow back from a sink, cancelling cycles, and returns the source that it came from.
// Except at a source, at least as much flow enters a node as leaves it, so the walk can end only at
// a source.
static int32_t trace_to_source(Flow *flow, int32_t sink) {
  Context *ctx = flow->ground->ctx;
  int32_t node = sink;
  do {
    int32_t arc = arc_into(flow, node);
    if (arc == NONE || out_of_time(ctx, 10) || !list_push(ctx, &flow->path, arc))
      return NONE;
    node = tail_of(flow, arc);
    bool closes_cycle = flow->depth[node] != NONE;
    if (closes_cycle)
      drain(flow, flow->depth[node], INT64_MAX);
    flow->depth[node] = flow->path.count;
  } while (flow->end_group[node] == NONE);
  return node;
}

static bool pack_chains_into(Flow *flow, int32_t sink, Packing *packing) {
  Context *ctx = flow->ground->ctx;
  int64_t weight = flow->ground->present.whole.weight[flow->end_group[sink]];
  int64_t absorbed = weight + min64(flow->network.supply[sink], 0);
  while (absorbed > 0) {
    int32_t source = trace_to_source(flow, sink);
    if (source == NONE)
      return false;
    flow->chain.count = 0;
    list_push(ctx, &flow->chain, flow->end_group[source]);
    for (int32_t i = flow->path.count - 1; i >= 0; i--) {
      int32_t g = flow->link_group[flow->path.items[i] / 2];
      if (g != NONE)
        list_push(ctx, &flow->chain, g);
    }
    list_push(ctx, &flow->chain, flow->end_group[sink]);
    int64_t times = drain(flow, 0, absorbed);
    absorbed -= times;
    if (failed(ctx) || !packing_add(ctx, packing, &flow->chain, 1, times))
      return false;
  }
  return true;
}

static bool find_flow(Flow *flow) {
  Context *ctx = flow->ground->ctx;
  Network *network = &flow->network;
  bool *on_sink_side = ALLOCATE(ctx, bool, network->node_count);
  flow->flow = ALLOCATE(ctx, int64_t, network->arc_count);
  flow->depth = allocate_filled(ctx, network->node_count, NONE);
  if (failed(ctx))
    return false;
  for (int32_t arc = 0; arc < network->arc_count; arc++)
    flow->flow[arc] = network->arcs[arc].residual;
  if (!network_cut(ctx, network, on_sink_side))
    return false;
  for (int32_t arc = 0; arc < network->arc_count; arc++)
    flow->flow[arc] = max64(flow->flow[arc] - network->arcs[arc].residual, 0);
  return true;
}

bool pack_flow_chains(const Ground *ground, Packing *packing) {
  Context *ctx = ground->ctx;
  const Model *whole = &ground->present.whole;
  MemoryMark mark = memory_mark(ctx);
  int32_t max_nodes = whole->vertex_count + 2 * whole->group_count;
  int32_t max_links = whole->group_count;
  if (ground->task->problem == PROBLEM_MHV)
    max_links += 2 * membership_count(whole);
  Flow flow = {.ground = ground,
               .link_group = ALLOCATE(ctx, int32_t, max_links),
               .end_group = allocate_filled(ctx, max_nodes, NONE)};
  if (!network_open(ctx, &flow.network, max_nodes, max_links) ||
      !packing_restart(ground, packing, 1))
    return false;
  flow.network.node_count = whole->vertex_count;
  for (int32_t g = 0; g < whole->group_count; g++) {
    if (ground->sees[g] != MIXED)
      add_group(&flow, g);
  }
  bool going = find_flow(&flow);
  for (int32_t node = 0; going && node < flow.network.node_count; node++) {
    int32_t g = flow.end_group[node];
    if (g != NONE && ground->sees[g] == SINK_COLOR)
      going = pack_chains_into(&flow, node, packing);
  }
  memory_release(ctx, mark);
  return !failed(ctx);
}
