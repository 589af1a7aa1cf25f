// A graph as a matrix behind an object's methods: all shortest paths, by Floyd and Warshall.
implementation class Matrix: State end;

implementation instance Matrix
{
  public int size;
  MutableIntArray cells;
}

id initWithSize int n
{
  size = n;
  cells = [MutableIntArray new];
  [cells resize n * n];
  = self;
}

int row int r column int c { = cells[r * size + c]; }

void put int value row int r column int c { cells[r * size + c] = value; }

void shorten
{
  int via, from, to;
  for (via = 0; via < size; via++)
    for (from = 0; from < size; from++)
      for (to = 0; to < size; to++)
        {
          int detour = [self row from column via] + [self row via column to];
          if (detour < [self row from column to])
            [self put detour row from column to];
        }
}
end;

implementation class Shortcuts: stdio

int main Array argv
{
  int round, r, c, seed = 3;
  long total;
  for (round = 0; round < 20; round++)
    {
      Matrix roads = [[Matrix alloc] initWithSize 240 + round];
      for (r = 0; r < [roads size]; r++)
        for (c = 0; c < [roads size]; c++)
          {
            seed = (seed * 75 + 74) % 65537;
            [roads put (r == c ? 0 : 1 + seed % 1000) row r column c];
          }
      [roads shorten];
      for (r = 0; r < [roads size]; r++)
        for (c = 0; c < [roads size]; c++)
          total += [roads row r column c];
    }
  [[out print total] nl];
}
end;
