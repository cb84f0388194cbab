// Core-guided MaxSAT. A soft literal costs one happy vertex if it is false. A core is a set of soft
// literals that cannot all be true. The assumptions are the soft literals that a SAT call must make
// true.
#include "solve/soft/cores.h"

#include "base/numbers.h"
#include "solve/soft/encoding.h"

#include <assert.h>

// Describes a soft literal that is true only if at most `failures` of a core's `size` literals are
// false. The core's literals start at index `first` of `members`. A soft literal for a vertex's
// happiness has size 0.
typedef struct {
  int32_t first, size, failures;
  bool is_spent;
} SoftLiteral;

struct Cores {
  Encoding encoding;
  int64_t loss;
  List assumed; // The soft literals that the SAT solver is asked to make true.
  // New soft literals. They move to `assumed` once the SAT solver has satisfied all the literals
  // that are there already.
  List waiting;
  List members;       // The literals of all cores so far, one core after another.
  SoftLiteral *softs; // Indexed by the literal's variable.
  int64_t soft_capacity;
  List core, trial, smaller;
};

static void add_soft_literal(Cores *cores, List *list, Literal literal, SoftLiteral soft) {
  Context *ctx = cores->encoding.search->ctx;
  if (!failed(ctx) && RESERVE(ctx, cores->softs, cores->soft_capacity, literal / 2 + 1) &&
      list_push(ctx, list, literal))
    cores->softs[literal / 2] = soft;
}

Cores *cores_open(SoftSearch *search) {
  Cores *cores = ALLOCATE(search->ctx, Cores, 1);
  if (!cores || !encode(search, &cores->encoding))
    return NULL;
  for (int32_t v = 0; v < search->graph->vertex_count; v++)
    add_soft_literal(cores, &cores->assumed, cores->encoding.happy[v], (SoftLiteral){0});
  return failed(search->ctx) ? NULL : cores;
}

static void allow_one_more_failure(Cores *cores, SoftLiteral soft) {
  Sat *sat = cores->encoding.sat;
  if (++soft.failures >= soft.size)
    return;
  Literal literal = sat_variable(sat, true);
  sat_add_quota(sat, literal, cores->members.items + soft.first, soft.size,
                soft.size - soft.failures);
  add_soft_literal(cores, &cores->waiting, literal, soft);
}

// Core minimization: tries leaving out each literal in turn, with a short SAT call to test whether
// the rest is still a core. A smaller core leaves more literals from which to find further cores.
static void shrink_core(Cores *cores) {
  enum { LARGEST_SHRUNK = 1000, WORK_PER_TRIAL = 150000 };
  SoftSearch *search = cores->encoding.search;
  List *core = &cores->core;
  for (int32_t needed = 0;
       needed < core->count && core->count > 1 && core->count < LARGEST_SHRUNK;) {
    cores->trial.count = 0;
    for (int32_t i = 0; i < core->count; i++) {
      if (i != needed)
        list_push(search->ctx, &cores->trial, core->items[i]);
    }
    Verdict verdict = sat_solve(cores->encoding.sat, &cores->trial, search->work + WORK_PER_TRIAL,
                                &cores->smaller);
    if (verdict != SAT_REFUTED) {
      needed++;
      continue;
    }
    // sat_solve fills `cores->smaller` in the reverse of the order in `cores->trial`. Reversing the
    // new core restores the order.
    List larger = *core;
    *core = cores->smaller;
    cores->smaller = larger;
    list_reverse(core);
  }
}

// Removes a core's literals from the assumptions, and rotates the list to start after the last one
// removed. On a large graph, this keeps the next SAT call from starting with the assumptions that
// it has just satisfied.
static void remove_spent(Cores *cores) {
  List *assumed = &cores->assumed;
  int32_t start = assumed->count;
  while (start > 0 && !cores->softs[assumed->items[start - 1] / 2].is_spent)
    start--;
  cores->trial.count = 0;
  for (int32_t i = 0; i < assumed->count; i++) {
    Literal literal = assumed->items[(start + i) % assumed->count];
    if (!cores->softs[literal / 2].is_spent)
      list_push(cores->encoding.search->ctx, &cores->trial, literal);
  }
  List former = *assumed;
  *assumed = cores->trial;
  cores->trial = former;
}

static void relax_core(Cores *cores) {
  SoftSearch *search = cores->encoding.search;
  const List *core = &cores->core;
  SoftLiteral whole = {.first = cores->members.count, .size = core->count};
  soft_prove_loss(search, ++cores->loss);
  for (int32_t i = 0; i < core->count; i++) {
    SoftLiteral *soft = &cores->softs[core->items[i] / 2];
    assert(!soft->is_spent);
    allow_one_more_failure(cores, *soft);
    cores->softs[core->items[i] / 2].is_spent = true;
    list_push(search->ctx, &cores->members, core->items[i]);
  }
  if (failed(search->ctx))
    return;
  allow_one_more_failure(cores, whole);
  remove_spent(cores);
  soft_must_stop(search, cores->assumed.count);
}

bool cores_advance(Cores *cores, int64_t work) {
  SoftSearch *search = cores->encoding.search;
  int64_t work_limit = search->work + work;
  int64_t loss_before = cores->loss;
  for (Verdict verdict = SAT_FOUND; verdict != SAT_UNKNOWN;) {
    verdict = sat_solve(cores->encoding.sat, &cores->assumed, work_limit, &cores->core);
    if (verdict == SAT_REFUTED) {
      shrink_core(cores);
      relax_core(cores);
    } else if (verdict == SAT_FOUND) {
      offer_found(&cores->encoding);
      while (cores->waiting.count > 0)
        list_push(search->ctx, &cores->assumed, list_pop(&cores->waiting));
    }
  }
  return cores->loss > loss_before;
}
