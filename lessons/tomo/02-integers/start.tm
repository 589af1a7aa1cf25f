func main()
    count := 50
    current := Int64(0)
    next := Int64(1)
    for in count
        current, next = next, current + next
    say("Fibonacci number $count is $current")
