// oracle: spec
implementation instance Comparable extension Order
boolean below id other { = [self compare other] < 0; }
id max id other { = [self below other] ? other : self; }
end;
implementation instance Enumerator extension Count
int (n) count { boolean ok; Any x; while ({ (ok, x) = [self next]; ok }) n++; }
end;
implementation instance All extension Show
id (self) show { [[[stdio out] print self] nl]; }
end;
implementation class Tagged { public int uses; } end;
implementation instance Tagged { public mutable int tag; } void use { uses++; } end;
implementation class Collection extension Tags: Tagged, stdio end;
implementation instance IntNumber extension Hex
OutputStream write OutputStream s { = [[s print "0x"] print [self intValue] base: 16]; }
end;
implementation instance MutableIntArray extension Seed
id init { [self add 7]; = self; }
end;
implementation instance OutputStream extension Line
id line dynamic v { = [[self print v] nl]; }
end;
implementation class Proxy: State end;
implementation instance Proxy
{ public mutable All target; }
All forwardDelegate selector s { [[stdio out] print ("<", s, ">")]; = target; }
end;
implementation class Oops: Condition, Tagged end;
implementation instance Oops
id init { tag = 9; = [super init]; }
OutputStream write OutputStream s { = [[super write s] print tag]; }
end;
implementation class Main: stdio
int main Array argv
{
  [["a" max "b"] show];
  [[[IntNumber with 255] max [IntNumber with 3]] show];
  [Main show];
  MutableIntArray a = [MutableIntArray withCapacity 3];
  a[1] = 16; a[0]++; [a set_tag 4]; [a use]; [a use]; ["s" use];
  [out line (a, [[a copy] tag], [MutableIntArray uses], [ByteString uses], [Array uses], [[a enumerator] count])];
  Proxy p = [Proxy new];
  [p set_target a];
  Any q = Any (p);
  int first = q[0];
  [out line (first, [q length], [p respondsTo selector (int length)])];
  int n = [p perform selector (int at int) : [ObjectArray with [LongNumber with 1]]];
  [out line n];
  [p set_target [MutableByteString new]];
  [OutputStream (p) line (1, 'c')];
  [out line [MutableByteString (p) length]];
  [[Oops for nil class warning message "m"] show];
  [[ObjectArray with ("x", a, Main)] makeElementsPerform selector (id show)];
  [out perform selector (id line dynamic) with (1, 2.5)];
}
end;
