// Writes one table of a dynamic program as JSON. The words are those of ledger.h: a step computes
// one table, a line is one transition, and a row is the best line for a state. A line's sources are
// the earlier rows that it builds on, and its picks are the colors that it gives to vertices.
#include "solve/ledger/write_table.h"

#include "solve/ledger/witness.h"
#include "solve/trace.h"

typedef struct {
  JsonWriter *json;
  const Task *task;
  const Ledger *ledger;
  Witness witness;
} Writer;

// Sets `optimal` on the last step's row and on every line that this row builds on. A line's sources
// are stored before the line, so one backward pass reaches them all.
static void mark_optimal(Ledger *ledger) {
  ledger->lines[ledger_row(ledger, ledger->step_count - 1, 0)].optimal = true;
  for (int32_t at = ledger->line_count - 1; at >= 0; at--) {
    const Line *line = &ledger->lines[at];
    for (int32_t i = 0; line->optimal && i < line->source_count; i++)
      ledger->lines[ledger->sources.items[line->first_source + i]].optimal = true;
  }
}

static void write_state(const Writer *writer, const Line *line) {
  const Ledger *ledger = writer->ledger;
  if (line->state == NONE) {
    json_raw(writer->json, "state", "null");
    return;
  }
  int32_t number = ledger->steps[line->step].first_description + line->state;
  json_raw(writer->json, "state",
           ledger->descriptions.text.chars + ledger->description_at.items[number]);
}

static void write_place(const Writer *writer, const Line *row) {
  JsonWriter *json = writer->json;
  json_integer(json, "step", row->step);
  json_integer(json, "row", row->row);
  json_amount(json, "value", writer->task, row->value);
}

static void write_picks(const Writer *writer, const Line *line) {
  JsonWriter *json = writer->json;
  json_open_array(json, "picks");
  for (int32_t i = 0; i < line->pick_count; i++) {
    Pick pick = writer->ledger->picks[line->first_pick + i];
    if (pick.assumed)
      continue;
    json_open_object(json, NULL);
    trace_vertex(json, "vertex", writer->task, pick.vertex);
    trace_color(json, "color", writer->task, pick.color);
    json_boolean(json, "claims", pick.claims);
    json_close_object(json);
  }
  json_close_array(json);
}

static void write_sources(const Writer *writer, const Line *line) {
  const Ledger *ledger = writer->ledger;
  json_open_array(writer->json, "from");
  for (int32_t i = 0; i < line->source_count; i++) {
    const Line *source = &ledger->lines[ledger->sources.items[line->first_source + i]];
    json_open_object(writer->json, NULL);
    write_place(writer, source);
    write_state(writer, source);
    json_close_object(writer->json);
  }
  json_close_array(writer->json);
}

static void write_witness(const Writer *writer) {
  JsonWriter *json = writer->json;
  const Source *source = writer->task->source;
  json_open_object(json, "coloring");
  for (int32_t v = 0; v < source->vertex_count; v++) {
    if (writer->witness.color[v] != NONE)
      trace_color(json, name_of(&source->names, v), writer->task, writer->witness.color[v]);
  }
  json_close_object(json);
  json_open_array(json, "counted");
  for (int32_t v = 0; v < source->vertex_count; v++) {
    if (writer->witness.counted[v])
      trace_vertex(json, NULL, writer->task, v);
  }
  json_close_array(json);
}

static bool write_fate(const Writer *writer, const Line *line) {
  JsonWriter *json = writer->json;
  const Ledger *ledger = writer->ledger;
  if (line->impossible) {
    int32_t pair[2];
    if (!find_conflict(&writer->witness, pair))
      return false;
    json_string(json, "fate", ledger->joined[0] == NONE ? "clash" : "broken");
    json_open_array(json, "conflict");
    trace_vertex(json, NULL, writer->task, pair[0]);
    trace_vertex(json, NULL, writer->task, pair[1]);
    json_close_array(json);
    return true;
  }
  json_string(json, "fate", line->row == NONE ? "beaten" : "kept");
  json_amount(json, "gain", writer->task, line->gain);
  json_amount(json, "value", writer->task, line->value);
  if (line->row != NONE) {
    json_integer(json, "row", line->row);
    return true;
  }
  json_open_object(json, "by");
  write_place(writer, &ledger->lines[ledger_row(ledger, line->step, line->state)]);
  json_close_object(json);
  return true;
}

static bool write_line(Writer *writer, const Line *line) {
  json_open_object(writer->json, NULL);
  if (!find_witness(&writer->witness, line) || !write_fate(writer, line))
    return false;
  json_boolean(writer->json, "optimal", line->optimal);
  write_state(writer, line);
  write_sources(writer, line);
  write_picks(writer, line);
  write_witness(writer);
  json_close_object(writer->json);
  return in_time(writer->ledger->ctx, writer->task->source->vertex_count, "writing the table");
}

static bool write_lines(Writer *writer, LineChoice choice) {
  const Ledger *ledger = writer->ledger;
  const LedgerStep *step = &ledger->steps[ledger->shown];
  int32_t written = 0;
  int32_t impossible = 0;
  json_open_array(writer->json, "lines");
  for (int32_t i = 0; i < step->line_count; i++) {
    const Line *line = &ledger->lines[ledger->in_order.items[step->first_line + i]];
    bool is_row = line->row != NONE;
    bool has_room = written < choice.max_lines && (is_row || choice.with_removed);
    bool is_asked_for = line->optimal || (is_row && line->row == choice.row);
    impossible += line->impossible;
    written += has_room;
    if ((has_room || is_asked_for) && !write_line(writer, line))
      return false;
  }
  json_close_array(writer->json);
  json_open_object(writer->json, "counts");
  json_integer(writer->json, "lines", step->line_count);
  json_integer(writer->json, "kept", step->row_count);
  json_integer(writer->json, "impossible", impossible);
  json_integer(writer->json, "beaten", step->line_count - step->row_count - impossible);
  json_close_object(writer->json);
  return true;
}

// Writes, for each step, the row that the optimum comes from, with its picks and the steps of its
// sources.
static void write_path(const Writer *writer) {
  const Ledger *ledger = writer->ledger;
  JsonWriter *json = writer->json;
  json_open_array(json, "path");
  for (const Line *line = ledger->lines; line < ledger->lines + ledger->line_count; line++) {
    if (!line->optimal)
      continue;
    json_open_object(json, NULL);
    write_place(writer, line);
    json_open_array(json, "reads");
    for (int32_t i = 0; i < line->source_count; i++)
      json_integer(json, NULL, ledger->lines[ledger->sources.items[line->first_source + i]].step);
    json_close_array(json);
    write_picks(writer, line);
    json_close_object(json);
  }
  json_close_array(json);
}

bool write_table(JsonWriter *json, const Task *task, Ledger *ledger, LineChoice choice) {
  Writer writer = {.json = json, .task = task, .ledger = ledger};
  if (!witness_open(&writer.witness, task, ledger))
    return false;
  mark_optimal(ledger);
  json_integer(json, "step", ledger->shown);
  write_path(&writer);
  return write_lines(&writer, choice);
}
