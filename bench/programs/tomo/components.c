// A graph as a forest of parents: union and find, with path halving.
#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>

typedef struct { int64_t *parents, *sizes; } Forest;

static int64_t root(Forest forest, int64_t node) {
    while (forest.parents[node] != node) node = forest.parents[node] = forest.parents[forest.parents[node]];
    return node;
}

static bool join(Forest forest, int64_t a, int64_t b) {
    a = root(forest, a);
    b = root(forest, b);
    if (a == b) return false;
    if (forest.sizes[a] < forest.sizes[b]) {
        int64_t keep = a;
        a = b;
        b = keep;
    }
    forest.parents[b] = a;
    forest.sizes[a] += forest.sizes[b];
    return true;
}

int main(void) {
    int64_t nodes = 20000, seed = 1, total = 0;
    for (int64_t round = 0; round < 500; round++) {
        Forest forest = {malloc(nodes * sizeof(int64_t)), malloc(nodes * sizeof(int64_t))};
        for (int64_t i = 0; i < nodes; i++) forest.parents[i] = i, forest.sizes[i] = 1;
        int64_t parts = nodes;
        for (int64_t i = 0; i < 30000; i++) {
            seed = seed * 48271 % 2147483647;
            parts -= join(forest, (seed + nodes - 1) % nodes, (seed / nodes + nodes - 1) % nodes);
        }
        total += parts;
        free(forest.parents);
        free(forest.sizes);
    }
    printf("%lld\n", (long long)total);
    return 0;
}
