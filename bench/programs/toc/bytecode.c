// Dispatch on a chain of tests: a stack machine whose program sums the remainders of squares.
#include <stdint.h>
#include <stdio.h>

enum { PUSH, LOAD, STORE, ADD, MUL, REM, LESS, JUMP_IF, HALT };

typedef struct { int32_t op, operand; } Instruction;
typedef struct { int64_t stack[64], variables[8], top; } Machine;

static void push(Machine *m, int64_t value) { m->stack[m->top++] = value; }
static int64_t pop(Machine *m) { return m->stack[--m->top]; }

static int64_t run(Machine *m, Instruction *code) {
    for (int64_t pc = 0, steps = 0, b;;) {
        int64_t op = code[pc].op, operand = code[pc].operand;
        pc++;
        steps++;
        if (op == PUSH) push(m, operand);
        else if (op == LOAD) push(m, m->variables[operand]);
        else if (op == STORE) m->variables[operand] = pop(m);
        else if (op == ADD) b = pop(m), push(m, pop(m) + b);
        else if (op == MUL) b = pop(m), push(m, pop(m) * b);
        else if (op == REM) b = pop(m), push(m, pop(m) % b);
        else if (op == LESS) b = pop(m), push(m, pop(m) < b);
        else if (op == JUMP_IF) { if (pop(m) != 0) pc = operand; }
        else return steps;
    }
}

static Instruction program[32];
static int64_t length;

static void emit(int64_t op, int64_t operand) { program[length++] = (Instruction){op, operand}; }

int main(void) {
    emit(LOAD, 0); emit(LOAD, 0); emit(MUL, 0); emit(PUSH, 1009); emit(REM, 0); emit(LOAD, 1); emit(ADD, 0); emit(STORE, 1);
    emit(LOAD, 0); emit(PUSH, 1); emit(ADD, 0); emit(STORE, 0);
    emit(LOAD, 0); emit(PUSH, 14000000); emit(LESS, 0); emit(JUMP_IF, 0); emit(HALT, 0);
    Machine machine = {0};
    printf("%lld\n", (long long)run(&machine, program));
    printf("%lld\n", (long long)machine.variables[1]);
    return 0;
}
