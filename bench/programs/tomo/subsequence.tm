# Dynamic programming in a list of lists: the longest common subsequence.

func longest(a,b:[Int] -> Int)
    table := [@[0 for _ in b.length + 1] for _ in a.length + 1]
    for i in a.length
        for j in b.length
            if a[i]! == b[j]!
                table[i + 1]![j + 1] = table[i]![j]! + 1
            else
                table[i + 1]![j + 1] = table[i]![j + 1]! _max_ table[i + 1]![j]!
    return table[-1]![-1]!

func main()
    total := 0
    for round in 500
        a := [(i * i * round + i / 3) mod 1009 mod 20 for i in 400]
        b := [(i * i * 7 + round * i) mod 1013 mod 20 for i in 400]
        total += longest(a, b)
    say("$total")
