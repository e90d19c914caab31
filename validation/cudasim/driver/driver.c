/* The CUDA driver API as far as ILGPU 1.5.3 calls it. Queued work runs as late as the API allows, so a missing wait shows. */
#define _GNU_SOURCE
#include <dlfcn.h>
#include <pthread.h>
#include <setjmp.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/mman.h>
#include <sys/param.h>
#include <time.h>
#include <unistd.h>

/* One translation unit, in which each part uses only those before it. */
#include "sim.h"
#include "access.c"
#include "warps.c"
#include "state.c"
#include "contexts.c"
#include "memory.c"
#include "streams.c"
#include "modules.c"
#include "errors.c"
