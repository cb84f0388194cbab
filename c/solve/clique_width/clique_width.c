// Dynamic programming over a clique-width expression (k-expression), for both MHV and MHE; rules.h
// holds what differs. It goes bottom-up, and fills a table for each node, with one row for each
// reachable state. A state describes only the live labels, which are those that a later join uses.
// No label is live at the root, so the root has one state, whose value is the optimum.
#include "base/memory.h"
#include "base/numbers.h"
#include "solve/algorithm.h"
#include "solve/clique_width/cost.h"
#include "solve/clique_width/narrate.h"
#include "solve/clique_width/record.h"
#include "solve/ledger/ledger.h"
#include "solve/trace.h"

#include <math.h>

// The run fails if one table grows to this many 32-bit words. Filling that many takes about a
// second.
enum { MAX_TABLE_WORDS = 40000000 };

typedef struct {
  Context *ctx;
  const Expression *expression;
  Rules rules;
  LiveLabels live;
  RowIndex index;
  // The tables of the subexpressions whose parent node has not been reached yet. Entries from index
  // `height` on are unused, but keep their memory for reuse.
  Table *stack;
  int64_t height, capacity, opened;
  Table next;
  int32_t *cell;
  int64_t tried, rejected, states, largest_table;

  // For backtracking: the back pointer (see Origin in table.h) of every row of every node that is
  // an operand of a union. A node's back pointers start at origins_at[node].
  Origin *origins;
  int64_t origin_count, origin_capacity;
  int32_t *origins_at;
  // For each vertex, its choice of color and, in MHV, of whether to be happy in the optimum.
  // rules.h calls this an option.
  int32_t *option;
  bool tracing;
} Program;

static bool too_large(Program *p) {
  // If the tables are being recorded for display (in `ledger`), the error that is already set is
  // kept. The record reaches its size limit long before the tables reach theirs.
  if ((p->rules.task->ledger && failed(p->ctx)) || !recover(p->ctx))
    return false;
  return fail(p->ctx, ERROR_LIMIT_EXCEEDED,
              "With an expression of width %d and %d colors, the tables outgrow the %s; use auto.",
              p->expression->width, p->rules.task->color_count,
              p->ctx->expired ? "time limit" : "time or memory limit");
}

// Enters a row into the table being built. Returns its index there, or NONE on failure or if the
// table has grown too large.
static int32_t offer(Program *p, Row row, bool on_path) {
  int32_t at = table_offer(p->ctx, &p->next, &p->index, row);
  if (on_path)
    p->next.marked = at;
  return (int64_t)p->next.count * (p->next.state_size + 6) < MAX_TABLE_WORDS ? at : NONE;
}

static bool introduce(Program *p, int32_t vertex) {
  for (int32_t option = 0; option < 2 * p->rules.task->color_count; option++) {
    int32_t *cell = p->live.count > 0 ? state_at(&p->next, p->next.count) : p->cell;
    Outcome outcome = {.state = NONE, .gain = p->rules.introduce(&p->rules, vertex, option, cell)};
    if (outcome.gain != NONE) {
      p->tried++;
      bool on_path = p->tracing && option == p->option[vertex];
      outcome.state = offer(p, (Row){outcome.gain, {option, NONE}}, on_path);
      if (outcome.state == NONE || out_of_time(p->ctx, 10 + p->rules.cell_size))
        return false;
    }
    if (p->rules.task->ledger && !record_option(&p->rules, vertex, option, outcome))
      return false;
  }
  return true;
}

static bool merge_operand(const Program *p, int32_t operand, const int32_t *from, int32_t *state) {
  int32_t size = p->rules.cell_size;
  for (int32_t at = 0; at < p->live.operand_count[operand]; at++, from += size) {
    int32_t target = p->live.target[operand][at];
    if (target != NONE && !p->rules.merge(&p->rules, state + (ptrdiff_t)target * size, from))
      return false;
  }
  return true;
}

// Applies the node to row a of the left operand, together with row b of the right operand at a
// union, and enters the result into the table being built.
static bool carry(Program *p, const Table *left, int32_t a, const Table *right, int32_t b,
                  Outcome *outcome) {
  Row row = left->rows[a];
  const int32_t *from = state_at(left, a);
  int32_t *state = state_at(&p->next, p->next.count);
  for (int32_t i = 0; i < p->next.state_size; i++)
    state[i] = 0;
  ptrdiff_t size = p->rules.cell_size;
  int64_t earned = 0;
  if (p->live.joined[0] != NONE)
    earned =
        p->rules.join(&p->rules, from + size * p->live.joined[0], from + size * p->live.joined[1]);
  p->tried++;
  *outcome = (Outcome){.state = NONE, .gain = earned};
  if (earned == NONE || !merge_operand(p, 0, from, state) ||
      (right && !merge_operand(p, 1, state_at(right, b), state))) {
    p->rejected++;
    return true;
  }
  row.value += earned;
  if (right)
    row = (Row){row.value + right->rows[b].value, {a, b}};
  outcome->state = offer(p, row, a == left->marked && (!right || b == right->marked));
  return outcome->state != NONE;
}

static bool save_origins(Program *p, int32_t node, const Table *table) {
  if (p->tracing)
    return true;
  if (!RESERVE(p->ctx, p->origins, p->origin_capacity, p->origin_count + table->count))
    return false;
  p->origins_at[node] = (int32_t)p->origin_count;
  for (int32_t row = 0; row < table->count; row++)
    p->origins[p->origin_count++] = table->rows[row].origin;
  return true;
}

static bool combine(Program *p, const ExpressionNode *node) {
  p->height -= node->kind == NODE_UNION ? 2 : 1;
  const Table *left = &p->stack[p->height];
  const Table *right = node->kind == NODE_UNION ? left + 1 : NULL;
  if (!left)
    return fail(p->ctx, ERROR_INTERNAL, "An operator has no operand. Please report this.");
  int32_t columns = right ? right->count : 1;
  // Gives up at once if trying all pairs of rows would exceed the time limit even at two
  // nanoseconds each.
  if (2e-6 * left->count * columns > p->ctx->time_limit_ms + 1 ||
      (right && !(save_origins(p, node->left, left) && save_origins(p, node->right, right))))
    return false;
  for (int32_t a = 0; a < left->count; a++) {
    for (int32_t b = 0; b < columns; b++) {
      Outcome outcome;
      if (!carry(p, left, a, right, b, &outcome) || out_of_time(p->ctx, 10 + p->next.state_size))
        return false;
      if (p->rules.task->ledger && !record_rows(&p->rules, node, (Origin){a, b}, outcome))
        return false;
    }
  }
  return true;
}

static bool push_table(Program *p) {
  if (!RESERVE(p->ctx, p->stack, p->capacity, p->height + 1))
    return false;
  Table spare = p->height < p->opened ? p->stack[p->height] : (Table){0};
  p->stack[p->height++] = p->next;
  p->opened = max64(p->opened, p->height);
  p->next = spare;
  // Frees a large spare table, since a deep stack could otherwise hold many of them.
  if (p->height < p->opened && p->stack[p->height].state_capacity > 4096)
    table_close(p->ctx, &p->stack[p->height]);
  return true;
}

// Fills the tables of all nodes, bottom-up. `label` is scratch space for the trace, with an entry
// for each vertex.
static bool run(Program *p, int32_t *label) {
  const Task *task = p->rules.task;
  p->height = p->live.height = 0;
  for (int32_t t = 0; t < p->expression->node_count && (!p->tracing || trace_has_room(task)); t++) {
    const ExpressionNode *node = &p->expression->nodes[t];
    p->tried = p->rejected = 0;
    if (!follow_labels(p->ctx, &p->live, t) ||
        !table_open(p->ctx, &p->next, &p->index, p->live.count * p->rules.cell_size) ||
        !(node->kind == NODE_VERTEX ? introduce(p, node->vertex) : combine(p, node)))
      return too_large(p);
    p->states += p->next.count;
    p->largest_table = max64(p->largest_table, p->next.count);
    if (p->tracing)
      narrate_node(&p->rules, &p->live, t, &p->next, p->tried, p->rejected, label);
    if (task->ledger && !record_table(&p->rules, &p->live, t, &p->next))
      return false;
    if (!push_table(p))
      return too_large(p);
  }
  return true;
}

// Backtracks from the root's one row, and sets `p->option` to each vertex's choice in the optimum.
// `origin[t]` is the back pointer of the row chosen at node t; the caller sets the root's.
static void read_options(Program *p, Origin *origin) {
  for (int32_t t = p->expression->node_count - 1; t >= 0; t--) {
    const ExpressionNode *node = &p->expression->nodes[t];
    if (node->kind == NODE_VERTEX) {
      p->option[node->vertex] = origin[t].left;
    } else if (node->kind == NODE_UNION) {
      origin[node->left] = p->origins[p->origins_at[node->left] + origin[t].left];
      origin[node->right] = p->origins[p->origins_at[node->right] + origin[t].right];
    } else {
      origin[node->left] = origin[t];
    }
  }
}

static bool open_program(Context *ctx, const Task *task, bool searches, Program *p) {
  *p = (Program){.ctx = ctx};
  if (!(task->problem == PROBLEM_MHV ? open_vertex_rules : open_edge_rules)(ctx, task, &p->rules))
    return false;
  p->live.expression = p->expression =
      searches ? search_for_expression(ctx, &p->rules) : source_expression(ctx, task->source, NULL);
  p->live.precolor = task->precolor;
  return p->expression != NULL;
}

static bool solve(Context *ctx, const Task *task, Solution *solution) {
  Program p;
  if (!open_program(ctx, task, true, &p))
    return false;
  int32_t nodes = p.expression->node_count;
  p.cell = ALLOCATE(ctx, int32_t, p.rules.cell_size);
  p.origins_at = ALLOCATE(ctx, int32_t, nodes);
  p.option = ALLOCATE(ctx, int32_t, task->source->vertex_count);
  Origin *origin = ALLOCATE(ctx, Origin, nodes);
  if (failed(ctx) || (task->ledger && !ledger_expect(task->ledger, nodes)) || !run(&p, NULL))
    return false;
  Row root = nodes > 0 ? p.stack[0].rows[0] : (Row){0};
  if (nodes > 0)
    origin[nodes - 1] = root.origin;
  read_options(&p, origin);
  solution->value = solution->upper_bound = root.value;
  solution->stats =
      (Stats){.states = p.states, .largest_table = p.largest_table, .width = p.expression->width};
  // The trace marks the rows that the optimum comes from. Those are known only now, so the trace is
  // written in a second run.
  p.tracing = task->trace != NULL;
  if (p.tracing && !run(&p, solution->color))
    return false;
  for (int32_t v = 0; v < task->source->vertex_count; v++)
    solution->color[v] = p.option[v] % task->color_count;
  return true;
}

static bool estimate(Context *ctx, const Task *task, Estimate *out) {
  Program p;
  bool is_given = task->source->expression != NULL;
  if ((!is_given && !may_look_for_structure(ctx, task, out, 3000)) ||
      !open_program(ctx, task, false, &p))
    return false;
  double cost = cost_of_tables(ctx, &p.rules, p.expression, out->cost);
  // An infinite `cost` means that the expression found without a search is too wide. If there is no
  // other estimate to beat, the caller wants to know whether this algorithm applies at all, so this
  // searches for a narrower expression.
  if (isinf(cost) && isinf(out->cost) && !is_given && recover(ctx)) {
    task->source->expression = NULL;
    if (!open_program(ctx, task, true, &p))
      return false;
    cost = cost_of_tables(ctx, &p.rules, p.expression, out->cost);
  }
  if (failed(ctx) || isinf(cost))
    return too_large(&p);
  return estimated(out, cost, "the graph has an expression of width %d", p.expression->width);
}

const Algorithm clique_width_algorithm = {"clique-width", TAKES_MHV | TAKES_MHE, true, estimate,
                                          solve};
