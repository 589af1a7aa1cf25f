func divisor_sum(n:Int -> Int)
    return 1

func main()
    say("The divisors of 12 add up to $(divisor_sum(12))")
    perfect := [n for n in 10]
    say("Perfect: $perfect")
