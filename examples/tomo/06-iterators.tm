# Closures, iterators and big numbers

# A closure keeps its own copies of what it captures, from call to call.
# One that returns an optional is an iterator: a loop calls it until it gives none.
func collatz(n:Int -> func(->Int?))
    return func(->Int?)
        return none if n == 1
        n = if n mod 2 == 0 then n / 2 else 3 * n + 1
        return n

# `cached` remembers results, which turns this from exponential to linear.
func fibonacci(n:Int -> Int; cached)
    return n if n < 2
    return fibonacci(n - 1) + fibonacci(n - 2)

func main()
    say("From 6: $([n for n in collatz(6)])")
    say("From 27 it climbs to $((_max_: collatz(27))!)")

    say("Fibonacci number 300 is $(fibonacci(300))")

    # onward never ends, so something has to stop the loop.
    for exponent in (2).onward()
        stop if exponent > 130
        candidate := 2^exponent - 1
        say("2^$exponent - 1 = $candidate is prime") if candidate.is_prime()
