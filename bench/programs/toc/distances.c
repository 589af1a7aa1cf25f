// A graph in flat arrays: breadth-first searches from many starts.
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>

enum { NODES = 20000 };
typedef struct { int32_t *first, *targets; } Graph;

static int64_t search(Graph *graph, int64_t start, int32_t *depth, int64_t count, int32_t *queue) {
    int64_t total = 0, head = 0, tail = 1;
    for (int64_t i = 0; i < count; i++) depth[i] = -1;
    depth[start] = 0;
    queue[0] = start;
    while (head < tail) {
        int64_t node = queue[head++];
        total += depth[node];
        for (int32_t edge = graph->first[node], end = graph->first[node + 1]; edge < end; edge++) {
            int32_t next = graph->targets[edge];
            if (depth[next] < 0) {
                depth[next] = depth[node] + 1;
                queue[tail++] = next;
            }
        }
    }
    return total;
}

int main(void) {
    Graph graph = {calloc(NODES + 1, sizeof(int32_t)), calloc(NODES * 8, sizeof(int32_t))};
    int64_t seed = 1, edges = 0, total = 0;
    for (int64_t node = 0; node < NODES; node++) {
        for (int64_t i = 0; i <= node % 7; i++) {
            seed = seed * 48271 % 2147483647;
            graph.targets[edges++] = seed % NODES;
        }
        graph.first[node + 1] = edges;
    }
    int32_t *depth = calloc(NODES, sizeof *depth), *queue = calloc(NODES, sizeof *queue);
    for (int64_t start = 0; start < 600; start++) total += search(&graph, start * 31, depth, NODES, queue);
    printf("%lld\n", (long long)total);
    return 0;
}
