// A stencil over a grid that wraps round: Conway's Life.
#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>

enum { SIZE = 128 };
typedef struct { bool cells[SIZE][SIZE]; } Grid;

static int64_t neighbours(Grid *grid, int64_t x, int64_t y) {
    int64_t count = 0;
    for (int64_t dy = -1; dy <= 1; dy++)
        for (int64_t dx = -1; dx <= 1; dx++) {
            if (dx == 0 && dy == 0) continue;
            if (grid->cells[(y + dy + SIZE) % SIZE][(x + dx + SIZE) % SIZE]) count++;
        }
    return count;
}

static int64_t step(Grid *from, Grid *to) {
    int64_t alive = 0;
    for (int64_t y = 0; y < SIZE; y++)
        for (int64_t x = 0; x < SIZE; x++) {
            int64_t around = neighbours(from, x, y);
            bool lives = around == 3 || (around == 2 && from->cells[y][x]);
            to->cells[y][x] = lives;
            if (lives) alive++;
        }
    return alive;
}

int main(void) {
    Grid a = {0}, b = {0};
    int64_t seed = 42, total = 0;
    for (int64_t y = 0; y < SIZE; y++)
        for (int64_t x = 0; x < SIZE; x++) {
            seed = (seed * 1103515245 + 12345) % 2147483648;
            a.cells[y][x] = seed / 65536 % 3 == 0;
        }
    for (int64_t round = 0; round < 600; round++) {
        total += step(&a, &b);
        total += step(&b, &a);
    }
    printf("%lld\n", (long long)total);
    return 0;
}
