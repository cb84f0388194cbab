// Solves a path with the native library. After `make library`:
//   cc examples/library/solve.c -Ibuild/library build/library/libhappy.a -lm -pthread -o solve
#include <happy.h>

#include <stdio.h>

int main(void) {
  char *reply = happy_call("solve", "{\"problem\": \"mhe\","
                                    " \"graph\": {\"edges\": [[1, 2], [2, 3], [3, 4]]},"
                                    " \"precoloring\": {\"1\": \"red\", \"4\": \"blue\"}}");
  if (!reply)
    return 1;
  printf("Happy Coloring %s\n%s\n", happy_release(), reply);
  happy_free(reply);
  return 0;
}
