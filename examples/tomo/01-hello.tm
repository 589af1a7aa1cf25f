# Hello, Tomo
func greet(name:Text -> Text)
    return "Hello, $(name.title())!"

func main()
    say(greet("tomo"))

    squares := [n * n for n in 10 if n mod 2 == 0]
    say("Even squares: $squares")

    # Integers have no limit, and >> shows any value with its type.
    >> 2^100
