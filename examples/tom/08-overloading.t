// Overloading on results, and indexing by tuples
implementation class Board: State, stdio
{
    const SIZE = 8;
}

int main Array arguments
{
    Board board = [Board new];

    // The type that is expected picks the method.
    int count = [board solve 0];
    boolean found = [board solve 0];

    [[out print ("Eight queens fit in ", count, " ways. The first:")] nl];
    if (found)
        [out print board];
}

end;

implementation instance Board
{
    MutableIntArray queens;
}

id init
{
    queens = [MutableIntArray new];
    [queens resize SIZE];
    = self;
}

// board[row, column] sends this message.
boolean at (int, int) (row, column) { = queens[row] == column; }

// Puts a queen on the board, and tells whether those above leave her alone.
boolean place (int, int) (row, column)
{
    int above;
    queens[row] = column;
    for (above = 0; above < row; above++)
        if (self[above, column] || self[above, column - (row - above)]
            || self[above, column + (row - above)])
            return FALSE;
    = TRUE;
}

// Counts every solution.
int (count) solve int row
{
    if (row == SIZE)
        return 1;
    int column;
    for (column = 0; column < SIZE; column++)
        if ([self place (row, column)])
        {
            int below = [self solve row + 1];
            count += below;
        }
}

// Stops at the first.
boolean solve int row
{
    if (row == SIZE)
        return TRUE;
    int column;
    for (column = 0; column < SIZE; column++)
        if ([self place (row, column)])
            if ([self solve row + 1])
                return TRUE;
}

OutputStream write OutputStream s
{
    int row, column;
    for (row = 0; row < SIZE; row++)
    {
        for (column = 0; column < SIZE; column++)
            [s print (self[row, column] ? " Q" : " .")];
        [s nl];
    }
    = s;
}

end;
