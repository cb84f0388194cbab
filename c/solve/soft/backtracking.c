// A class is the set of vertices of one color. A free vertex is one that is not precolored. A class
// is capped once branch_on_smallest has supposed that it is a smallest class, and has limited its
// size.
#include "solve/soft/backtracking.h"

#include "base/memory.h"
#include "base/numbers.h"
#include "solve/baseline.h"
#include "solve/soft/hall.h"

#include <assert.h>
#include <string.h>

// The unexplored search nodes are kept on a stack. Branching turns the top node into its second
// child, and pushes the first child on top of that.
struct Backtracking {
  SoftSearch *search;
  Constraints constraints;
  // twins[v] holds v, and each vertex u that has the same neighbors as v apart from u and v.
  Bits twins[MAX_BITS];
  char *stack;
  size_t node_size;
  int32_t depth, most_depth;
};

static Node *node_at(const Backtracking *tree, int32_t depth) {
  return (Node *)(tree->stack + (size_t)depth * tree->node_size);
}

Backtracking *backtracking_open(SoftSearch *search) {
  int32_t n = search->graph->vertex_count;
  int32_t colors = search->task->color_count;
  assert(n <= MOST_BACKTRACKED_VERTICES);
  Backtracking *tree = ALLOCATE(search->ctx, Backtracking, 1);
  if (!tree)
    return NULL;
  tree->search = search;
  tree->constraints = (Constraints){bit_graph_of(search->graph), search->need, colors, 0, 0};
  tree->node_size = sizeof(Node) + (size_t)colors * sizeof(ColorClass);
  // Only a first child deepens the stack. It makes a vertex happy, colors a vertex, closes a class
  // to free vertices, or caps a class's size. Along one path, each of these happens at most once to
  // a vertex or class.
  tree->most_depth = 1 + 2 * n + 2 * colors;
  tree->stack = memory_allocate(search->ctx, tree->most_depth, tree->node_size);
  const Bits *neighbors = tree->constraints.graph.neighbors;
  for (int32_t v = 0; v < n; v++) {
    for (int32_t u = 0; u < n; u++) {
      if (is_subset(neighbors[u] ^ neighbors[v], bit(u) | bit(v)))
        tree->twins[v] |= bit(u);
    }
  }
  return tree->stack ? tree : NULL;
}

static void start_over(Backtracking *tree, int32_t allowance) {
  const Task *task = tree->search->task;
  int32_t n = tree->search->graph->vertex_count;
  Node *root = node_at(tree, 0);
  *root = (Node){.last_capped = NONE};
  for (int32_t c = 0; c < task->color_count; c++) {
    ColorClass class = {.most = n};
    for (int32_t v = 0; v < n; v++) {
      class.possible |= task->precolor[v] == NONE || task->precolor[v] == c ? bit(v) : 0;
      class.precolored += task->precolor[v] == c;
    }
    class.hopeful = class.possible;
    root->classes[c] = class;
  }
  tree->constraints.allowance = allowance;
  tree->depth = 1;
}

static Node *push_copy(Backtracking *tree, const Node *node) {
  assert(tree->depth < tree->most_depth);
  return memcpy(node_at(tree, tree->depth++), node, tree->node_size);
}

// Returns the vertices in `twins[v]` that have the same possible colors and the same known
// happiness as v. Swapping one of them with v maps the node's colorings to themselves. So whatever
// the first child tries for v, the second child may rule out for all these twins (orbital
// branching).
static Bits orbit_of(const Backtracking *tree, const Node *node, int32_t v) {
  Bits orbit = tree->twins[v];
  orbit &= node->happy & bit(v) ? node->happy : ~node->happy;
  orbit &= node->unhappy & bit(v) ? node->unhappy : ~node->unhappy;
  for (int32_t c = 0; c < tree->constraints.color_count; c++) {
    Bits possible = node->classes[c].possible;
    orbit &= possible & bit(v) ? possible : ~possible;
  }
  return orbit;
}

static void branch_on_happiness(Backtracking *tree, Node *node, int32_t v) {
  push_copy(tree, node)->happy |= bit(v);
  node->unhappy |= orbit_of(tree, node, v);
}

static void branch_on_color(Backtracking *tree, Node *node, int32_t v, int32_t color) {
  assert(node->classes[color].possible & ~node->colored & bit(v));
  assign_color(&tree->constraints, push_copy(tree, node), bit(v), color);
  node->classes[color].possible &= ~orbit_of(tree, node, v);
}

// Branches on whether the class has at most `most` vertices. Returns the child in which it does.
static Node *branch_on_size(Backtracking *tree, Node *node, int32_t color, int32_t most) {
  assert(node->classes[color].least <= most && most < node->classes[color].most);
  Node *small = push_copy(tree, node);
  small->classes[color].most = most;
  node->classes[color].least = most + 1;
  return small;
}

// Branches on whether a color is given to any free vertex. Returns false if that is already decided
// for every color.
static bool branch_on_use(Backtracking *tree, Node *node) {
  for (int32_t c = 0; c < tree->constraints.color_count; c++) {
    const ColorClass *class = &node->classes[c];
    if (class->least == class->precolored && class->most > class->precolored) {
      branch_on_size(tree, node, c, class->precolored);
      return true;
    }
  }
  return false;
}

// Finds the least `level` for which the uncapped classes cannot all have more than `level` vertices
// (the pigeonhole principle), and branches on whether one chosen class has at most that many. The
// vertices of a small class are hard to make happy, so that branch is soon refuted. Returns false
// if there is no such level, or if fewer than two uncapped classes can still grow.
static bool branch_on_smallest(Backtracking *tree, Node *node) {
  int32_t n = tree->search->graph->vertex_count;
  for (int32_t level = 0; level < n; level++) {
    int32_t total = 0;
    int32_t growing = 0;
    int32_t chosen = NONE;
    for (int32_t c = 0; c < tree->constraints.color_count; c++) {
      const ColorClass *class = &node->classes[c];
      bool rises = !class->is_capped && class->least <= level;
      growing += !class->is_capped && class->least < class->most;
      total += rises ? min32(class->most, level + 1) : class->least;
      if (rises && class->most > level &&
          (chosen == NONE || class->least > node->classes[chosen].least))
        chosen = c;
    }
    if (growing < 2)
      return false;
    if (total > n && chosen != NONE) {
      Node *small = branch_on_size(tree, node, chosen, level);
      small->classes[chosen].is_capped = true;
      small->last_capped = chosen;
      return true;
    }
  }
  return false;
}

// Looks at the vertices that have a color in [first, end), may be happy, and still have too few
// matching neighbors. Chooses the vertex with the fewest candidates (uncolored neighbors that may
// take its color) beyond the number that it needs, and branches on whether that vertex is happy. If
// it must be happy, branches instead on whether one of its candidates takes its color.
static bool branch_on_lack(Backtracking *tree, Node *node, int32_t first, int32_t end) {
  const Constraints *constraints = &tree->constraints;
  int32_t chosen = NONE;
  int32_t color = NONE;
  int32_t least_slack = MAX_BITS;
  for (int32_t c = first; c < end; c++) {
    Bits members = members_of(node, c);
    for (Bits rest = members & ~node->unhappy; rest; rest &= rest - 1) {
      int32_t v = lowest(rest);
      int32_t lack = lack_of(constraints, v, members);
      int32_t slack = size_of(candidates_of(constraints, node, v, c)) - lack;
      if (lack > 0 && slack < least_slack) {
        least_slack = slack;
        chosen = v;
        color = c;
      }
    }
  }
  if (chosen == NONE)
    return false;
  if (node->happy & bit(chosen))
    branch_on_color(tree, node, lowest(candidates_of(constraints, node, chosen, color)), color);
  else
    branch_on_happiness(tree, node, chosen);
  return true;
}

static bool branch_on_uncolored(Backtracking *tree, Node *node) {
  Bits rest = tree->constraints.graph.all & ~node->colored & ~node->unhappy;
  if (!rest)
    return false;
  int32_t v = lowest(rest);
  int32_t color = 0;
  while (!(node->classes[color].possible & bit(v)))
    color++;
  if (node->happy & bit(v))
    branch_on_color(tree, node, v, color);
  else
    branch_on_happiness(tree, node, v);
  return true;
}

// Branches by the first rule that applies. Returns false at a leaf, where every vertex is either
// known to be unhappy, or is colored and has enough matching neighbors.
static bool branch(Backtracking *tree, Node *node) {
  int32_t capped = node->last_capped;
  return (capped != NONE && branch_on_lack(tree, node, capped, capped + 1)) ||
         branch_on_use(tree, node) || branch_on_smallest(tree, node) ||
         branch_on_lack(tree, node, 0, tree->constraints.color_count) ||
         branch_on_uncolored(tree, node);
}

// Keeps the leaf's coloring if it is the best so far. A vertex that is still uncolored takes any of
// its possible colors.
static void offer_leaf(Backtracking *tree, const Node *leaf) {
  SoftSearch *search = tree->search;
  int32_t color[MAX_BITS];
  for (int32_t c = 0; c < tree->constraints.color_count; c++) {
    for (Bits rest = leaf->classes[c].possible; rest; rest &= rest - 1)
      color[lowest(rest)] = c;
  }
  Solution found = {.color = color};
  if (score_solution(search->ctx, search->task, &found)) {
    assert(found.value >= search->solution->upper_bound);
    soft_offer(search, color, found.value);
  }
}

void backtracking_advance(Backtracking *tree, int64_t work) {
  SoftSearch *search = tree->search;
  Constraints *constraints = &tree->constraints;
  int64_t limit = search->work + work;
  for (constraints->work = 0; !soft_must_stop(search, constraints->work) && search->work < limit;) {
    constraints->work = 10;
    int32_t allowance = search->graph->vertex_count - (int32_t)search->solution->upper_bound;
    if (tree->depth == 0 || allowance != constraints->allowance)
      start_over(tree, allowance);
    Node *node = node_at(tree, tree->depth - 1);
    search->solution->stats.nodes++;
    if (!propagate_domains(constraints, node) || !meets_hall_condition(constraints, node)) {
      if (--tree->depth == 0)
        soft_prove_loss(search, allowance + 1);
    } else if (!branch(tree, node)) {
      offer_leaf(tree, node);
    }
  }
}
