func main()
    count := 150
    current := 0
    next := 1
    for in count
        current, next = next, current + next
    say("Fibonacci number $count is $current")
