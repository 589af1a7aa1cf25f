func collatz(start:Int -> func(->Int?))
    next := start
    return func(->Int?)
        return none if next == 0
        current := next
        if current == 1
            next = 0
        else if current mod 2 == 0
            next = current / 2
        else
            next = 3 * current + 1
        return current

func main()
    numbers := [n for n in collatz(6)]
    say("From 6: $numbers")
    highest := (_max_: collatz(27)) or 0
    say("From 27 it climbs to $highest")
