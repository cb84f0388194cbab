#include "base/memory.h"

#include <stdlib.h>
#include <string.h>

typedef struct Block {
  _Alignas(max_align_t) struct Block *older;
  struct Block *newer;
  uint64_t serial;
  size_t size;
} Block;

// Allocates a block (if `block` is NULL) or resizes it, within the memory limit. The block may
// move, so the caller must then update the list of blocks with link_block.
static Block *resize(Context *ctx, Block *block, int64_t count, size_t item_size) {
  if (failed(ctx))
    return NULL;
  size_t others = ctx->bytes - (block ? block->size : 0);
  double wanted = (double)count * (double)item_size + (double)(sizeof(Block) + others);
  if (count < 0 || wanted > (double)ctx->byte_limit) {
    fail(ctx, ERROR_LIMIT_EXCEEDED, "This needs more than the memory limit of %zu MB.",
         ctx->byte_limit >> 20);
    return NULL;
  }
  size_t size = sizeof(Block) + (size_t)count * item_size;
  Block *moved = realloc(block, size);
  if (!moved) {
    fail(ctx, ERROR_LIMIT_EXCEEDED, "The system ran out of memory with %zu MB in use.",
         ctx->bytes >> 20);
    return NULL;
  }
  moved->size = size;
  ctx->bytes = others + size;
  if (ctx->bytes > ctx->peak_bytes)
    ctx->peak_bytes = ctx->bytes;
  return moved;
}

static void *link_block(Context *ctx, Block *block) {
  if (block->older)
    block->older->newer = block;
  *(block->newer ? &block->newer->older : &ctx->newest_block) = block;
  return block + 1;
}

static void *allocate_raw(Context *ctx, int64_t count, size_t size) {
  Block *block = resize(ctx, NULL, count, size);
  if (!block)
    return NULL;
  block->older = ctx->newest_block;
  block->newer = NULL;
  block->serial = ctx->blocks_allocated++;
  return link_block(ctx, block);
}

void *memory_allocate(Context *ctx, int64_t count, size_t size) {
  void *data = allocate_raw(ctx, count, size);
  return data ? memset(data, 0, (size_t)count * size) : NULL;
}

int32_t *allocate_filled(Context *ctx, int64_t count, int32_t value) {
  int32_t *items = allocate_raw(ctx, count, sizeof *items);
  for (size_t i = 0; items && i < (size_t)count; i++)
    items[i] = value;
  return items;
}

void memory_free(Context *ctx, void *data) {
  if (!data)
    return;
  Block *block = (Block *)data - 1;
  if (block->older)
    block->older->newer = block->newer;
  *(block->newer ? &block->newer->older : &ctx->newest_block) = block->older;
  ctx->bytes -= block->size;
  free(block);
}

bool memory_grow(Context *ctx, void *array_address, int64_t *capacity, int64_t needed,
                 size_t size) {
  int64_t roomy = *capacity + *capacity / 2 + 16;
  int64_t count = needed > roomy ? needed : roomy;
  void *data = NULL;
  memcpy(&data, array_address, sizeof data);
  if (data) {
    Block *block = resize(ctx, (Block *)data - 1, count, size);
    data = block ? link_block(ctx, block) : NULL;
  } else {
    data = allocate_raw(ctx, count, size);
  }
  if (!data)
    return false;
  memcpy(array_address, &data, sizeof data);
  *capacity = count;
  return true;
}

MemoryMark memory_mark(const Context *ctx) {
  return ctx->blocks_allocated;
}

void memory_release(Context *ctx, MemoryMark mark) {
  Block *block = ctx->newest_block;
  while (block && block->serial >= mark) {
    Block *older = block->older;
    ctx->bytes -= block->size;
    free(block);
    block = older;
  }
  if (block)
    block->newer = NULL;
  ctx->newest_block = block;
}
