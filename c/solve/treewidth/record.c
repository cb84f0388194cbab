// Records the treewidth dynamic program in a ledger (see ledger/ledger.h). Each step eliminates one
// variable. The step's bag is that variable and its remaining neighbors, and an entry is one choice
// of states for the whole bag. In the ledger each entry is a line, and the best line for each
// choice of the neighbors' states is a row. A "claim" is a vertex's promise to be happy.
#include "solve/treewidth/record.h"

#include "base/numbers.h"
#include "solve/ledger/ledger.h"
#include "solve/trace.h"

typedef struct {
  const Pairwise *terms;
  const Decomposition *d;
  const Scope *bag;
  Ledger *ledger;
  int32_t step;
  List children; // The steps whose tables this one reads.
} Recorder;

// The step that reads this step's table: its parent in the tree decomposition. The root of each
// component is read by the last step.
static int32_t reader_of(const Decomposition *d, int32_t step) {
  const Elimination *order = &d->order;
  bool is_root = order->start[step] == order->start[step + 1];
  return is_root ? d->graph->vertex_count : order->position[order->later[order->start[step]]];
}

// The state of the bag's i-th variable in an entry of its table.
static int32_t state_in_entry(const Scope *bag, int32_t entry, int32_t i) {
  for (int32_t before = 0; before < i; before++)
    entry /= bag->states[before];
  return entry % bag->states[i];
}

// Returns the row of the earlier step `child` that gives its variables the same states as `entry`
// does. Returns NONE if every line with those states was marked `impossible`. The variables of the
// child's rows are some of this bag's, in the same order.
static int32_t row_of_child(const Recorder *recorder, int32_t child, int32_t entry) {
  const Elimination *order = &recorder->d->order;
  const Scope *bag = recorder->bag;
  int32_t state = 0;
  int32_t stride = 1;
  int32_t next = order->start[child];
  for (int32_t i = 0; i < bag->count && next < order->start[child + 1]; i++) {
    if (bag->variable[i] != order->later[next])
      continue;
    state += stride * state_in_entry(bag, entry, i);
    stride *= bag->states[i];
    next++;
  }
  return ledger_row(recorder->ledger, child, state);
}

static Pick pick_in_entry(const Recorder *recorder, int32_t entry, int32_t i) {
  const Variable *variable = &recorder->terms->variables[recorder->bag->variable[i]];
  int32_t state = state_in_entry(recorder->bag, entry, i);
  return (Pick){.vertex = variable->vertex,
                .color = color_in_state(recorder->terms, variable, state),
                .claims = state >= variable->colors,
                .assumed = i > 0};
}

static bool add_entry(Recorder *recorder, int32_t entry, int64_t value) {
  Ledger *ledger = recorder->ledger;
  const List *children = &recorder->children;
  for (int32_t i = 0; i < children->count; i++) {
    if (row_of_child(recorder, children->items[i], entry) == NONE)
      return true;
  }
  int64_t gain = value;
  for (int32_t i = 0; i < children->count; i++) {
    int32_t source = row_of_child(recorder, children->items[i], entry);
    gain -= ledger->lines[source].value;
    ledger_source(ledger, source);
  }
  int32_t picking = recorder->step == ledger->shown ? recorder->bag->count : 1;
  for (int32_t i = 0; i < picking; i++) {
    Pick pick = pick_in_entry(recorder, entry, i);
    for (; pick.vertex != NONE; pick.vertex = recorder->terms->next_twin[pick.vertex])
      ledger_pick(ledger, pick);
  }
  // The gain is negative only if it includes the penalty for a vertex that claims to be happy next
  // to a neighbor of another color. Such a line is marked `impossible`.
  return ledger_add(
      ledger,
      (Line){.state = entry / recorder->bag->states[0], .impossible = gain < 0, .gain = gain});
}

static void describe_state(const Recorder *recorder, int32_t state) {
  const Task *task = recorder->terms->task;
  JsonWriter *json = ledger_describe(recorder->ledger);
  json_open_array(json, NULL);
  for (int32_t i = 1; i < recorder->bag->count; i++) {
    Pick pick = pick_in_entry(recorder, state * recorder->bag->states[0], i);
    json_open_object(json, NULL);
    json_open_array(json, "vertices");
    for (int32_t v = pick.vertex; v != NONE; v = recorder->terms->next_twin[v])
      trace_vertex(json, NULL, task, v);
    json_close_array(json);
    trace_color(json, "color", task, pick.color);
    json_boolean(json, "claims", pick.claims);
    json_close_object(json);
  }
  json_close_array(json);
}

// Tells the ledger which edges can break a claim at this step: those from the eliminated vertex to
// the rest of its bag.
static void mark_conflicts(const Recorder *recorder) {
  enum { GOING, STAYING };
  Ledger *ledger = recorder->ledger;
  for (int32_t i = 0; i < recorder->bag->count; i++) {
    int32_t first = recorder->terms->variables[recorder->bag->variable[i]].vertex;
    for (int32_t v = first; v != NONE; v = recorder->terms->next_twin[v])
      ledger->label[v] = i == 0 ? GOING : STAYING;
  }
  ledger->joined[0] = GOING;
  ledger->joined[1] = STAYING;
}

bool record_bag(const Pairwise *terms, const Decomposition *d, const Scope *bag,
                const int64_t *table) {
  Ledger *ledger = terms->task->ledger;
  Recorder recorder = {
      .terms = terms, .d = d, .bag = bag, .ledger = ledger, .step = ledger->step_count};
  for (int32_t step = 0; step < recorder.step; step++) {
    if (reader_of(d, step) == recorder.step)
      list_push(ledger->ctx, &recorder.children, step);
  }
  for (int32_t entry = 0; entry < (int32_t)bag->size; entry++) {
    if (failed(ledger->ctx) || !add_entry(&recorder, entry, table[entry]))
      return false;
  }
  memory_free(ledger->ctx, recorder.children.items);
  int32_t states = (int32_t)bag->size / bag->states[0];
  if (!ledger_close_step(ledger, states))
    return false;
  bool is_shown = recorder.step == ledger->shown;
  if (is_shown)
    mark_conflicts(&recorder);
  bool is_described = is_shown || reader_of(d, recorder.step) == ledger->shown;
  for (int32_t state = 0; state < states && is_described; state++)
    describe_state(&recorder, state);
  return !failed(ledger->ctx);
}

bool record_sum(const Pairwise *terms, const Decomposition *d) {
  const Task *task = terms->task;
  Ledger *ledger = task->ledger;
  int32_t last = d->graph->vertex_count;
  for (int32_t step = 0; step < last; step++) {
    if (reader_of(d, step) == last)
      ledger_source(ledger, ledger_row(ledger, step, 0));
  }
  bool all_are_happy = task->problem == PROBLEM_MHV && task->color_count == 1;
  for (int32_t v = 0; v < task->source->vertex_count; v++) {
    if (terms->variable_of[v] == NONE)
      ledger_pick(
          ledger,
          (Pick){.vertex = v, .color = max32(task->precolor[v], 0), .claims = all_are_happy});
  }
  if (!ledger_add(ledger, (Line){.gain = terms->constant}) || !ledger_close_step(ledger, 1))
    return false;
  json_raw(ledger_describe(ledger), NULL, "[]");
  return !failed(ledger->ctx);
}
