// Library sends in an inner loop, with tuples, a contract and a cleanup round it: each word's nearest neighbour by edit distance.
implementation class Speller: stdio
{
  const WORDS = 1200;
  MutableIntArray row;
  int seed, searches;
}

int random int limit
{
  seed = (seed * 75 + 74) % 65537;
  = seed % limit;
}

int (distance) from String a to String b
  post distance <= [a length] + [b length]
{
  int i, j, width = [b length];
  for (j = 0; j <= width; j++)
    row[j] = j;
  for (i = 0; i < [a length]; i++)
    {
      int diagonal = row[0];
      distance = i + 1;
      row[0] = distance;
      for (j = 0; j < width; j++)
        {
          int above = row[j + 1], swap = diagonal + (a[i] == b[j] ? 0 : 1);
          distance = (above < distance ? above : distance) + 1;
          distance = swap < distance ? swap : distance;
          row[j + 1] = distance;
          diagonal = above;
        }
    }
}

(int, int) (index, least) nearest int wanted among Array words
{
  int i;
  least = INT_MAX;
  unwind (searches++)
    for (i = 0; i < [words length]; i++)
      if (i != wanted)
        {
          int distance = [self from words[wanted] to words[i]];
          if (distance < least)
            (index, least) = (i, distance);
        }
}

int main Array argv
{
  MutableObjectArray words = [MutableObjectArray new];
  int i, letters, index, least, indices, distances;
  row = [MutableIntArray new];
  [row resize 20];

  for (i = 0; i < WORDS; i++)
    {
      MutableByteString word = [MutableByteString new];
      for (letters = 8 + random (10); letters > 0; letters--)
        [word print byte ('a' + random (6))];
      [words add word];
    }

  for (i = 0; i < WORDS; i++)
    {
      (index, least) = [self nearest i among words];
      indices += index;
      distances += least;
    }
  [[out print (searches, " ", indices, " ", distances)] nl];
}
end;
