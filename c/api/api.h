// The solver's only entry point. It takes a JSON request and gives a JSON reply.
#ifndef HAPPY_API_API_H
#define HAPPY_API_API_H

#include <stddef.h>
#include <stdint.h>

typedef struct {
  double (*now_ms)(void);
  // Receives the reply. It is called exactly once.
  void (*reply)(const char *json, size_t length);
  void (*progress)(const char *json, size_t length); // Receives progress reports. May be NULL.
  // Fetches a request field that was passed as a typed array, outside the JSON. Returns the array's
  // length, or -1 if there is no such array, and copies the array to `into` unless `into` is NULL.
  // A host without typed arrays may leave this function NULL.
  int32_t (*integers)(const char *field, int32_t *into);
} Host;

// Runs the call `name`, and answers through `host->reply`. `request` must have a NUL after its
// `length` bytes. No memory or state is kept after the call returns.
void api_call(const Host *host, const char *name, const char *request, size_t length);

#endif
