// The maximum-flow algorithm of Boykov and Kolmogorov (2004). One search tree grows from the source
// and one from the sink. Where they touch there is an augmenting path. Augmenting saturates some
// tree arcs, and the nodes below those arcs become orphans. The trees are then repaired instead of
// rebuilt, which makes the algorithm fast on grids and meshes.
#include "graph/flow.h"

#include "base/memory.h"
#include "base/numbers.h"

#include <assert.h>

// Special values of `parent_arc`: TERMINAL for a child of the source or sink, ORPHAN for a node
// that has lost its parent, and NONE for a node in neither tree. UNROOTED is the depth of a node
// below an orphan.
enum { TERMINAL = -2, ORPHAN = -3, UNROOTED = INT32_MAX };

// Most of the time goes to walking up the trees. So a node is kept to 16 bytes, and stores its
// parent as well as the arc to it, which saves one memory access at each step.
typedef struct {
  int32_t parent_arc; // The arc from this node to its parent.
  int32_t parent;
  int32_t checked_at;
  // The node's depth in its tree, as known when Forest.augmentations was equal to `checked_at`.
  uint32_t depth : 30;
  uint32_t in_sink_tree : 1, is_active : 1;
} TreeNode;

// A queue in a ring buffer. A node is never in it twice.
typedef struct {
  int32_t *items;
  int32_t front, count, capacity;
} Queue;

typedef struct {
  Network *network;
  TreeNode *nodes;
  Queue active;  // Nodes that may have a neighbor outside their tree.
  Queue cut_off; // A stack of the orphans whose parent arc has just been saturated.
  // Orphans waiting for a new parent, all from the subtree of one node of `cut_off`.
  Queue orphans;
  int32_t augmentations;
  int64_t work;
} Forest;

bool network_open(Context *ctx, Network *network, int32_t max_nodes, int32_t max_links) {
  *network = (Network){.first_arc = allocate_filled(ctx, max_nodes, NONE),
                       .arcs = ALLOCATE(ctx, Arc, 2 * (int64_t)max_links),
                       .supply = ALLOCATE(ctx, int64_t, max_nodes)};
  return !failed(ctx);
}

static void add_arc(Network *network, int32_t from, int32_t to, int64_t capacity) {
  network->arcs[network->arc_count] = (Arc){to, network->first_arc[from], capacity};
  network->first_arc[from] = network->arc_count++;
}

void network_link(Network *network, int32_t from, int32_t to, int64_t forward, int64_t backward) {
  add_arc(network, from, to, forward);
  add_arc(network, to, from, backward);
}

static void enqueue(Queue *queue, int32_t node) {
  assert(queue->count < queue->capacity);
  int32_t at = queue->front + queue->count++;
  queue->items[at < queue->capacity ? at : at - queue->capacity] = node;
}

static int32_t dequeue(Queue *queue) {
  int32_t node = queue->items[queue->front];
  queue->front = queue->front + 1 < queue->capacity ? queue->front + 1 : 0;
  queue->count--;
  return node;
}

static void activate(Forest *forest, int32_t v) {
  if (!forest->nodes[v].is_active)
    enqueue(&forest->active, v);
  forest->nodes[v].is_active = true;
}

static void make_orphan(Forest *forest, Queue *queue, int32_t v) {
  forest->nodes[v].parent_arc = ORPHAN;
  enqueue(queue, v);
}

// Given the arc from a child to its parent, returns the arc that carries flow between the two: the
// same arc in the sink's tree, and its reverse in the source's tree.
static inline int32_t along_flow(int32_t parent_arc, bool in_sink_tree) {
  return in_sink_tree ? parent_arc : parent_arc ^ 1;
}

// The growth stage: adds to v's tree the neighbors of v that are in neither tree. Returns a
// residual arc from the source's tree to the sink's as soon as it finds one, or else NONE.
static int32_t grow(Forest *forest, int32_t v) {
  const Arc *arcs = forest->network->arcs;
  const TreeNode own = forest->nodes[v];
  for (int32_t a = forest->network->first_arc[v]; a != NONE; a = arcs[a].next, forest->work++) {
    int32_t flowing = along_flow(a ^ 1, own.in_sink_tree);
    if (arcs[flowing].residual == 0)
      continue;
    TreeNode *other = &forest->nodes[arcs[a].head];
    if (other->parent_arc == NONE) {
      other->in_sink_tree = own.in_sink_tree;
      activate(forest, arcs[a].head);
    } else if (other->in_sink_tree != own.in_sink_tree) {
      return flowing;
    } else if (other->checked_at > own.checked_at || other->depth <= own.depth) {
      // The neighbor keeps its parent: a path through v is not known to be shorter.
      continue;
    }
    other->parent_arc = a ^ 1;
    other->parent = v;
    other->depth = own.depth + 1;
    other->checked_at = own.checked_at;
  }
  return NONE;
}

// The most that can flow along the tree path between v and its tree's root (the source or sink).
static int64_t residual_to_terminal(Forest *forest, int32_t v) {
  const Arc *arcs = forest->network->arcs;
  bool in_sink_tree = forest->nodes[v].in_sink_tree;
  int64_t residual = INT64_MAX;
  for (int32_t a; (a = forest->nodes[v].parent_arc) != TERMINAL;
       v = forest->nodes[v].parent, forest->work++)
    residual = min64(residual, arcs[along_flow(a, in_sink_tree)].residual);
  return min64(residual, in_sink_tree ? -forest->network->supply[v] : forest->network->supply[v]);
}

static void push(Arc *arcs, int32_t a, int64_t amount) {
  assert(amount > 0 && amount <= arcs[a].residual);
  arcs[a].residual -= amount;
  arcs[a ^ 1].residual += amount;
}

static void push_to_terminal(Forest *forest, int32_t v, int64_t amount) {
  Network *network = forest->network;
  bool in_sink_tree = forest->nodes[v].in_sink_tree;
  for (int32_t a; (a = forest->nodes[v].parent_arc) != TERMINAL; v = forest->nodes[v].parent) {
    push(network->arcs, along_flow(a, in_sink_tree), amount);
    if (network->arcs[along_flow(a, in_sink_tree)].residual == 0)
      make_orphan(forest, &forest->cut_off, v);
  }
  network->supply[v] += in_sink_tree ? amount : -amount;
  if (network->supply[v] == 0)
    make_orphan(forest, &forest->cut_off, v);
}

static void augment(Forest *forest, int32_t bridge) {
  Arc *arcs = forest->network->arcs;
  int32_t tail = arcs[bridge ^ 1].head;
  int32_t head = arcs[bridge].head;
  int64_t amount = min64(arcs[bridge].residual, residual_to_terminal(forest, tail));
  amount = min64(amount, residual_to_terminal(forest, head));
  push(arcs, bridge, amount);
  push_to_terminal(forest, tail, amount);
  push_to_terminal(forest, head, amount);
  forest->augmentations++;
}

// Returns the depth of a node, or UNROOTED if it lies below an orphan. Caches the depths of the
// nodes on the way up, so that no path to a terminal is walked twice after one augmentation.
static int32_t true_depth(Forest *forest, int32_t start) {
  TreeNode *nodes = forest->nodes;
  int32_t depth = 0;
  int32_t v = start;
  for (; nodes[v].checked_at != forest->augmentations && nodes[v].parent_arc >= 0; depth++)
    v = nodes[v].parent;
  forest->work += depth;
  if (nodes[v].parent_arc == ORPHAN)
    return UNROOTED;
  if (nodes[v].parent_arc == TERMINAL) {
    nodes[v].depth = 1;
    nodes[v].checked_at = forest->augmentations;
  }
  depth += nodes[v].depth;
  for (int32_t u = start, left = depth; u != v; u = nodes[u].parent) {
    nodes[u].depth = left--;
    nodes[u].checked_at = forest->augmentations;
  }
  return depth;
}

static inline bool in_same_tree(const TreeNode *own, const TreeNode *other) {
  return other->parent_arc != NONE && other->in_sink_tree == own->in_sink_tree;
}

// Gives the orphan v a new parent: a neighbor in the same tree that is still connected to the
// tree's root, and whose arc with v can carry more flow. Picks the one nearest to the root. Returns
// false if there is none.
static bool adopt(Forest *forest, int32_t v) {
  const Arc *arcs = forest->network->arcs;
  TreeNode *own = &forest->nodes[v];
  int32_t best = NONE;
  int32_t least = UNROOTED;
  for (int32_t a = forest->network->first_arc[v]; a != NONE; a = arcs[a].next, forest->work++) {
    if (arcs[along_flow(a, own->in_sink_tree)].residual == 0 ||
        !in_same_tree(own, &forest->nodes[arcs[a].head]))
      continue;
    int32_t depth = true_depth(forest, arcs[a].head);
    if (depth < least) {
      least = depth;
      best = a;
    }
  }
  if (best == NONE)
    return false;
  own->parent_arc = best;
  own->parent = arcs[best].head;
  own->depth = least + 1;
  own->checked_at = forest->augmentations;
  return true;
}

// Takes the orphan v out of its tree. The children of v become orphans. Neighbors from which the
// tree could grow back to v join the `active` queue.
static void set_free(Forest *forest, int32_t v) {
  const Arc *arcs = forest->network->arcs;
  TreeNode *own = &forest->nodes[v];
  for (int32_t a = forest->network->first_arc[v]; a != NONE; a = arcs[a].next) {
    const TreeNode *other = &forest->nodes[arcs[a].head];
    if (!in_same_tree(own, other))
      continue;
    if (arcs[along_flow(a, own->in_sink_tree)].residual > 0)
      activate(forest, arcs[a].head);
    if (other->parent_arc == (a ^ 1))
      make_orphan(forest, &forest->orphans, arcs[a].head);
  }
  own->parent_arc = NONE;
}

// The adoption stage. It repairs one detached subtree at a time, starting nearest to the terminals,
// because an orphan can find a parent in such a subtree only after that subtree has been repaired.
static void mend_trees(Forest *forest) {
  while (forest->cut_off.count > 0) {
    enqueue(&forest->orphans, forest->cut_off.items[--forest->cut_off.count]);
    while (forest->orphans.count > 0) {
      int32_t orphan = dequeue(&forest->orphans);
      if (!adopt(forest, orphan))
        set_free(forest, orphan);
    }
  }
}

// Grows v's tree from v, and augments along each path found, until v has no residual arc with the
// other tree. Returns false when time runs out. This function is not inlined, because a browser
// switches a WebAssembly function to its optimized code only between calls.
__attribute__((noinline)) static bool exhaust(Context *ctx, Forest *forest, int32_t v) {
  for (;;) {
    int32_t bridge = forest->nodes[v].parent_arc == NONE ? NONE : grow(forest, v);
    if (out_of_time(ctx, forest->work + 1))
      return false;
    forest->work = 0;
    if (bridge == NONE)
      return true;
    augment(forest, bridge);
    mend_trees(forest);
  }
}

bool network_cut(Context *ctx, Network *network, bool *on_sink_side) {
  MemoryMark mark = memory_mark(ctx);
  int32_t n = network->node_count;
  Forest forest = {.network = network,
                   .nodes = ALLOCATE(ctx, TreeNode, n),
                   .active = {.items = ALLOCATE(ctx, int32_t, n), .capacity = n},
                   .cut_off = {.items = ALLOCATE(ctx, int32_t, n), .capacity = n},
                   .orphans = {.items = ALLOCATE(ctx, int32_t, n), .capacity = n}};
  if (failed(ctx))
    return false;
  for (int32_t v = 0; v < n; v++) {
    int64_t supply = network->supply[v];
    forest.nodes[v] = (TreeNode){
        .parent_arc = supply == 0 ? NONE : TERMINAL, .depth = 1, .in_sink_tree = supply < 0};
    if (supply != 0)
      activate(&forest, v);
  }
  bool finished = !out_of_time(ctx, n);
  while (finished && forest.active.count > 0) {
    int32_t v = dequeue(&forest.active);
    forest.nodes[v].is_active = false;
    finished = exhaust(ctx, &forest, v);
  }
  for (int32_t v = 0; v < n; v++)
    on_sink_side[v] = forest.nodes[v].parent_arc != NONE && forest.nodes[v].in_sink_tree;
  memory_release(ctx, mark);
  return finished;
}
