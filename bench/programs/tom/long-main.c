// The twin of long-main.t.
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>

int main(void) {
    int w0 = 17, total = 0;

    int w1 = w0 * 3;
    if (w1 > w0) {
        w1 -= w0;
    } else {
        w1 += 13;
    }
    w1 = w1 % 9973;

    int w2 = w1 + w0;
    while (w2 > 514) {
        w2 = w2 / 2 + 2;
        total += 1;
    }

    int w3 = (total + w2) % 8033;
    printf("%d\n", w3);
    for (int i = 1; i <= 6; i++) {
        if (w3 % 2 == 0) {
            w3 = w3 / 2;
        } else {
            w3 = w3 + w0 + i;
        }
    }

    int w4 = w3 + 4;
    for (int i = 1; i <= 9; i++) {
        w4 = (w4 * 7 + i) % 10007;
    }
    total += w4;

    int w5 = w2 * 2;
    if (w5 > w4) {
        w5 -= w4;
    } else {
        w5 += 65;
    }
    w5 = w5 % 9973;

    int w6 = w5 + w3;
    while (w6 > 542) {
        w6 = w6 / 2 + 0;
        total += 1;
    }

    int w7 = (total + w6) % 8077;
    printf("%d\n", w7);
    for (int i = 1; i <= 6; i++) {
        if (w7 % 2 == 0) {
            w7 = w7 / 2;
        } else {
            w7 = w7 + w4 + i;
        }
    }

    int w8 = w7 + 8;
    for (int i = 1; i <= 6; i++) {
        w8 = (w8 * 11 + i) % 10007;
    }
    total += w8;

    int w9 = w6 * 6;
    if (w9 > w8) {
        w9 -= w8;
    } else {
        w9 += 117;
    }
    w9 = w9 % 9973;

    int w10 = w9 + w7;
    while (w10 > 570) {
        w10 = w10 / 2 + 4;
        total += 1;
    }

    int w11 = (total + w10) % 8121;
    printf("%d\n", w11);
    for (int i = 1; i <= 6; i++) {
        if (w11 % 2 == 0) {
            w11 = w11 / 2;
        } else {
            w11 = w11 + w8 + i;
        }
    }

    int w12 = w11 + 12;
    for (int i = 1; i <= 10; i++) {
        w12 = (w12 * 6 + i) % 10007;
    }
    total += w12;

    int w13 = w10 * 5;
    if (w13 > w12) {
        w13 -= w12;
    } else {
        w13 += 169;
    }
    w13 = w13 % 9973;

    int w14 = w13 + w11;
    while (w14 > 598) {
        w14 = w14 / 2 + 2;
        total += 1;
    }

    int w15 = (total + w14) % 8165;
    printf("%d\n", w15);
    for (int i = 1; i <= 6; i++) {
        if (w15 % 2 == 0) {
            w15 = w15 / 2;
        } else {
            w15 = w15 + w12 + i;
        }
    }

    int w16 = w15 + 16;
    for (int i = 1; i <= 7; i++) {
        w16 = (w16 * 10 + i) % 10007;
    }
    total += w16;

    int w17 = w14 * 4;
    if (w17 > w16) {
        w17 -= w16;
    } else {
        w17 += 221;
    }
    w17 = w17 % 9973;

    int w18 = w17 + w15;
    while (w18 > 626) {
        w18 = w18 / 2 + 0;
        total += 1;
    }

    int w19 = (total + w18) % 8209;
    printf("%d\n", w19);
    for (int i = 1; i <= 6; i++) {
        if (w19 % 2 == 0) {
            w19 = w19 / 2;
        } else {
            w19 = w19 + w16 + i;
        }
    }

    int w20 = w19 + 20;
    for (int i = 1; i <= 11; i++) {
        w20 = (w20 * 5 + i) % 10007;
    }
    total += w20;

    int w21 = w18 * 3;
    if (w21 > w20) {
        w21 -= w20;
    } else {
        w21 += 273;
    }
    w21 = w21 % 9973;

    int w22 = w21 + w19;
    while (w22 > 654) {
        w22 = w22 / 2 + 4;
        total += 1;
    }

    int w23 = (total + w22) % 8253;
    printf("%d\n", w23);
    for (int i = 1; i <= 6; i++) {
        if (w23 % 2 == 0) {
            w23 = w23 / 2;
        } else {
            w23 = w23 + w20 + i;
        }
    }

    int w24 = w23 + 24;
    for (int i = 1; i <= 8; i++) {
        w24 = (w24 * 9 + i) % 10007;
    }
    total += w24;

    int w25 = w22 * 2;
    if (w25 > w24) {
        w25 -= w24;
    } else {
        w25 += 325;
    }
    w25 = w25 % 9973;

    int w26 = w25 + w23;
    while (w26 > 682) {
        w26 = w26 / 2 + 2;
        total += 1;
    }

    int w27 = (total + w26) % 8297;
    printf("%d\n", w27);
    for (int i = 1; i <= 6; i++) {
        if (w27 % 2 == 0) {
            w27 = w27 / 2;
        } else {
            w27 = w27 + w24 + i;
        }
    }

    int w28 = w27 + 28;
    for (int i = 1; i <= 5; i++) {
        w28 = (w28 * 4 + i) % 10007;
    }
    total += w28;

    int w29 = w26 * 6;
    if (w29 > w28) {
        w29 -= w28;
    } else {
        w29 += 377;
    }
    w29 = w29 % 9973;

    int w30 = w29 + w27;
    while (w30 > 710) {
        w30 = w30 / 2 + 0;
        total += 1;
    }

    int w31 = (total + w30) % 8341;
    printf("%d\n", w31);
    for (int i = 1; i <= 6; i++) {
        if (w31 % 2 == 0) {
            w31 = w31 / 2;
        } else {
            w31 = w31 + w28 + i;
        }
    }

    int w32 = w31 + 32;
    for (int i = 1; i <= 9; i++) {
        w32 = (w32 * 8 + i) % 10007;
    }
    total += w32;

    int w33 = w30 * 5;
    if (w33 > w32) {
        w33 -= w32;
    } else {
        w33 += 429;
    }
    w33 = w33 % 9973;

    int w34 = w33 + w31;
    while (w34 > 738) {
        w34 = w34 / 2 + 4;
        total += 1;
    }

    int w35 = (total + w34) % 8385;
    printf("%d\n", w35);
    for (int i = 1; i <= 6; i++) {
        if (w35 % 2 == 0) {
            w35 = w35 / 2;
        } else {
            w35 = w35 + w32 + i;
        }
    }

    int w36 = w35 + 36;
    for (int i = 1; i <= 6; i++) {
        w36 = (w36 * 3 + i) % 10007;
    }
    total += w36;

    int w37 = w34 * 4;
    if (w37 > w36) {
        w37 -= w36;
    } else {
        w37 += 481;
    }
    w37 = w37 % 9973;

    int w38 = w37 + w35;
    while (w38 > 766) {
        w38 = w38 / 2 + 2;
        total += 1;
    }

    int w39 = (total + w38) % 8429;
    printf("%d\n", w39);
    for (int i = 1; i <= 6; i++) {
        if (w39 % 2 == 0) {
            w39 = w39 / 2;
        } else {
            w39 = w39 + w36 + i;
        }
    }

    int w40 = w39 + 40;
    for (int i = 1; i <= 10; i++) {
        w40 = (w40 * 7 + i) % 10007;
    }
    total += w40;

    int w41 = w38 * 3;
    if (w41 > w40) {
        w41 -= w40;
    } else {
        w41 += 533;
    }
    w41 = w41 % 9973;

    int w42 = w41 + w39;
    while (w42 > 794) {
        w42 = w42 / 2 + 0;
        total += 1;
    }

    int size = 1000 + total % 50, stride = w42 % 90 + 1, bias = w1 + w21, odd = 0;
    int *cells = calloc(size + 1, sizeof *cells);
    for (int round = 1; round <= 300000; round++) {
        for (int at = 0; at < size; at++) {
            int value = cells[at] * 3 + at * stride + bias + round;
            cells[at] = value / 4;
            odd += value % 2;
        }
    }
    printf("%lld\n%lld\n", (long long)odd, (long long)cells[size / 2]);
    return 0;
}
