implementation instance String extension Words

byte initial { = self[0]; }

end;

implementation class Main: stdio

void report String word
{
    boolean mirrored = FALSE;
    [[out print ([word initial], " is for ", word, ": ", mirrored)] nl];
}

int main Array arguments
{
    [self report "level"];
    [self report "noon"];
    [self report "test"];
}

end;
