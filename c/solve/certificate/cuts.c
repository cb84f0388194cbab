// Finds a minimum cut that separates each color from the others, and writes the cut with its flow.
// A group is a set of vertices that earns a weight if they all have one color. Each group adds some
// arcs to the flow network.
#include "solve/certificate/cuts.h"

#include "graph/common_color.h"
#include "solve/general/reductions/isolation.h"

typedef struct {
  const Case *present;
  Choice choice;
  int32_t *first_arc; // Group g has the arcs a with first_arc[g] <= a < first_arc[g + 1].
  int64_t *capacity;  // For each pair of arcs, the forward capacity before the flow.
  int64_t *received;  // Scratch for each node's net inflow from one group; zero between uses.
} Cut;

static bool find_cut(Context *ctx, Cut *cut, int32_t color) {
  const Model *whole = &cut->present->whole;
  const Network *network = &cut->choice.network;
  cut->first_arc = ALLOCATE(ctx, int32_t, whole->group_count + 1);
  if (!choice_open(ctx, &cut->choice, whole))
    return false;
  for (int32_t g = 0; g < whole->group_count && !out_of_time(ctx, 20); g++) {
    add_to_isolating_cut(&cut->choice, whole, cut->present->fixed, g, color);
    cut->first_arc[g + 1] = network->arc_count;
  }
  cut->capacity = ALLOCATE(ctx, int64_t, network->arc_count / 2);
  cut->received = ALLOCATE(ctx, int64_t, network->node_count);
  if (failed(ctx))
    return false;
  for (int32_t arc = 0; arc < network->arc_count; arc += 2)
    cut->capacity[arc / 2] = network->arcs[arc].residual;
  return choice_make(ctx, &cut->choice);
}

static bool is_inside(const Cut *cut, int32_t v) {
  return cut->present->fixed[v] == NONE && !cut->choice.on_sink_side[v];
}

// Adds to `received` the net flow into each node over group g's arcs. A sign of -1 undoes that.
static void sum_flows(Cut *cut, int32_t g, int64_t sign) {
  const Arc *arcs = cut->choice.network.arcs;
  for (int32_t arc = cut->first_arc[g]; arc < cut->first_arc[g + 1]; arc += 2) {
    int64_t flow = sign * (cut->capacity[arc / 2] - arcs[arc].residual);
    cut->received[arcs[arc].head] += flow;
    cut->received[arcs[arc ^ 1].head] -= flow;
  }
}

// Writes group g's net flow into each of its members inside the cut, except the first such member.
// The checker derives the flow into that member from the group's total.
static void write_flows(JsonWriter *json, Cut *cut, int32_t g) {
  const Model *whole = &cut->present->whole;
  int32_t free_count = 0;
  if (common_fixed_color(cut->present, g, &free_count) == MIXED)
    return;
  sum_flows(cut, g, 1);
  int32_t inside = 0;
  for (int32_t j = whole->start[g]; j < whole->start[g + 1]; j++) {
    if (is_inside(cut, whole->member[j]) && inside++ > 0)
      json_integer(json, NULL, cut->received[whole->member[j]]);
  }
  sum_flows(cut, g, -1);
}

static void write_cut(JsonWriter *json, const Task *task, Cut *cut, int32_t color) {
  const Model *whole = &cut->present->whole;
  json_open_object(json, NULL);
  json_string(json, "color", name_of(task->color_names, color));
  json_open_array(json, "vertices");
  for (int32_t v = 0; v < whole->vertex_count; v++) {
    if (is_inside(cut, v))
      json_string(json, NULL, name_of(&task->source->names, v));
  }
  json_close_array(json);
  json_open_array(json, "flows");
  for (int32_t g = 0; g < whole->group_count; g++)
    write_flows(json, cut, g);
  json_close_array(json);
  json_close_object(json);
}

bool write_cuts(JsonWriter *json, const Task *task, Case *present, int32_t *coloring) {
  Context *ctx = json->text.ctx;
  json_open_array(json, "cuts");
  for (int32_t color = 0; color < task->color_count && !ctx->expired && !failed(ctx); color++) {
    MemoryMark mark = memory_mark(ctx);
    Cut cut = {.present = present};
    if (find_cut(ctx, &cut, color)) {
      write_cut(json, task, &cut, color);
      for (int32_t v = 0; v < present->whole.vertex_count; v++) {
        if (is_inside(&cut, v))
          present->fixed[v] = coloring[v] = color;
      }
    }
    memory_release(ctx, mark);
  }
  json_close_array(json);
  return !failed(ctx);
}
