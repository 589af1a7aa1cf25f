// oracle: spec
// expect: runtime-error
implementation class Stack: State, stdio end;
implementation instance Stack
{ public int size; }
deferred int (r) push int v pre v > 0
  post size == old size + 1 && r == size;  // <- error
deferred (int, int) (lo, hi) order (int, int) (a, b) post lo <= hi && (old (a, b) == (lo, hi) || old a == hi);
deferred int level post [self size] >= 0;
end;
implementation class Impl: Stack end;
implementation instance Impl
{ public int level; }
int push int w pre w == -1 { if (w != 13) size++; return size; }
(int, int) (x, y) order (int, int) (x, y) { if (x > y) (x, y) = (y, x); }
end;
implementation class Main: stdio
int main Array argv
{
  Stack s = [Impl new];
  [[out print ([s push 1], [s push -1], [s order (5, 2)], [s level])] nl];
  [[out print catch (s) bind ((condition-condition, { [s throw -5]; nil })) [s push 0]] nl];
  [s push 13];
}
end;
