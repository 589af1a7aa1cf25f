func main()
    name := "Tomo"
    years := 3
    say("Hello, $name! You are $years.")
    say("$(name.upper()) is $(years * 12) months old")
