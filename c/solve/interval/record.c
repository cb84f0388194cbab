// Records the interval dynamic program in the task's ledger, which keeps the tables for display
// (see ledger/ledger.h). layer.c is fast because it skips transitions that cannot be the best. A
// reader should see all transitions, so this file tries every state with every color, and checks
// its best values against the table (layer) that layer.c computed.
#include "solve/interval/record.h"

#include "base/numbers.h"
#include "solve/ledger/ledger.h"
#include "solve/trace.h"

void describe_interval_state(JsonWriter *json, const Task *task, const Layer *layer,
                             int32_t state) {
  int32_t s = layer->open_count;
  int32_t row = state / task->color_count;
  json_integer(json, "happy", row <= s ? row : 0);
  trace_color(json, "color", task, s > 0 ? state % task->color_count : NONE);
  trace_vertex(json, "other", task, row <= s ? NONE : layer->open[row - s - 1]);
}

// What a state becomes when interval v starts in a color.
static Line after_start(const Task *task, const Layer *from, int32_t state, int32_t v,
                        int32_t color) {
  const int32_t *right = task->source->intervals->right;
  int32_t colors = task->color_count;
  int32_t s = from->open_count;
  int32_t row = state / colors;
  int32_t a = state % colors;
  bool one_color = row <= s;
  if (s == 0 || (one_color && color == a))
    return (Line){.state = (row + 1) * colors + color, .gain = 1};
  int32_t farthest = farthest_open(from, right);
  int32_t u = row - s - 1;
  if (color != a && right[v] > right[from->open[farthest]]) {
    u = farthest;
    a = color;
  } else if (color != a && (one_color || right[v] > right[from->open[u]])) {
    u = s;
  }
  return (Line){.state = (s + 2 + u) * colors + a, .gain = one_color ? -row : 0};
}

static Line after_end(const Task *task, const Layer *from, int32_t state, int32_t v) {
  int32_t colors = task->color_count;
  int32_t place = 0;
  while (from->open[place] != v)
    place++;
  if (from->open_count == 1)
    return (Line){.state = 0};
  return (Line){.state = row_after_end(from->open_count, state / colors, place) * colors +
                         state % colors};
}

// Adds a transition (`line`) to the ledger, and links it to the row of `state_before` in the
// previous table. A transition of the first step gets no such link, because there is no previous
// table.
static bool add_line(Ledger *ledger, int32_t state_before, Line line) {
  if (ledger->step_count > 0) {
    int32_t source = ledger_row(ledger, ledger->step_count - 1, state_before);
    line.order = (uint64_t)ledger->lines[source].row;
    ledger_source(ledger, source);
  }
  return ledger_add(ledger, line);
}

static bool add_lines_from(const Task *task, int32_t event, const Layer *from, int32_t state) {
  Ledger *ledger = task->ledger;
  if (event < 0)
    return add_line(ledger, state, after_end(task, from, state, ~event));
  for (int32_t c = 0; c < task->color_count; c++) {
    if (task->precolor[event] != NONE && task->precolor[event] != c)
      continue;
    if (!ledger_pick(ledger, (Pick){.vertex = event, .color = c}) ||
        !add_line(ledger, state, after_start(task, from, state, event, c)))
      return false;
  }
  return true;
}

bool record_endpoint(const Task *task, int32_t rank, const Layer *from, const Layer *to) {
  Ledger *ledger = task->ledger;
  ledger->counts_happy = true;
  int32_t states_before = rank == 0 ? 1 : row_count(from->open_count) * task->color_count;
  for (int32_t state = 0; state < states_before; state++) {
    if (from->value[state] != UNREACHABLE &&
        !add_lines_from(task, task->source->intervals->event[rank], from, state))
      return false;
  }
  int32_t states = row_count(to->open_count) * task->color_count;
  if (!ledger_close_step(ledger, states))
    return false;
  for (int32_t state = 0; state < states; state++) {
    int32_t row = ledger_row(ledger, rank, state);
    if ((row == NONE ? UNREACHABLE : ledger->lines[row].value) != to->value[state])
      return fail(ledger->ctx, ERROR_INTERNAL,
                  "The table shown differs from the algorithm's. Please report this.");
    if (rank == ledger->shown || rank + 1 == ledger->shown) {
      JsonWriter *json = ledger_describe(ledger);
      json_open_object(json, NULL);
      describe_interval_state(json, task, to, state);
      json_close_object(json);
    }
  }
  return !failed(ledger->ctx);
}
