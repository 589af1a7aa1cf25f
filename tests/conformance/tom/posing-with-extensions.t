// oracle: spec
implementation class Animal: State, stdio
{ public int made; static int all; const LEGS = 2 * 2; }
instance (id) alloc { made++; all++; = [super alloc]; }
void load Array a { [[out print ("load ", self)] nl]; }
int everyone { = all; }
end;
implementation instance Animal
{ public mutable String name; }
id init { name = "anon"; = [super init]; }
String sound { = "..."; }
int legs int m extra: int n = 0 { = LEGS + n; }
end;
implementation class Dog: Animal end;
implementation instance Dog
String sound { = [[MutableByteString new] print ("woof+", [super sound])]; }
end;
implementation class Loud: posing Animal end;
implementation instance Loud
{ int calls; }
String sound { calls++; = [[[MutableByteString new] print ([super (Animal) sound], calls)] upcase]; }
end;
implementation instance Animal extension Quiet
{ public int naps; }
String sound { naps++; = "zz"; }
OutputStream write OutputStream s { = [[super write s] print name]; }
end;
implementation class Animal extension Quiet
void load Array a { [[out print ("again ", self)] nl]; }
end;
implementation class Main
int main Array argv
{
  Animal a = [Animal new], d = [Dog new];
  [a sound];
  Animal c = [a copy];
  [c set_name "copy"];
  [[[stdio out] print ([d sound], [a sound], [c sound], [c naps], a, c, d, [Animal made], [Dog made], [Dog everyone], [d isKindOf Animal], [a class] == Loud, [a legs 0 extra: 1])] nl];
}
end;
