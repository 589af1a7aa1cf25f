implementation class Team: State end;

implementation instance Team
{
    public MutableIntArray scores;
}

id initWithScores MutableIntArray start
{
    scores = [start copy];
    = self;
}

void score int points in int round
{
    scores[round] += points;
}

end;

implementation class Main: stdio

int main Array arguments
{
    MutableIntArray blank = [MutableIntArray with (0, 0, 0)];
    Team red = [[Team alloc] initWithScores blank];
    Team blue = [[Team alloc] initWithScores blank];

    [red score 5 in 0];
    [blue score 2 in 1];
    [red score 4 in 2];

    [[out print ("red ", [red scores])] nl];
    [[out print ("blue ", [blue scores])] nl];
}

end;
