#include "structure/width/bit_graph.h"

#include "base/numbers.h"

#include <assert.h>

BitGraph bit_graph_of(const Graph *graph) {
  assert(graph->vertex_count <= MAX_BITS);
  BitGraph bits = {0};
  for (int32_t v = 0; v < graph->vertex_count; v++) {
    bits.all |= bit(v);
    for (int32_t i = graph->start[v]; i < graph->start[v + 1]; i++)
      bits.neighbors[v] |= bit(graph->neighbor[i]);
  }
  return bits;
}

bool is_dense(const BitGraph *graph) {
  int32_t n = size_of(graph->all);
  int32_t sum = 0;
  for (int32_t v = 0; v < n; v++)
    sum += min32(size_of(graph->neighbors[v]), n - 1 - size_of(graph->neighbors[v]));
  return 5 * sum >= n * (n - 1);
}

void find_classes(const BitGraph *graph, Bits part, const Blocks *apart, Blocks *classes) {
  Bits outside[MAX_BITS];
  Bits block[MAX_BITS];
  int32_t count = 0;
  for (Bits rest = part; rest; rest &= rest - 1) {
    Bits vertex = lowest_bit(rest);
    Bits own = graph->neighbors[lowest(rest)] & ~part;
    int32_t same = 0;
    while (same < count && (outside[same] != own || !(block[same] & vertex)))
      same++;
    if (same == count) {
      assert(!apart || block_meeting(apart, vertex) < apart->count);
      outside[count] = own;
      block[count] = apart ? apart->sets[block_meeting(apart, vertex)] : part;
      classes->sets[count++] = 0;
    }
    classes->sets[same] |= vertex;
  }
  classes->count = count;
}
