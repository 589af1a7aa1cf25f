implementation class Main: stdio
{
    int depth;
}

void search int amount
{
    if (amount == 0)
        [[out print ("found a way with ", depth)] nl];
    if (amount <= 0)
        return;

    depth++;
    [self search amount - 7];
    [self search amount - 5];
    depth--;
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
