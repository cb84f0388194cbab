#ifndef HAPPY_BASE_SORT_H
#define HAPPY_BASE_SORT_H

#include "base/context.h"

// The items with key k are item[start[k]] .. item[start[k + 1] - 1], in increasing order.
typedef struct {
  int32_t *start, *item;
} Buckets;

// Sorts the items 0 .. count - 1 by keys below key_count, leaving out those with a negative key.
// O(count + key_count).
bool sort_into_buckets(Context *ctx, Buckets *buckets, const int32_t *key, int32_t count,
                       int32_t key_count);

// Returns the items 0 .. count - 1 in order of their keys. A stable radix sort.
int32_t *sort_by_key(Context *ctx, const uint64_t *key, int32_t count);

#endif
