/* Modules and launches. */

int cuModuleLoadDataEx(Module **module, const char *ptx, unsigned count, const int *options, void **values) {
    IN_CONTEXT;
    char source[] = P_tmpdir "/cudasim-XXXXXX", command[128], answer[4096] = "";
    FILE *file = fdopen(mkstemp(source), "w");
    NEED(file, OUT_OF_MEMORY);
    fputs(ptx, file), fclose(file);

    /* The script answers with a CUresult, and then a library or a message. */
    int error = INVALID_PTX;
    snprintf(command, sizeof command, "\"$CUDASIM_PYTHON\" \"$CUDASIM_SCRIPT\" --translate %s %d", source, current->card->sm);
    if ((file = popen(command, "re")))
        fscanf(file, "%d %4095[^\n]", &error, answer), pclose(file);
    unlink(source);
    void *library = error ? NULL : dlopen(answer, RTLD_NOW);
    if (!library) {
        fprintf(stderr, "cudasim: %s\n", error ? answer : dlerror());
        for (unsigned i = 0; i < count; i++)
            for (unsigned j = 0; j < count; j++)
                if (options[i] == 5 && options[j] == 6)
                    snprintf(values[i], (u32)(u64)values[j], "%s", answer); /* the error log and its size */
        return error ?: INVALID_PTX;
    }
    *module = NEW(Module, current, dlsym(library, "kernels"), module_count++);
    note("module", strlen(ptx), 0);
    return 0;
}

int cuModuleLoadData(Module **module, const char *ptx) {
    return cuModuleLoadDataEx(module, ptx, 0, NULL, NULL);
}

int cuModuleUnload(Module *module) {
    IN_CONTEXT;
    OWNED(module);
    module->context = NULL;
    return drain_all(current);
}

int cuModuleGetFunction(Function **f, Module *module, const char *name) {
    IN_CONTEXT;
    OWNED(module);
    for (const Kernel *k = module->kernels; k->name; k++)
        if (!strcmp(k->name, name))
            return *f = NEW(Function, module, k), 0;
    return NOT_FOUND;
}

int cuOccupancyMaxActiveBlocksPerMultiprocessor(int *blocks, Function *f, int threads, u64 dynamic) {
    IN_CONTEXT;
    OWNED(f->module);
    *blocks = blocks_per_sm(current->card, f->kernel, threads, dynamic);
    return 0;
}

/* The largest block among those that keep the most threads resident. */
int cuOccupancyMaxPotentialBlockSize(int *grid, int *block, Function *f, u64 (*dynamic_for)(int), u64 dynamic, int limit) {
    {
        IN_CONTEXT;
        OWNED(f->module);
    }
    *grid = *block = 0;
    for (int threads = limit ? MIN(limit, 1024) : 1024, best = 0; threads > 0; threads = (threads - 1) & ~31) {
        int blocks = blocks_per_sm(current->card, f->kernel, threads, dynamic_for ? dynamic_for(threads) : dynamic);
        if (blocks * threads > best)
            best = blocks * threads, *block = threads, *grid = blocks * current->card->sms;
    }
    return 0;
}

int cuLaunchKernel(Function *f, u32 gx, u32 gy, u32 gz, u32 bx, u32 by, u32 bz, u32 dynamic, Stream *s, void **separate,
                   void **extra) {
    ON_STREAM(s);
    OWNED(f->module);
    const Kernel *k = f->kernel;
    NEED(gx && gy && gz && gx <= INT32_MAX && gy <= 65535 && gz <= 65535 && bx && by && bz && bx <= 1024 && by <= 1024 &&
             bz <= 64,
         INVALID_VALUE);
    NEED(bx * by * bz <= (u32)k->max_threads && (u64)k->shared_bytes + dynamic <= 48 << 10, INVALID_VALUE);
    NEED(blocks_per_sm(current->card, k, bx * by * bz, dynamic), OUT_OF_RESOURCES);
    NEED(!separate, NOT_SUPPORTED); /* ILGPU passes one buffer */
    char *buffer = NULL;
    u64 size = 0;
    for (; extra && extra[0]; extra += 2)
        if (extra[0] == (void *)1)
            buffer = extra[1];
        else
            size = *(u64 *)extra[1];
    NEED(size == (u64)k->parameter_bytes, INVALID_VALUE);
    Launch *g = NEW(Launch, k, {gx, gy, gz}, {bx, by, bz}, dynamic);
    if (size)
        memcpy(g->parameters, buffer, size);
    return enqueue(s, (Work){.launch = g, .function = f});
}
