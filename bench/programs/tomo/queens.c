// Backtracking, with indexes into arrays behind a struct's pointers: the n queens.
#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>

typedef struct { int64_t size; bool *columns, *rising, *falling; } Board;

static int64_t place(Board board, int64_t row) {
    if (row > board.size) return 1;
    int64_t found = 0;
    for (int64_t column = 1; column <= board.size; column++) {
        int64_t up = row + column - 1, down = row - column + board.size;
        if (board.columns[column - 1] || board.rising[up - 1] || board.falling[down - 1]) continue;
        board.columns[column - 1] = board.rising[up - 1] = board.falling[down - 1] = true;
        found += place(board, row + 1);
        board.columns[column - 1] = board.rising[up - 1] = board.falling[down - 1] = false;
    }
    return found;
}

int main(void) {
    for (int64_t size = 8; size <= 13; size++) {
        Board board = {size, calloc(size, 1), calloc(2 * size, 1), calloc(2 * size, 1)};
        printf("%lld: %lld\n", (long long)size, (long long)place(board, 1));
    }
    return 0;
}
