func main()
    total := 0
    count := 0
    for entry in ["80", "absent", "95", "0", "n/a", "65"]
        if score := Int.parse(entry)
            total += score
            count += 1
        else
            say("skipped $entry")
    say("average of $count: $(total / count)")
