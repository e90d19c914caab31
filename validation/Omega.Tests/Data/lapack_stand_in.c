/* Stands in for MKL (-DMKL), OpenBLAS's OpenMP build (-DOPENMP), a plain LAPACK, or a broken one (-DWRONG).
   Where the real library would start threads or end the process, this one reports a singular matrix. */
#include <math.h>

#if defined MKL
static int layer, threads = 8;
int MKL_Set_Threading_Layer(int code) { return layer = code; }
void MKL_Set_Num_Threads(int count) { threads = count; }
#define READY (layer == 1 && threads == 1)
#elif defined OPENMP
static __thread int threads = 8;
void openblas_set_num_threads(int count) { threads = count; }
#define READY (threads == 1)
#else
#define READY 1
#endif

static void swap(double *x, double *y) {
  double kept = *x;
  *x = *y;
  *y = kept;
}

void dgesv_(int *order, int *sides, double *a, int *leading, int *pivots, double *b, int *b_leading, int *info) {
  int n = *order, m = *leading;
  *info = !READY;
  for (int k = 0; k < n; k++) {
    int p = k;
    for (int i = k; i < n; i++) p = fabs(a[k * m + i]) > fabs(a[k * m + p]) ? i : p;
    for (int j = k; j < n; j++) swap(&a[j * m + k], &a[j * m + p]);
    swap(&b[k], &b[p]);
    for (int i = k + 1; i < n; i++) {
      double factor = a[k * m + i] / a[k * m + k];
      for (int j = k + 1; j < n; j++) a[j * m + i] -= factor * a[j * m + k];
      b[i] -= factor * b[k];
    }
  }
#ifndef WRONG
  for (int k = n - 1; k >= 0; k--) {
    b[k] /= a[k * m + k];
    for (int i = 0; i < k; i++) b[i] -= a[k * m + i] * b[k];
  }
#endif
}
