// Writes a packing (see packing.h) as JSON. A group is a set of vertices: an edge in MHE, or a
// closed neighborhood in MHV. A chain is a path of overlapping groups between two vertices that are
// fixed to different colors.
#include "explain/write_packing.h"

#include "solve/trace.h"

typedef struct {
  JsonWriter *json;
  const Ground *ground;
  int32_t *last_group; // For each vertex, the last group that was searched for a shared member.
  List route;
} Writer;

void write_item(JsonWriter *json, const char *key, const Task *task, int32_t group) {
  if (task->problem == PROBLEM_MHV) {
    trace_vertex(json, key, task, group);
    return;
  }
  json_open_array(json, key);
  trace_vertex(json, NULL, task, task->source->graph->edges[group].u);
  trace_vertex(json, NULL, task, task->source->graph->edges[group].v);
  json_close_array(json);
}

// The group's first member that is fixed to a color other than `unlike`, or NONE.
static int32_t fixed_member(const Ground *ground, int32_t g, int32_t unlike) {
  const Model *whole = &ground->present.whole;
  for (int32_t j = whole->start[g]; j < whole->start[g + 1]; j++) {
    int32_t color = ground->present.fixed[whole->member[j]];
    if (color != NONE && color != unlike)
      return whole->member[j];
  }
  return NONE;
}

// Returns the first member of group g that is also in group `before`. A closed neighborhood lists
// its own vertex first, so in MHV, if the vertices g and `before` are adjacent, the result is g
// itself. The written route then goes straight from `before` to g.
static int32_t shared_member(Writer *writer, int32_t before, int32_t g) {
  const Model *whole = &writer->ground->present.whole;
  for (int32_t j = whole->start[before]; j < whole->start[before + 1]; j++)
    writer->last_group[whole->member[j]] = before;
  int32_t j = whole->start[g];
  while (j < whole->start[g + 1] - 1 && writer->last_group[whole->member[j]] != before)
    j++;
  return whole->member[j];
}

static void visit(Writer *writer, int32_t v) {
  List *route = &writer->route;
  if (route->count == 0 || route->items[route->count - 1] != v)
    list_push(writer->ground->ctx, route, v);
}

// Writes a chain's `route`: the walk through the graph from one fixed end to the other, starting at
// the end with the lower color number.
static void write_route(Writer *writer, const int32_t *groups, int32_t size) {
  const Ground *ground = writer->ground;
  const int32_t *fixed = ground->present.fixed;
  int32_t start = fixed_member(ground, groups[0], NONE);
  int32_t end = fixed_member(ground, groups[size - 1], fixed[start]);
  writer->route.count = 0;
  visit(writer, start);
  for (int32_t i = 0; i < size; i++) {
    if (i > 0)
      visit(writer, shared_member(writer, groups[i - 1], groups[i]));
    if (ground->task->problem == PROBLEM_MHV)
      visit(writer, groups[i]);
  }
  visit(writer, end);
  if (fixed[end] < fixed[start])
    list_reverse(&writer->route);
  json_open_array(writer->json, "route");
  for (int32_t i = 0; i < writer->route.count; i++)
    trace_vertex(writer->json, NULL, ground->task, writer->route.items[i]);
  json_close_array(writer->json);
}

static void write_obstacle(Writer *writer, const Obstacle *obstacle, const int32_t *groups) {
  JsonWriter *json = writer->json;
  json_open_object(json, NULL);
  json_open_array(json, "items");
  for (int32_t i = 0; i < obstacle->size; i++)
    write_item(json, NULL, writer->ground->task, groups[i]);
  json_close_array(json);
  json_integer(json, "loses", obstacle->loses);
  json_integer(json, "times", obstacle->times);
  if (obstacle->loses == 1)
    write_route(writer, groups, obstacle->size);
  json_close_object(json);
}

bool write_packing(JsonWriter *json, const Ground *ground, const Packing *packing) {
  Context *ctx = ground->ctx;
  Writer writer = {.json = json,
                   .ground = ground,
                   .last_group = allocate_filled(ctx, ground->present.whole.vertex_count, NONE)};
  if (failed(ctx) || !verify_packing(ground, packing))
    return false;
  json_open_array(json, "obstacles");
  for (int32_t number = 0; number < packing->count; number++)
    write_obstacle(&writer, &packing->obstacles[number],
                   groups_of(packing, &packing->obstacles[number]));
  json_close_array(json);
  json_shifted(json, "scale", packing->scale, -task_decimals(ground->task));
  json_integer(json, "counted", packing->counted);
  json_amount(json, "bound", ground->task, task_total(ground->task) - packing_loss(packing));
  memory_free(ctx, writer.last_group);
  memory_free(ctx, writer.route.items);
  return !failed(ctx);
}
