# oracle: spec
# expect: compile-error

func main()
    n : Int = if yes then 1 else 2.5 # <- error
