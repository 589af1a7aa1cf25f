# oracle: spec
# expect: runtime-error

func main()
    factorial := Int.factorial
    say("$(factorial(3))")
    say("$(factorial(-3))") # <- error
