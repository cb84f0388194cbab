#ifndef HAPPY_BASE_UNION_FIND_H
#define HAPPY_BASE_UNION_FIND_H

#include "base/memory.h"

// Returns the array 0, 1, 2, ... As a union-find forest, it has every item in a set of its own.
static inline int32_t *allocate_identity(Context *ctx, int32_t count) {
  int32_t *items = ALLOCATE(ctx, int32_t, count);
  for (int32_t i = 0; i < count && !failed(ctx); i++)
    items[i] = i;
  return items;
}

static inline int32_t find_root(int32_t *parent, int32_t item) {
  while (parent[item] != item)
    item = parent[item] = parent[parent[item]];
  return item;
}

#endif
