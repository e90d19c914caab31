/* The native build's runtime aborts on a processor that lacks its instructions. This runs first, and says what to do. */
#include <cpuid.h>
#include <stdio.h>
#include <stdlib.h>

static int has_x86_64_v3(void)
{
    unsigned a, b, c, d;
    const unsigned others = bit_MOVBE | bit_F16C;
    __builtin_cpu_init();
    return __builtin_cpu_supports("avx2") && __builtin_cpu_supports("fma")
        && __builtin_cpu_supports("bmi") && __builtin_cpu_supports("bmi2")
        && __get_cpuid(1, &a, &b, &c, &d) && (c & others) == others
        && __get_cpuid(0x80000001, &a, &b, &c, &d) && (c & bit_LZCNT);
}

__attribute__((constructor)) static void require_avx2(void)
{
    if (!has_x86_64_v3())
    {
        fputs("omega: this native build needs a processor with AVX2 and FMA (x86-64-v3), which this one lacks; "
              "use the .NET tool, which runs on any\n", stderr);
        _Exit(1);
    }
}
