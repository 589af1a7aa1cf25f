// The twin of routes.tm.
#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>

enum { SIDE = 400, CELLS = SIDE * SIDE };

typedef struct { int64_t cost, cell; } Visit;

static int64_t tolls[CELLS + 1], best[CELLS + 1], waiting;
static Visit frontier[4 * CELLS];

static bool before(Visit a, Visit b) { return a.cost != b.cost ? a.cost < b.cost : a.cell < b.cell; }

static void rise(int64_t at, Visit visit) {
    for (; at > 1 && before(visit, frontier[at / 2]); at /= 2) frontier[at] = frontier[at / 2];
    frontier[at] = visit;
}

static Visit pop(void) {
    Visit first = frontier[1], last = frontier[waiting--];
    int64_t at = 1;
    for (int64_t child = 2; child <= waiting; at = child, child *= 2) {
        if (child < waiting && !before(frontier[child], frontier[child + 1])) child++;
        frontier[at] = frontier[child];
    }
    rise(at, last);
    return first;
}

static void reach(Visit from, int64_t next) {
    int64_t cost = from.cost + tolls[next];
    if (cost < best[next]) {
        best[next] = cost;
        rise(++waiting, (Visit){cost, next});
    }
}

static void cheapest(int64_t start) {
    for (int64_t cell = 1; cell <= CELLS; cell++) best[cell] = 1000000000;
    best[start] = 0;
    rise(++waiting, (Visit){0, start});
    while (waiting > 0) {
        Visit visit = pop();
        int64_t column = (visit.cell - 1) % SIDE + 1;
        if (column > 1) reach(visit, visit.cell - 1);
        if (column < SIDE) reach(visit, visit.cell + 1);
        if (visit.cell > SIDE) reach(visit, visit.cell - SIDE);
        if (visit.cell + SIDE <= CELLS) reach(visit, visit.cell + SIDE);
    }
}

int main(void) {
    for (int64_t cell = 1; cell <= CELLS; cell++) tolls[cell] = ((cell * cell + cell / 7) % 1009 + 8) % 9 + 1;
    for (int64_t trip = 1; trip <= 12; trip++) {
        cheapest(trip * 13007);
        int64_t most = 0, sum = 0;
        for (int64_t cell = 1; cell <= CELLS; cell++) {
            if (best[cell] > most) most = best[cell];
            sum += best[cell];
        }
        printf("%lld %lld\n", (long long)most, (long long)sum);
    }
    return 0;
}
