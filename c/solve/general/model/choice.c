// Builds the flow network of choice.h. A cut puts each vertex on the source side or the sink side.
// A group is a set of vertices, its members, and earns a weight if they are all on one side.
#include "solve/general/model/choice.h"

bool choice_open(Context *ctx, Choice *choice, const Model *model) {
  int32_t max_nodes = model->vertex_count;
  int32_t max_links = 0;
  for (int32_t g = 0; g < model->group_count; g++) {
    int32_t size = group_size(model, g);
    int32_t sides = model->forced[g] == NONE ? 2 : 1;
    max_nodes += size > 2 ? sides : 0;
    max_links += size > 2 ? sides * size : size - 1;
  }
  *choice = (Choice){.members = ALLOCATE(ctx, int32_t, model->vertex_count),
                     .on_sink_side = ALLOCATE(ctx, bool, max_nodes)};
  if (!network_open(ctx, &choice->network, max_nodes, max_links))
    return false;
  choice->network.node_count = model->vertex_count;
  return true;
}

// Adds arcs that make a cut cost `weight` unless all members are on the rewarded side: the sink
// side if `at_sink`, and otherwise the source side. `node` is linked to the sink or the source with
// capacity `weight`, and has an arc to or from each other member. A group of three or more gets a
// new node, and a smaller group uses its first member.
static void reward(Choice *choice, int32_t count, int64_t weight, bool at_sink) {
  Network *network = &choice->network;
  bool has_own_node = count > 2;
  int32_t node = has_own_node ? network->node_count++ : choice->members[0];
  int64_t capacity = has_own_node ? UNLIMITED_CAPACITY : weight;
  network->supply[node] += at_sink ? -weight : weight;
  for (int32_t i = has_own_node ? 0 : 1; i < count; i++) {
    if (at_sink)
      network_link(network, choice->members[i], node, capacity, 0);
    else
      network_link(network, node, choice->members[i], capacity, 0);
  }
}

void choice_add(Choice *choice, int32_t count, int64_t weight, Earns earns) {
  if (count == 2 && earns.at_source && earns.at_sink) {
    network_link(&choice->network, choice->members[0], choice->members[1], weight, weight);
    return;
  }
  if (count > 0 && earns.at_sink)
    reward(choice, count, weight, true);
  if (count > 0 && earns.at_source)
    reward(choice, count, weight, false);
}
