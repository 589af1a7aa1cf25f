// Dynamic programming in an array, over a collection of objects: the knapsack.
implementation class Item: State end;

implementation instance Item
{
  public int weight, worth;
}

id initWithWeight int w worth int v
{
  (weight, worth) = (w, v);
  = self;
}
end;

implementation class Knapsack: stdio

int pack Array items into int capacity
{
  MutableIntArray best = [MutableIntArray new];
  int i, room;
  [best resize capacity + 1];
  for (i = 0; i < [items length]; i++)
    {
      Item item = items[i];
      for (room = capacity; room >= [item weight]; room--)
        {
          int with = best[room - [item weight]] + [item worth];
          if (with > best[room])
            best[room] = with;
        }
    }
  = best[capacity];
}

int main Array argv
{
  int round, i, seed = 11, total;
  for (round = 0; round < 200; round++)
    {
      MutableObjectArray items = [MutableObjectArray new];
      for (i = 0; i < 200; i++)
        {
          seed = (seed * 75 + 74) % 65537;
          [items add [[Item alloc] initWithWeight 1 + seed % 400 worth 1 + seed / 7 % 1000]];
        }
      total += [self pack items into 10000 + round];
    }
  [[out print total] nl];
}
end;
