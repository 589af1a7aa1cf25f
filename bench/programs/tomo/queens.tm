# Backtracking, with `Int` indexes into lists behind a struct's pointers: the n queens.

struct Board(size:Int, columns,rising,falling:@[Bool])

func place(board:Board, row:Int -> Int)
    return 1 if row > board.size
    found := 0
    for column in board.size
        up := row + column - 1
        down := row - column + board.size
        skip if board.columns[column]! or board.rising[up]! or board.falling[down]!
        board.columns[column] = yes
        board.rising[up] = yes
        board.falling[down] = yes
        found += place(board, row + 1)
        board.columns[column] = no
        board.rising[up] = no
        board.falling[down] = no
    return found

func main()
    for size in (8).to(13)
        board := Board(size, @[no for _ in size], @[no for _ in 2 * size], @[no for _ in 2 * size])
        say("$size: $(place(board, 1))")
