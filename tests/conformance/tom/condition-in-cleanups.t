// oracle: spec
implementation class Main: State, stdio
{ int depth; }
int (r) early int n
{
  unwind ({ [out print ("u", r)]; if (n == 2) = r * 10; })
    { for (;;) unwind ([out print "i"]) { if (n > 0) return n; break; } = 7; }
}
void fail String m { [[Condition for self class error message m] raise]; }
int dive int n { if (n == 0) [self throw 42]; = unwind (depth++) 1 + dive (n - 1); }
int bound int n { = bind ((warning, { depth++; condition })) n == 0 ? { [[Condition for nil class warning message "w"] signal]; 0 } : 1 + bound (n - 1); }
int via int n { int r; if (n > 0) r = [self perform cmd with n - 1]; = r + 1; }
int main Array argv
{
  [[out print (early (0), early (1), early (2))] nl];
  int state = 1, i;
  State a = [State new], b = [State new];
  int got = catch (a) { state = 2; catch (b) unwind ({ state *= 10; [a throw state]; }) { state = 3; [b throw void]; }; 0 };
  [[out print (got, " ", state)] nl];
  got = catch (a) { unwind (catch (b) bind ((error, { [out print condition]; [b throw void]; nil })) fail ("inner")) [a throw 'A']; 0 };
  [[out print (" ", got)] nl];
  String s = catch (a) bind ((error, { [a throw [condition message]]; nil }))
    bind ((error, { [out print "h1 "]; fail ("second"); nil }); (error, { [out print "h2 "]; nil })) fail ("first");
  [[out print s] nl];
  int sum;
  for (i = 0; i < 6; i++)
    catch (a) unwind (sum += 100) bind ((range-condition, { sum += i; [a throw void]; nil }))
      { if (i == 1) continue; if (i == 4) break; [IntArray with (1, 2)][i + 1]; sum += 1000; }
  [[out print (sum, " ", i)] nl];
  [[out print (catch (self) dive (10000), " ", depth)] nl];
  depth = 0;
  [[out print (bound (10000), " ", depth, " ", via (10000))] nl];
  long p; double q; All o;
  (p, (q, o)) = catch (a) [a throw ('a', (1.5, "x"))];
  [[out print (p, q, o)] nl];
  [[out print for (i = 0; i < 9; i++) unwind (sum = 0) { if (i == 3) break i * 11; i }] nl];
  int k = 5;
  [[out print (k + catch (a) { k = 6; [a throw k]; 0 }, k + bind ((warning, { k = 9; nil })) { [[Condition for nil class warning message "w"] signal]; k })] nl];
}
end;
