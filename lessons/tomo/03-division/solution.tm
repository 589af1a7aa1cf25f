func main()
    month := 3
    year := 2025
    for shift in [4, 9, 10, -3, -27]
        new_month := (month + shift) mod1 12
        new_year := year + (month + shift - 1) / 12
        say("$shift months: $new_month/$new_year")
