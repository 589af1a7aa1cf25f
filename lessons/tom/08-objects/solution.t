implementation class Tally: State end;

implementation instance Tally
{
    int count, total, highest;
}

id add int n
{
    if (count == 0 || n > highest)
        highest = n;
    count++;
    total += n;
    = self;
}

OutputStream write OutputStream s
{
    = [s print (count, " numbers, total ", total, ", highest ", highest)];
}

end;

implementation class Main: stdio

int main Array arguments
{
    Tally goals = [[[[Tally new] add 4] add 9] add 6];
    Tally frost = [[[Tally new] add -7] add -2];
    [[out print goals] nl];
    [[out print frost] nl];
}

end;
