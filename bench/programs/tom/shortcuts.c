// A graph as a matrix behind an object's functions: all shortest paths, by Floyd and Warshall.
#include <stdio.h>
#include <stdlib.h>

typedef struct { int size, *cells; } Matrix;

static int get(Matrix *m, int r, int c) { return m->cells[r * m->size + c]; }
static void put(Matrix *m, int value, int r, int c) { m->cells[r * m->size + c] = value; }

static void shorten(Matrix *m) {
    for (int via = 0; via < m->size; via++)
        for (int from = 0; from < m->size; from++)
            for (int to = 0; to < m->size; to++) {
                int detour = get(m, from, via) + get(m, via, to);
                if (detour < get(m, from, to)) put(m, detour, from, to);
            }
}

int main(void) {
    int seed = 3;
    long long total = 0;
    for (int round = 0; round < 20; round++) {
        Matrix *roads = malloc(sizeof *roads);
        roads->size = 240 + round;
        roads->cells = calloc(roads->size * roads->size, sizeof(int));
        for (int r = 0; r < roads->size; r++)
            for (int c = 0; c < roads->size; c++) {
                seed = (seed * 75 + 74) % 65537;
                put(roads, r == c ? 0 : 1 + seed % 1000, r, c);
            }
        shorten(roads);
        for (int r = 0; r < roads->size; r++)
            for (int c = 0; c < roads->size; c++) total += get(roads, r, c);
        free(roads->cells);
        free(roads);
    }
    printf("%lld\n", total);
    return 0;
}
