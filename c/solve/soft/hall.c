// An uncolored vertex can take only one color, so colored vertices of different colors compete for
// their uncolored neighbors. hall.h states the resulting condition.
#include "solve/soft/hall.h"

#include "base/numbers.h"

// A colored vertex that may be happy, but needs `lack` more neighbors of its color for that.
typedef struct {
  Bits candidates;
  int32_t lack, color;
  bool must_be_happy;
} Demand;

// A lower bound on how many vertices of `pool` are needed to meet the demands, which are sorted by
// color. A demand without `must_be_happy` is optional: its vertex may be left unhappy, as up to
// `spare` more vertices may. Those vertices have at most `spare` colors, so the bound ignores all
// optional demands in the `spare` colors where that lowers it most.
static int32_t least_taken(const Demand *demands, int32_t count, Bits pool, int32_t spare) {
  // saving[i] counts the colors that would need i fewer vertices of `pool` if their demands without
  // `must_be_happy` were ignored.
  uint8_t saving[MAX_BITS] = {0};
  int32_t total = 0;
  int32_t most_saved = 0;
  for (int32_t i = 0; i < count;) {
    int32_t by_any = 0;
    int32_t by_happy = 0;
    for (int32_t color = demands[i].color; i < count && demands[i].color == color; i++) {
      int32_t taken = demands[i].lack - size_of(demands[i].candidates & ~pool);
      by_any = max32(by_any, taken);
      by_happy = max32(by_happy, demands[i].must_be_happy ? taken : 0);
    }
    total += by_any;
    saving[by_any - by_happy]++;
    most_saved = max32(most_saved, by_any - by_happy);
  }
  for (int32_t saved = most_saved; saved > 0; saved--) {
    int32_t used = min32(spare, saving[saved]);
    total -= used * saved;
    spare -= used;
  }
  return total;
}

bool meets_hall_condition(Constraints *constraints, const Node *node) {
  Demand demands[MAX_BITS];
  int32_t count = 0;
  for (int32_t c = 0; c < constraints->color_count; c++) {
    Bits members = members_of(node, c);
    for (Bits rest = members & ~node->unhappy; rest; rest &= rest - 1) {
      int32_t v = lowest(rest);
      demands[count] = (Demand){candidates_of(constraints, node, v, c),
                                lack_of(constraints, v, members), c, node->happy & bit(v)};
      count += demands[count].lack > 0;
    }
  }
  constraints->work += 2 * (int64_t)count * count;
  for (int32_t i = 0; i < count; i++) {
    Bits pool = demands[i].candidates;
    if (least_taken(demands, count, pool, spare_of(constraints, node)) > size_of(pool))
      return false;
  }
  return true;
}
