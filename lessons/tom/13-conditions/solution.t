implementation class Main: stdio

int (sum) total Array words
{
    int i;
    for (i = 0; i < [words length]; i++)
    {
        String word = words[i];
        Number value = if (word[0] >= '0' && word[0] <= '9')
            [IntNumber with [word intValue]];
        if (!value)
            value = [[Condition for word class warning message "no number"] signal];

        if (!value)
            [[out print ("left out: ", word)] nl];
        else
            sum += [value intValue];
    }
}

int main Array arguments
{
    Array eggs = ["6 dozen 4 some dozen" componentsSeparatedBy ' '];
    int sum = bind ((warning,
        if (["dozen" equal [condition object]]) [IntNumber with 12] else condition))
        [self total eggs];
    [[out print ("eggs: ", sum)] nl];
}

end;
