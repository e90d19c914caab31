/* The driver's words for its errors. */

int cuGetErrorString(int error, const char **text) {
    static const char *const texts[] = {"no error",
                                        "invalid argument",
                                        "out of memory",
                                        "initialization error",
                                        [100] = "no CUDA-capable device is detected",
                                        "invalid device ordinal",
                                        [201] = "invalid device context",
                                        [217] = "peer access is not supported between these two devices",
                                        "a PTX JIT compilation failed",
                                        [222] = "the provided PTX was compiled with an unsupported toolchain.",
                                        [400] = "invalid resource handle",
                                        [500] = "named symbol not found",
                                        [600] = "device not ready",
                                        [700] = "an illegal memory access was encountered",
                                        "too many resources requested for launch",
                                        "the launch timed out and was terminated",
                                        [709] = "context is destroyed",
                                        "device-side assert triggered",
                                        [712] = "part or all of the requested memory range is already mapped",
                                        "pointer does not correspond to a registered memory region",
                                        [715] = "an illegal instruction was encountered",
                                        "misaligned address",
                                        [719] = "unspecified launch failure",
                                        [801] = "operation not supported"};
    *text = error >= 0 && error <= 801 ? texts[error] : NULL;
    return *text ? 0 : INVALID_VALUE;
}
