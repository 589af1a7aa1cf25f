func main()
    name := "Tomo"
    years := 3
    say("Hello, $name! You are $years.")
