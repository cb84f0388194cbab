// Allocation that counts toward the memory limit. Every block belongs to the context, and
// context_close frees those that are left.
#ifndef HAPPY_BASE_MEMORY_H
#define HAPPY_BASE_MEMORY_H

#include "base/context.h"

// Returns zeroed memory. If that would exceed the budget, sets an error in the context and returns
// NULL. Also returns NULL if the context already has an error.
void *memory_allocate(Context *ctx, int64_t count, size_t size);
#define ALLOCATE(ctx, Type, count) ((Type *)memory_allocate(ctx, count, sizeof(Type)))

// `count` integers, each set to `value`.
int32_t *allocate_filled(Context *ctx, int64_t count, int32_t value);

// Frees one block early. `data` may be NULL.
void memory_free(Context *ctx, void *data);

// Makes room for `needed` items in a growing array, which starts as NULL with capacity 0. New
// room is not zeroed. On failure the array is left as it was.
bool memory_grow(Context *ctx, void *array_address, int64_t *capacity, int64_t needed, size_t size);
#define RESERVE(ctx, array, capacity, needed)                                                      \
  ((needed) <= (capacity) || memory_grow(ctx, &(array), &(capacity), needed, sizeof *(array)))

// Scoped allocation: memory_release frees every block that was allocated after the mark was taken.
// An array that was allocated before the mark survives, even if it has grown since.
typedef uint64_t MemoryMark;
MemoryMark memory_mark(const Context *ctx);
void memory_release(Context *ctx, MemoryMark mark);

#endif
