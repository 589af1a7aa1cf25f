// A stencil over a flat array of doubles: heat spreading through a plate.
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>

static void spread(double *from, double *to, int64_t side) {
    for (int64_t y = 1; y < side - 1; y++)
        for (int64_t x = 1; x < side - 1; x++) {
            int64_t at = y * side + x;
            double around = from[at - 1] + from[at + 1] + from[at - side] + from[at + side];
            to[at] = from[at] * 0.2 + around * 0.2;
        }
}

int main(void) {
    int64_t side = 200;
    double *a = malloc(side * side * sizeof *a), *b = malloc(side * side * sizeof *b), total = 0;
    for (int64_t i = 1; i <= side * side; i++) a[i - 1] = b[i - 1] = i * i % 101;
    for (int64_t round = 0; round < 4000; round++) {
        spread(a, b, side);
        spread(b, a, side);
    }
    for (int64_t i = 0; i < side * side; i++) total += a[i];
    printf("%lld\n", (long long)total);
    return 0;
}
