# A hot loop at the end of a 300-line main, after dozens of variables and small loops that are there only to crowd it.

func main()
    w0 := 17
    total := 0

    w1 := w0 * 3
    if w1 > w0
        w1 -= w0
    else
        w1 += 13
    w1 = w1 mod 9973

    w2 := w1 + w0
    while w2 > 514
        w2 = w2 / 2 + 2
        total += 1

    w3 := (total + w2) mod 8033
    say("$w3")
    for i in 6
        if w3 mod 2 == 0
            w3 = w3 / 2
        else
            w3 = w3 + w0 + i

    w4 := w3 + 4
    for i in 9
        w4 = (w4 * 7 + i) mod 10007
    total += w4

    w5 := w2 * 2
    if w5 > w4
        w5 -= w4
    else
        w5 += 65
    w5 = w5 mod 9973

    w6 := w5 + w3
    while w6 > 542
        w6 = w6 / 2 + 0
        total += 1

    w7 := (total + w6) mod 8077
    say("$w7")
    for i in 6
        if w7 mod 2 == 0
            w7 = w7 / 2
        else
            w7 = w7 + w4 + i

    w8 := w7 + 8
    for i in 6
        w8 = (w8 * 11 + i) mod 10007
    total += w8

    w9 := w6 * 6
    if w9 > w8
        w9 -= w8
    else
        w9 += 117
    w9 = w9 mod 9973

    w10 := w9 + w7
    while w10 > 570
        w10 = w10 / 2 + 4
        total += 1

    w11 := (total + w10) mod 8121
    say("$w11")
    for i in 6
        if w11 mod 2 == 0
            w11 = w11 / 2
        else
            w11 = w11 + w8 + i

    w12 := w11 + 12
    for i in 10
        w12 = (w12 * 6 + i) mod 10007
    total += w12

    w13 := w10 * 5
    if w13 > w12
        w13 -= w12
    else
        w13 += 169
    w13 = w13 mod 9973

    w14 := w13 + w11
    while w14 > 598
        w14 = w14 / 2 + 2
        total += 1

    w15 := (total + w14) mod 8165
    say("$w15")
    for i in 6
        if w15 mod 2 == 0
            w15 = w15 / 2
        else
            w15 = w15 + w12 + i

    w16 := w15 + 16
    for i in 7
        w16 = (w16 * 10 + i) mod 10007
    total += w16

    w17 := w14 * 4
    if w17 > w16
        w17 -= w16
    else
        w17 += 221
    w17 = w17 mod 9973

    w18 := w17 + w15
    while w18 > 626
        w18 = w18 / 2 + 0
        total += 1

    w19 := (total + w18) mod 8209
    say("$w19")
    for i in 6
        if w19 mod 2 == 0
            w19 = w19 / 2
        else
            w19 = w19 + w16 + i

    w20 := w19 + 20
    for i in 11
        w20 = (w20 * 5 + i) mod 10007
    total += w20

    w21 := w18 * 3
    if w21 > w20
        w21 -= w20
    else
        w21 += 273
    w21 = w21 mod 9973

    w22 := w21 + w19
    while w22 > 654
        w22 = w22 / 2 + 4
        total += 1

    w23 := (total + w22) mod 8253
    say("$w23")
    for i in 6
        if w23 mod 2 == 0
            w23 = w23 / 2
        else
            w23 = w23 + w20 + i

    w24 := w23 + 24
    for i in 8
        w24 = (w24 * 9 + i) mod 10007
    total += w24

    w25 := w22 * 2
    if w25 > w24
        w25 -= w24
    else
        w25 += 325
    w25 = w25 mod 9973

    w26 := w25 + w23
    while w26 > 682
        w26 = w26 / 2 + 2
        total += 1

    w27 := (total + w26) mod 8297
    say("$w27")
    for i in 6
        if w27 mod 2 == 0
            w27 = w27 / 2
        else
            w27 = w27 + w24 + i

    w28 := w27 + 28
    for i in 5
        w28 = (w28 * 4 + i) mod 10007
    total += w28

    w29 := w26 * 6
    if w29 > w28
        w29 -= w28
    else
        w29 += 377
    w29 = w29 mod 9973

    w30 := w29 + w27
    while w30 > 710
        w30 = w30 / 2 + 0
        total += 1

    w31 := (total + w30) mod 8341
    say("$w31")
    for i in 6
        if w31 mod 2 == 0
            w31 = w31 / 2
        else
            w31 = w31 + w28 + i

    w32 := w31 + 32
    for i in 9
        w32 = (w32 * 8 + i) mod 10007
    total += w32

    w33 := w30 * 5
    if w33 > w32
        w33 -= w32
    else
        w33 += 429
    w33 = w33 mod 9973

    w34 := w33 + w31
    while w34 > 738
        w34 = w34 / 2 + 4
        total += 1

    w35 := (total + w34) mod 8385
    say("$w35")
    for i in 6
        if w35 mod 2 == 0
            w35 = w35 / 2
        else
            w35 = w35 + w32 + i

    w36 := w35 + 36
    for i in 6
        w36 = (w36 * 3 + i) mod 10007
    total += w36

    w37 := w34 * 4
    if w37 > w36
        w37 -= w36
    else
        w37 += 481
    w37 = w37 mod 9973

    w38 := w37 + w35
    while w38 > 766
        w38 = w38 / 2 + 2
        total += 1

    w39 := (total + w38) mod 8429
    say("$w39")
    for i in 6
        if w39 mod 2 == 0
            w39 = w39 / 2
        else
            w39 = w39 + w36 + i

    w40 := w39 + 40
    for i in 10
        w40 = (w40 * 7 + i) mod 10007
    total += w40

    w41 := w38 * 3
    if w41 > w40
        w41 -= w40
    else
        w41 += 533
    w41 = w41 mod 9973

    w42 := w41 + w39
    while w42 > 794
        w42 = w42 / 2 + 0
        total += 1

    w43 := (total + w42) mod 8473
    say("$w43")
    for i in 6
        if w43 mod 2 == 0
            w43 = w43 / 2
        else
            w43 = w43 + w40 + i

    w44 := w43 + 44
    for i in 7
        w44 = (w44 * 11 + i) mod 10007
    total += w44

    w45 := w42 * 2
    if w45 > w44
        w45 -= w44
    else
        w45 += 585
    w45 = w45 mod 9973

    size := 1000 + total mod 50
    stride := w45 mod 90 + 1
    bias := w1 + w22
    odd := 0
    cells := @[0 for _ in size]
    for round in 80_000
        for at in size
            value := cells[at]! * 3 + at * stride + bias + round
            cells[at] = value / 4
            odd += value mod 2
    say("$odd")
    say("$(cells[size / 2]!)")
