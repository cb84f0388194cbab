// Partition refinement: an ordered partition of 0 .. count - 1, whose parts are split in time
// linear in the number of items moved.
#ifndef HAPPY_BASE_PARTITION_H
#define HAPPY_BASE_PARTITION_H

#include "base/context.h"

typedef struct {
  int32_t begin, end; // The part holds item[begin] .. item[end - 1].
  int32_t moved;
} Part;

typedef struct {
  int32_t *item, *position, *part_of;
  Part *parts;
  int32_t part_count;
} Partition;

bool partition_open(Context *ctx, Partition *partition, int32_t count);

// Moves an item to the front or the back of its part. Between two splits of a part, all its moves
// must go to the same end.
void partition_move(Partition *partition, int32_t item, bool to_front);

// Splits off the items of `part` that partition_move has moved, and returns their new part's
// number. `at_front` says which end they were moved to. Returns NONE, and does not split, if no
// item or every item was moved.
int32_t partition_split(Partition *partition, int32_t part, bool at_front);

#endif
