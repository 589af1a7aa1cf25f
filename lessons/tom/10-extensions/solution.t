implementation instance String extension Words

byte initial { = self[0]; }

boolean isPalindrome
{
    int i, last = [self length] - 1;
    = TRUE;
    for (i = 0; i < last - i; i++)
        if (self[i] != self[last - i])
            = FALSE;
}

end;

implementation class Main: stdio

void report String word
{
    boolean mirrored = [word isPalindrome];
    [[out print ([word initial], " is for ", word, ": ", mirrored)] nl];
}

int main Array arguments
{
    [self report "level"];
    [self report "noon"];
    [self report "test"];
}

end;
