// String scanning: counts the matches of many patterns in a text, by Knuth, Morris and Pratt.
implementation class Search: stdio
{
  int seed;
}

String (text) letters int count
{
  MutableByteString made = [MutableByteString new];
  for (; count > 0; count--)
    {
      seed = (seed * 75 + 74) % 65537;
      [made add byte ('a' + seed / 5 % 4)];
    }
  text = made;
}

int (matches) count String pattern within String text
{
  MutableIntArray border = [MutableIntArray new];
  int i, k;
  [border resize [pattern length]];
  for (i = 1; i < [pattern length]; i++)
    {
      while (k > 0 && pattern[i] != pattern[k])
        k = border[k - 1];
      if (pattern[i] == pattern[k])
        k++;
      border[i] = k;
    }
  k = 0;
  for (i = 0; i < [text length]; i++)
    {
      while (k > 0 && text[i] != pattern[k])
        k = border[k - 1];
      if (text[i] == pattern[k])
        k++;
      if (k == [pattern length])
        {
          matches++;
          k = border[k - 1];
        }
    }
}

int main Array argv
{
  String text = letters (200000);
  int round, total;
  for (round = 0; round < 500; round++)
    total += [self count letters (3 + round % 6) within text];
  [[out print total] nl];
}
end;
