import assert from "node:assert/strict";
import { test } from "node:test";
import { visit } from "./support/browser.js";
import { held, insert, listOf, replyOf } from "./support/moments.js";

const { compose, meet } = (await visit()).tab.page;
const view = { width: 900, height: 600 };

const draw = (frames, last, baseline) => compose({ reply: replyOf(frames), baseline }, [], view, last, true);
const objectsOf = ({ boxes }) => boxes.filter((box) => !box.isFrame);
/** Each object's place, by its first value. */
const placesOf = (picture) => Object.fromEntries(objectsOf(picture).map((box) => [box.cells[0].text, picture.places.get(box.id)]));
const arrowOf = ({ arrows }, path) => arrows.find(({ link }) => link.cell.variable.path === path);

function assertClear(picture) {
  const rects = picture.boxes.map(({ id }) => picture.places.get(id));
  assert.ok(!rects.some((rect, index) => rects.slice(0, index).some((other) => meet(rect, other))), "two boxes overlap");
}

function assertNoArrowCrossesABox({ boxes, places, arrows }) {
  for (const { link, segments } of arrows) {
    const crossed = boxes.filter(({ id }) => segments.some((segment) => meet(segment, places.get(id), -1)));
    assert.deepEqual(crossed, [], link.cell.variable.path);
  }
}

test("a list is a row from its head, whichever variable comes first, and arrows go round its nodes", () => {
  const head = listOf(1, 2, 3, 4);
  const picture = draw({ main: { tail: head.next.next.next, head, middle: head.next } });
  const row = Object.values(placesOf(picture));

  assert.equal(new Set(row.map(({ y }) => y)).size, 1);
  assert.ok(row.every(({ x }, index) => index === 0 || x > row[index - 1].x));
  assert.equal(picture.arrows.length, 6);
  assertNoArrowCrossesABox(picture);
});

test("no box moves while a list is built and then reversed", () => {
  const head = listOf(1);
  let picture = draw({ main: { head } });
  const first = placesOf(picture);
  const show = (variables) => {
    picture = draw({ main: { head }, work: variables }, picture);
    for (const [value, place] of Object.entries(placesOf(picture))) {
      first[value] ??= place;
      assert.deepEqual([place.x, place.y], [first[value].x, first[1].y]);
    }
  };

  for (let [tail, value] = [head, 2]; value <= 4; [tail, value] = [tail.next, value + 1]) {
    const made = listOf(value);
    show({ tail, made });
    tail.next = made;
    show({ tail });
  }
  for (let [previous, node] = [null, head]; node; ) {
    const { next } = node;
    node.next = previous;
    [previous, node] = [node, next];
    show({ previous, node });
    assertNoArrowCrossesABox(picture);
  }
});

test("a tree stays in order, level by level, as it grows", () => {
  let [root, picture] = [null, undefined];
  for (const key of [50, 30, 80, 40, 70, 10, 90, 60, 35, 45, 5, 65]) {
    picture = draw({ main: { root }, insert: { made: insert(null, -1) } }, picture);
    root = insert(root, key);
    picture = draw({ main: { root } }, picture);
    const places = placesOf(picture);
    const check = (node, { x, y }) => {
      for (const [child, side] of [
        [node.left, -1],
        [node.right, 1],
      ].filter(([child]) => child)) {
        assert.ok(places[child.key].y > y && Math.sign(places[child.key].x - x) === side, `${child.key} under ${node.key}`);
        check(child, places[child.key]);
      }
    };
    check(root, places[50]);
    assertClear(picture);
  }
});

test("the arrows of a recursion's frames into a tree do not run along each other", () => {
  const root = [37, 10, 47, 3, 20, 40, 57, 13, 30, 50].reduce(insert, null);
  const pathTo = (node, key) => [node, ...(node.key === key ? [] : pathTo(key < node.key ? node.left : node.right, key))];
  for (const key of [13, 30, 50]) {
    const calls = pathTo(root, key).map((node) => [`show${node.key}`, { node, depth: 0 }]);
    const { arrows } = compose({ reply: replyOf({ main: { root }, ...Object.fromEntries(calls) }) }, [], { width: 686, height: 360 });
    const levels = arrows.map(({ segments }) => segments.filter(({ width, height }) => height === 0 && width > 30));
    for (const [index, own] of levels.entries()) {
      const others = levels.slice(0, index).flat();
      assert.ok(!own.some((level) => others.some((other) => meet(level, other, 3))), `on the way to ${key}`);
    }
  }
});

test("two names for one list are two arrows to one box, and a list that is held is drawn in its frame", () => {
  const shared = [1, 2, 3];
  const picture = draw({ main: { a: shared, b: shared, copy: held([1, 2, 3]) } });
  const [a, b] = ["a", "b"].map((path) => arrowOf(picture, path));

  assert.equal(objectsOf(picture).length, 1);
  assert.equal(a.link.to, b.link.to);
  assert.notDeepEqual(a.head, b.head);
  assert.equal(picture.boxes[0].cells.map(({ text }) => text).join(""), "123");
});

test("a cycle closes, and a pointer to a local ends on its cell", () => {
  const ring = listOf(1, 2, 3);
  ring.next.next.next = ring;
  const reply = replyOf({ main: { ring, total: 0 }, add: { to: { $: "int", "*": 0 } } });
  reply.frames[0].variables[0].target = "total";
  const picture = compose({ reply }, [], view);

  assert.equal(objectsOf(picture).length, 3);
  assert.equal(arrowOf(picture, "ring.next.next.next").link.to, arrowOf(picture, "ring").link.to);
  assert.equal(arrowOf(picture, "to").link.toCell.variable.name, "total");
  assertNoArrowCrossesABox(picture);
});

test("what differs from the baseline is marked, and a pointer only when it leads elsewhere", () => {
  const head = listOf(1, 2);
  const baseline = replyOf({ main: { head, node: head, count: 0 } });
  head.value = 7;
  const { boxes } = draw({ main: { head, node: head.next, count: 0, fresh: 1 } }, undefined, baseline);
  const changed = boxes.flatMap(({ cells }) => cells.filter(({ isChanged }) => isChanged).map(({ variable }) => variable.path));

  assert.deepEqual(changed, ["node", "fresh", "head.value"]);
});

test("boxes never overlap, and every pointer has its arrow, in heaps that change at random", () => {
  let seed = 1;
  const below = (bound) => {
    seed = (seed * 48271) % 2147483647;
    return seed % bound;
  };
  const kinds = [() => listOf(0), () => insert(null, 0), () => [0], () => ({ $: "Pair", first: null, name: "" })];
  for (let round = 0; round < 5; round++) {
    const things = Array.from({ length: 14 }, () => kinds[below(kinds.length)]());
    const variables = { a: things[0], b: things[1], c: things[2] };
    let picture;
    for (let step = 0; step < 40; step++) {
      const owner = below(5) === 0 ? variables : things[below(things.length)];
      const names = Array.isArray(owner) ? [owner.length] : Object.keys(owner).filter((name) => name !== "$");
      owner[names[below(names.length)]] = below(5) === 0 ? "x".repeat(below(20)) : things[below(things.length)];
      picture = draw({ main: variables }, picture);
      assertClear(picture);
      assert.equal(picture.arrows.length, picture.boxes.flatMap(({ cells }) => cells).filter((it) => it.variable.ref && !it.isRest).length);
    }
  }
});
