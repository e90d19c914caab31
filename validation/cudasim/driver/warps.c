/* Runs a launch a warp at a time, under the driver's lock, and counts what happens. */

static void add_path(Warp *w, int block, u32 mask) {
    if (!mask)
        return;
    int i = 0;
    while (i < w->paths && w->path_block[i] < block)
        i++;
    if (i < w->paths && w->path_block[i] == block) {
        w->path_mask[i] |= mask;
        return;
    }
    for (int j = w->paths++; j > i; j--)
        w->path_block[j] = w->path_block[j - 1], w->path_mask[j] = w->path_mask[j - 1];
    w->path_block[i] = block, w->path_mask[i] = mask;
}

/* Runs the lanes that are furthest behind, so that they catch up with the others, until the warp ends or meets a barrier. */
static void run_warp(Warp *w, u32 *barrier_yes) {
    const Kernel *k = run.launch->kernel;
    for (int i = 0; w->paths;) {
        const Block *b = &k->blocks[w->path_block[i]];
        u32 mask = w->path_mask[i], absent = 0;
        if (b->sync == BLOCK_SYNC)
            absent = w->alive & ~mask;
        if (b->sync == WARP_SYNC)
            LANES (l, mask)
                absent |= w->reg[b->operand].lane[l] & w->alive & ~mask;
        if (absent) {
            if (++i == w->paths)
                fault(w, &k->ops[b->first], 719, "the lanes of a warp wait at different barriers or shuffles");
            continue;
        }
        if (b->sync == BLOCK_SYNC && !w->released) {
            if (b->operand)
                *barrier_yes += __builtin_popcount(ballot(&w->reg[b->operand]) & mask);
            return;
        }
        for (w->paths--; i < w->paths; i++)
            w->path_block[i] = w->path_block[i + 1], w->path_mask[i] = w->path_mask[i + 1];
        i = w->released = 0;
        for (const Op *op = &k->ops[b->first], *end = op + b->count; op < end; op++) {
            u32 lanes = op->guard ? mask & (op->guard > 0 ? ballot(&w->reg[op->guard]) : ~ballot(&w->reg[-op->guard])) : mask;
            if (lanes)
                op->run(w, op, lanes);
        }
        for (int c = 0, lanes = __builtin_popcount(mask); c < COSTS; c++)
            w->cost[c] += b->cost[c], run.n.lane[c] += lanes * b->cost[c];
        if (b->exits == 0)
            w->alive &= ~mask;
        else if (!b->selector)
            add_path(w, b->next[0], mask);
        else if (b->exits == 2) {
            u32 taken = ballot(&w->reg[b->selector]);
            add_path(w, b->next[0], mask & ~taken), add_path(w, b->next[1], mask & taken);
        } else
            LANES (l, mask) {
                u32 choice = w->reg[b->selector].lane[l];
                if (choice >= (u32)b->exits)
                    fault(w, &k->ops[b->first], 715, "branch index out of range");
                add_path(w, b->next[choice], 1u << l);
            }
    }
}

static void start_warp(Warp *w, u32 index, u32 threads, Reg *regs, char *local) {
    const Launch *g = run.launch;
    u32 mask = threads - 32 * index >= 32 ? ~0u : (1u << threads % 32) - 1,
        strides[] = {1, g->block[0], g->block[0] * g->block[1]};
    *w = (Warp){
        regs,          locate, fault, .alive = mask, .paths = 1, .path_mask = {mask}, .index = index, .serial = ++warp_serial,
        .local = local};
    memset(local, 0xFF, 32 * ((g->kernel->local_bytes + 15) & ~15));
    for (const Input *in = g->kernel->inputs; in->reg; in++) {
        u64 v = in->value, value = in->kind == NTID                ? g->block[v]
                                   : in->kind == CTAID             ? run.block_id[v]
                                   : in->kind == NCTAID            ? g->grid[v]
                                   : in->kind == DYNAMIC_SMEM_SIZE ? g->dynamic
                                   : in->kind == CONSTANT          ? v
                                                                   : 0;
        if (in->kind == PARAMETER)
            memcpy(&value, g->parameters + v, in->size);
        for (u32 l = 0; l < 32; l++)
            regs[in->reg].lane[l] = in->kind == TID      ? (32 * index + l) / strides[v] % g->block[v]
                                    : in->kind == LANEID ? l
                                                         : value;
    }
}

static double duration(const double *cost) {
    return cost[ISSUE] + 16 * cost[FP64] + 100 * cost[LOAD_ROUNDS];
}

static void print_list(FILE *to, const char *name, const double *values, int count) {
    fprintf(to, ", \"%s\": [", name);
    for (int i = 0; i < count; i++)
        fprintf(to, "%s%.0f", i ? "," : "", values[i]);
    fputc(']', to);
}

/* Returns a CUresult, and adds the counts to a JSON object. Blocks go to whichever multiprocessor has had the least work. */
static int execute(const Launch *g, struct Context *context, int sms, FILE *to) {
    const Kernel *k = g->kernel;
    u32 threads = g->block[0] * g->block[1] * g->block[2], count = (threads + 31) / 32, files = k->barriers ? count : 1;
    u64 blocks = (u64)g->grid[0] * g->grid[1] * g->grid[2], local_bytes = 32 * ((k->local_bytes + 15) & ~15), working = 0;
    Reg *regs = memset(aligned_alloc(64, files * k->regs * sizeof(Reg)), 0xFF, files * k->regs * sizeof(Reg));
    char *local = malloc(files * local_bytes + 1);
    double longest[COSTS] = {0}, block_sum[COSTS] = {0}, *load = calloc(sms, sizeof *load), busiest = 0;
    Warp warps[32];
    memset(&run, 0, sizeof run);
    run.launch = g, run.context = context, run.first_serial = warp_serial + 1, run.shared_bytes = k->shared_bytes + g->dynamic;
    run.shared = malloc(run.shared_bytes + 1);
    int error = setjmp(run.abort);
    for (u64 b = 0; !error && b < blocks; b++) {
        run.block_id[0] = b % g->grid[0], run.block_id[1] = b / g->grid[0] % g->grid[1],
        run.block_id[2] = b / g->grid[0] / g->grid[1];
        memset(run.shared, 0xFF, run.shared_bytes);
        for (u32 pass = 0, waiting = 1; waiting; pass++) {
            u32 yes = waiting = 0;
            for (u32 i = 0; i < count; i++) {
                if (!pass)
                    start_warp(&warps[i], i, threads, regs + i % files * k->regs, local + i % files * local_bytes);
                run_warp(&warps[i], &yes);
                waiting += __builtin_popcount(warps[i].alive);
            }
            for (u32 i = 0; i < count; i++)
                warps[i].released = 1, warps[i].barrier_yes = yes, warps[i].barrier_all = waiting;
        }
        int sm = 0;
        const double *slowest = warps[0].cost;
        for (int i = 0; i < sms; i++)
            if (load[i] < load[sm])
                sm = i;
        for (Warp *w = warps; w < warps + count; w++) {
            for (int c = 0; c < COSTS; c++)
                run.n.warp[c] += w->cost[c];
            if (duration(w->cost) > duration(slowest))
                slowest = w->cost;
            busiest = fmax(busiest, load[sm] += w->cost[ISSUE]), working += w->clock > 0;
        }
        for (int c = 0; c < COSTS; c++)
            block_sum[c] += slowest[c];
        if (duration(slowest) > duration(longest))
            memcpy(longest, slowest, sizeof longest);
    }
    if (!error) {
        fprintf(to,
                ", \"blocks\": %lu, \"block\": %u, \"working_warps\": %lu, \"busiest\": %.0f, \"useful\": %.0f, \"l1\": %.0f, "
                "\"shared\": %.0f, \"local\": %.0f, "
                "\"mapped\": %.0f, \"atomics\": %.0f",
                blocks, threads, working, busiest, run.n.useful, run.n.l1, run.n.shared, run.n.local, run.n.mapped,
                run.n.atomics);
        print_list(to, "warp", run.n.warp, COSTS), print_list(to, "lane", run.n.lane, COSTS);
        print_list(to, "longest", longest, COSTS), print_list(to, "block_sum", block_sum, COSTS);
        print_list(to, "waits", run.n.waits, CLASSES), print_list(to, "loads", run.n.loads, CLASSES),
            print_list(to, "stores", run.n.stores, CLASSES);
    }
    free(regs), free(local), free(load), free(run.shared);
    return error;
}
