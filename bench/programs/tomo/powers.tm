# Modular arithmetic on `Int`: Fermat's test by repeated squaring, and Euclid's algorithm.

func power_mod(base,exponent,modulus:Int -> Int)
    result := 1
    base = base mod modulus
    while exponent > 0
        if exponent mod 2 == 1
            result = result * base mod modulus
        base = base * base mod modulus
        exponent = exponent / 2
    return result

func gcd(a,b:Int -> Int)
    while b != 0
        a, b = b, a mod b
    return a

func main()
    likely := 0
    coprime := 0
    for n in (1_000_000_001).to(1_002_000_001, step=2)
        if power_mod(2, n - 1, n) == 1
            likely += 1
        if gcd(n, 223_092_870) == 1
            coprime += 1
    say("$likely $coprime")
