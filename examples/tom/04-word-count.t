// Reading input: words that repeat
implementation class WordCount: stdio

int main Array arguments
{
    [[out print "Type some lines; an empty one ends the count."] nl];

    MutableDictionary counts = [MutableDictionary new];
    String line, word;
    boolean more;

    while ((line = [in readLine]) != nil && [line length] > 0)
    {
        // An enumerator answers with a tuple: whether there is an element, and the element.
        Enumerator words = [[[line downcase] componentsSeparatedBy ' '] enumerator];
        while ({ (more, word) = [words next]; more })
        {
            Number seen = counts[word];
            counts[word] = [IntNumber with (!seen ? 1 : [seen intValue] + 1)];
        }
    }

    Enumerator keys = [counts keyEnumerator];
    while ({ (more, word) = [keys next]; more })
    {
        Number count = counts[word];
        if ([count intValue] > 1)
            [[out print (word, ": ", count)] nl];
    }
}

end;
