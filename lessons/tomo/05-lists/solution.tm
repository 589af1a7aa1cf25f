func divisor_sum(n:Int -> Int)
    return (+: d for d in n - 1 if n mod d == 0) or 0

func main()
    say("The divisors of 12 add up to $(divisor_sum(12))")
    perfect := [n for n in 500 if divisor_sum(n) == n]
    say("Perfect: $perfect")
