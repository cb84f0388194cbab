#include "solve/soft/spectrum.h"

#include "base/memory.h"
#include "base/numbers.h"

#include <math.h>

enum { LANCZOS_STEPS = 80, BISECTIONS = 30 };

typedef struct {
  double diagonal[LANCZOS_STEPS], beside[LANCZOS_STEPS + 1];
  int32_t size;
} Tridiagonal;

// Whether all the matrix's eigenvalues are below `limit`. They are if limit·I − matrix has only
// positive pivots.
static bool lies_below(const Tridiagonal *matrix, double limit) {
  double pivot = 1;
  for (int32_t i = 0; i < matrix->size && pivot > 0; i++)
    pivot = limit - matrix->diagonal[i] - matrix->beside[i] * matrix->beside[i] / pivot;
  return pivot > 0;
}

// Removes the vector's constant component, which is the eigenvector of the largest eigenvalue, and
// scales the rest to length 1. Returns the length before scaling. Inner products are weighted by
// degree.
static double normalize(const Graph *graph, double *vector) {
  int32_t n = graph->vertex_count;
  double mean = 0;
  double squares = 0;
  for (int32_t v = 0; v < n; v++)
    mean += vector[v] * degree(graph, v) / graph->start[n];
  for (int32_t v = 0; v < n; v++)
    squares += (vector[v] - mean) * (vector[v] - mean) * degree(graph, v);
  double length = sqrt(squares);
  for (int32_t v = 0; length > 0 && v < n; v++)
    vector[v] = (vector[v] - mean) / length;
  return length;
}

double guess_second_eigenvalue(SoftSearch *search) {
  const Graph *graph = search->graph;
  int32_t n = graph->vertex_count;
  double *present = ALLOCATE(search->ctx, double, n);
  double *other = ALLOCATE(search->ctx, double, n);
  if (failed(search->ctx))
    return 1;
  for (int32_t v = 0; v < n; v++)
    present[v] = (double)(mix64((uint64_t)v) >> 40);
  normalize(graph, present);
  Tridiagonal matrix = {0};
  for (int32_t step = 0; step < LANCZOS_STEPS && !soft_must_stop(search, graph->start[n]); step++) {
    for (int32_t v = 0; v < n; v++) {
      double sum = 0;
      for (int32_t i = graph->start[v]; i < graph->start[v + 1]; i++)
        sum += present[graph->neighbor[i]];
      matrix.diagonal[step] += sum * present[v];
      other[v] = sum / max32(degree(graph, v), 1) - matrix.beside[step] * other[v];
    }
    for (int32_t v = 0; v < n; v++)
      other[v] -= matrix.diagonal[step] * present[v];
    matrix.beside[++matrix.size] = normalize(graph, other);
    if (matrix.beside[matrix.size] < 1e-9)
      break;
    double *next = other;
    other = present;
    present = next;
  }
  memory_free(search->ctx, present);
  memory_free(search->ctx, other);
  double limit = 1;
  double step = 0.5;
  for (int32_t i = 0; i < BISECTIONS; i++, step /= 2)
    limit -= lies_below(&matrix, limit - step) ? step : 0;
  return limit;
}

// A SIMD vector of two doubles. Sums over it are made in the same order on every platform.
typedef double Pair __attribute__((vector_size(16), aligned(8), may_alias));

static double inner_product(const double *a, const double *b, int32_t count) {
  Pair sums[2] = {{0, 0}, {0, 0}};
  int32_t i = 0;
  for (; i + 4 <= count; i += 4) {
    sums[0] += *(const Pair *)(a + i) * *(const Pair *)(b + i);
    sums[1] += *(const Pair *)(a + i + 2) * *(const Pair *)(b + i + 2);
  }
  double sum = sums[0][0] + sums[0][1] + sums[1][0] + sums[1][1];
  for (; i < count; i++)
    sum += a[i] * b[i];
  return sum;
}

// Let A be the n × n adjacency matrix, d the vector of degrees, V their sum and D = diag(d). The
// second eigenvalue is below `limit` if M = limit·D − A + 2ddᵀ/V is positive definite. M is
// positive definite if the Cholesky factorization of M − cI succeeds in floating point, for some c
// above (n + 1)·2⁻⁵²·trace(M) (Rump, BIT 46, 2006). Here trace(M) ≤ 3V + n and V ≤ 10⁷, so that
// threshold is below 3·10⁻⁵. Rounding M's entries adds less than 10⁻⁷. This constant is c.
static const double ROUNDING_ALLOWANCE = 1e-4;

static double *row_of(double *triangle, int32_t v) {
  return triangle + (int64_t)v * (v + 1) / 2;
}

static void fill_row(const Graph *graph, int32_t v, double limit, double *row) {
  double share = 2.0 * degree(graph, v) / graph->start[graph->vertex_count];
  for (int32_t u = 0; u <= v; u++)
    row[u] = share * degree(graph, u);
  for (int32_t i = graph->start[v]; i < graph->start[v + 1]; i++) {
    if (graph->neighbor[i] < v)
      row[graph->neighbor[i]] -= 1;
  }
  // An isolated vertex gets 1 on the diagonal and 0 elsewhere, so it does not affect the result.
  row[v] += (degree(graph, v) > 0 ? limit * degree(graph, v) : 1) - ROUNDING_ALLOWANCE;
}

// Turns row v of the matrix into row v of its Cholesky factor. Returns false if the pivot is not
// positive. A browser switches to optimized WebAssembly code only between calls. Keeping this
// function out of line lets that happen after any row.
__attribute__((noinline)) static bool factor_row(double *factor, int32_t v) {
  double *row = row_of(factor, v);
  for (int32_t u = 0; u < v; u++) {
    const double *above = row_of(factor, u);
    row[u] = (row[u] - inner_product(row, above, u)) / above[u];
  }
  double pivot = row[v] - inner_product(row, row, v);
  row[v] = sqrt(pivot);
  return pivot > 0;
}

bool is_second_eigenvalue_below(SoftSearch *search, double limit) {
  int32_t n = search->graph->vertex_count;
  double *factor = ALLOCATE(search->ctx, double, (int64_t)n *(n + 1) / 2);
  int32_t v = 0;
  for (; factor && v < n && !soft_must_stop(search, (int64_t)v * v / 8); v++) {
    fill_row(search->graph, v, limit, row_of(factor, v));
    if (!factor_row(factor, v))
      break;
  }
  memory_free(search->ctx, factor);
  return v == n;
}
