implementation class Main: stdio
{
    int depth;
}

void search int amount
{
    if (amount == 0)
        [self throw depth];
    if (amount <= 0)
        return;

    depth++;
    unwind (depth--)
    {
        [self search amount - 7];
        [self search amount - 5];
    }
}

int main Array arguments
{
    int coins = catch (self)
    {
        [self search 24];
        -1
    };
    [[out print ("coins: ", coins, ", depth: ", depth)] nl];
}

end;
