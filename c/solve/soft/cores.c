#include "solve/soft/cores.h"

#include "base/numbers.h"
#include "solve/soft/encoding.h"

// The wish that at most `failures` of a core's literals are false. A vertex's wish has no core.
typedef struct {
  int32_t first, size, failures;
  bool is_spent;
} Wish;

struct Cores {
  Encoding encoding;
  int64_t loss;
  List assumed; // The literals of the wishes that are in force.
  List waiting; // Those that come into force once the others can all hold.
  List members; // Of all the cores, one after another.
  Wish *wishes; // By variable.
  int64_t wish_capacity;
  List core, trial, smaller;
};

static void add_wish(Cores *cores, List *list, Literal literal, Wish wish) {
  Context *ctx = cores->encoding.search->ctx;
  if (!failed(ctx) && RESERVE(ctx, cores->wishes, cores->wish_capacity, literal / 2 + 1) &&
      list_push(ctx, list, literal))
    cores->wishes[literal / 2] = wish;
}

Cores *cores_open(SoftSearch *search) {
  Cores *cores = ALLOCATE(search->ctx, Cores, 1);
  if (!cores || !encode(search, &cores->encoding))
    return NULL;
  for (int32_t v = 0; v < search->graph->vertex_count; v++)
    add_wish(cores, &cores->assumed, cores->encoding.happy[v], (Wish){0});
  return failed(search->ctx) ? NULL : cores;
}

static void allow_one_more_failure(Cores *cores, Wish wish) {
  Sat *sat = cores->encoding.sat;
  if (++wish.failures >= wish.size)
    return;
  Literal literal = sat_variable(sat, true);
  sat_add_quota(sat, literal, cores->members.items + wish.first, wish.size,
                wish.size - wish.failures);
  add_wish(cores, &cores->waiting, literal, wish);
}

// Tries the core without each of its wishes, briefly. A smaller core leaves more for the next ones.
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
    // The smaller core lists its wishes in the reverse of the trial's order.
    List larger = *core;
    *core = cores->smaller;
    cores->smaller = larger;
    list_reverse(core);
  }
}

// The next search starts after the core's last wish, so on a large graph it does not pass all the
// wishes that have just held.
static void remove_spent(Cores *cores) {
  List *assumed = &cores->assumed;
  int32_t start = assumed->count;
  while (start > 0 && !cores->wishes[assumed->items[start - 1] / 2].is_spent)
    start--;
  cores->trial.count = 0;
  for (int32_t i = 0; i < assumed->count; i++) {
    Literal literal = assumed->items[(start + i) % assumed->count];
    if (!cores->wishes[literal / 2].is_spent)
      list_push(cores->encoding.search->ctx, &cores->trial, literal);
  }
  List former = *assumed;
  *assumed = cores->trial;
  cores->trial = former;
}

static void relax_core(Cores *cores) {
  SoftSearch *search = cores->encoding.search;
  const List *core = &cores->core;
  Wish whole = {.first = cores->members.count, .size = core->count};
  soft_prove_loss(search, ++cores->loss);
  for (int32_t i = 0; i < core->count; i++) {
    Wish *wish = &cores->wishes[core->items[i] / 2];
    allow_one_more_failure(cores, *wish);
    cores->wishes[core->items[i] / 2].is_spent = true;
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
