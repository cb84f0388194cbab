#include "solve/ledger/ledger.h"

#include "base/limits.h"
#include "base/numbers.h"
#include "base/sort.h"

static bool too_large(Ledger *ledger) {
  return fail(ledger->ctx, ERROR_LIMIT_EXCEEDED,
              "The tables are too large to show: the limits are %d steps and %d lines in all.",
              MAX_LEDGER_STEPS, MAX_LEDGER_LINES);
}

bool ledger_open(Context *ctx, Ledger *ledger, int32_t vertex_count, int32_t shown) {
  *ledger = (Ledger){.ctx = ctx,
                     .shown = shown,
                     .descriptions.text.ctx = ctx,
                     .label = allocate_filled(ctx, vertex_count, NONE),
                     .joined = {NONE, NONE}};
  return !failed(ctx);
}

bool ledger_expect(Ledger *ledger, int32_t step_count) {
  ledger->shown = min32(ledger->shown, step_count - 1);
  return step_count <= MAX_LEDGER_STEPS || too_large(ledger);
}

bool ledger_source(Ledger *ledger, int32_t line) {
  return list_push(ledger->ctx, &ledger->sources, line);
}

bool ledger_pick(Ledger *ledger, Pick pick) {
  if (!RESERVE(ledger->ctx, ledger->picks, ledger->pick_capacity, ledger->pick_count + 1))
    return false;
  ledger->picks[ledger->pick_count++] = pick;
  return true;
}

bool ledger_add(Ledger *ledger, Line line) {
  if (ledger->line_count == MAX_LEDGER_LINES)
    return too_large(ledger);
  if (failed(ledger->ctx) ||
      !RESERVE(ledger->ctx, ledger->lines, ledger->line_capacity, ledger->line_count + 1))
    return false;
  if (ledger->line_count > 0) {
    const Line *last = &ledger->lines[ledger->line_count - 1];
    line.first_source = last->first_source + last->source_count;
    line.first_pick = last->first_pick + last->pick_count;
  }
  line.source_count = ledger->sources.count - line.first_source;
  line.pick_count = ledger->pick_count - line.first_pick;
  line.step = ledger->step_count;
  line.row = NONE;
  line.value = line.gain;
  for (int32_t i = line.first_source; i < ledger->sources.count; i++)
    line.value += ledger->lines[ledger->sources.items[i]].value;
  ledger->lines[ledger->line_count++] = line;
  return true;
}

static bool put_in_order(Ledger *ledger, const LedgerStep *step) {
  Context *ctx = ledger->ctx;
  uint64_t *keys = ALLOCATE(ctx, uint64_t, step->line_count);
  if (!keys)
    return false;
  for (int32_t i = 0; i < step->line_count; i++)
    keys[i] = ledger->lines[step->first_line + i].order;
  int32_t *sorted = sort_by_key(ctx, keys, step->line_count);
  for (int32_t i = 0; i < step->line_count && !failed(ctx); i++)
    list_push(ctx, &ledger->in_order, step->first_line + sorted[i]);
  memory_free(ctx, sorted);
  memory_free(ctx, keys);
  return !failed(ctx);
}

static void choose_rows(Ledger *ledger, LedgerStep *step) {
  const int32_t *in_order = ledger->in_order.items + step->first_line;
  int32_t *best = ledger->best.items + step->first_state;
  for (int32_t i = 0; i < step->line_count; i++) {
    const Line *line = &ledger->lines[in_order[i]];
    if (line->impossible)
      continue;
    if (best[line->state] == NONE || line->value > ledger->lines[best[line->state]].value)
      best[line->state] = in_order[i];
  }
  for (int32_t i = 0; i < step->line_count; i++) {
    Line *line = &ledger->lines[in_order[i]];
    if (!line->impossible && best[line->state] == in_order[i])
      line->row = step->row_count++;
  }
}

bool ledger_close_step(Ledger *ledger, int32_t state_count) {
  Context *ctx = ledger->ctx;
  LedgerStep step = {.first_line = ledger->in_order.count,
                     .line_count = ledger->line_count - ledger->in_order.count,
                     .first_state = ledger->best.count,
                     .first_description = ledger->description_at.count};
  for (int32_t state = 0; state < state_count && !failed(ctx); state++)
    list_push(ctx, &ledger->best, NONE);
  if (!put_in_order(ledger, &step) ||
      !RESERVE(ctx, ledger->steps, ledger->step_capacity, ledger->step_count + 1))
    return false;
  choose_rows(ledger, &step);
  ledger->steps[ledger->step_count++] = step;
  return true;
}

JsonWriter *ledger_describe(Ledger *ledger) {
  JsonWriter *json = &ledger->descriptions;
  // The JSON descriptions of all states share one buffer, separated by NUL characters.
  text_append(&json->text, "", 1);
  list_push(ledger->ctx, &ledger->description_at, (int32_t)json->text.length);
  json->needs_comma = false;
  return json;
}
