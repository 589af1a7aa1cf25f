func main()
    total := 0
    count := 0
    for entry in ["80", "absent", "95", "0", "n/a", "65"]
        score := Int.parse(entry) or 0
        total += score
        count += 1
    say("average of $count: $(total / count)")
