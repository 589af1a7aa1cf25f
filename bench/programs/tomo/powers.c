// Modular arithmetic: Fermat's test by repeated squaring, and Euclid's algorithm.
#include <stdint.h>
#include <stdio.h>

static int64_t power_mod(int64_t base, int64_t exponent, int64_t modulus) {
    int64_t result = 1;
    for (base %= modulus; exponent > 0; exponent /= 2) {
        if (exponent % 2 == 1) result = result * base % modulus;
        base = base * base % modulus;
    }
    return result;
}

static int64_t gcd(int64_t a, int64_t b) {
    while (b != 0) {
        int64_t rest = a % b;
        a = b;
        b = rest;
    }
    return a;
}

int main(void) {
    int64_t likely = 0, coprime = 0;
    for (int64_t n = 1000000001; n <= 1002000001; n += 2) {
        likely += power_mod(2, n - 1, n) == 1;
        coprime += gcd(n, 223092870) == 1;
    }
    printf("%lld %lld\n", (long long)likely, (long long)coprime);
    return 0;
}
