# Edit freely: the AST and IR follow as you type.
func fib(n:Int -> Int)
    if n < 2
        return n
    return fib(n - 1) + fib(n - 2)

func main()
    say("Hello from Tomo!")
    numbers := [fib(i) for i in 10]
    say("The first ten: $numbers")
    say("An Int has no limit: $(2^100)")
