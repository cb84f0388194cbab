// The WebAssembly module's imports and exports. web/solver/module.ts is the JavaScript side.
#include "api/api.h"

#include <stdlib.h>
#include <string.h>

#ifdef __wasm__
#define IMPORT(name) __attribute__((import_module("host"), import_name(name)))
#define EXPORT(name) __attribute__((used, export_name(name)))
#else
#define IMPORT(name)
#define EXPORT(name)
#endif

IMPORT("now") double host_now(void);
IMPORT("reply") void host_reply(const char *json, size_t length);
IMPORT("progress") void host_progress(const char *json, size_t length);
IMPORT("integers") int32_t host_integers(const char *field, int32_t *into);

EXPORT("happy_allocate") char *happy_allocate(size_t size) {
  return malloc(size);
}

// Runs one call. `message` is "name\0json\0" in a buffer from happy_allocate, and is freed here.
EXPORT("happy_call") void happy_call(char *message, size_t size, int wants_progress) {
  const Host host = {host_now, host_reply, wants_progress ? host_progress : NULL, host_integers};
  size_t name_size = strlen(message) + 1;
  api_call(&host, message, message + name_size, size - name_size - 1);
  free(message);
}
