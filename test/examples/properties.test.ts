import { Received, Substitute } from 'tsubstitute';
import { expect, test } from 'vitest';

interface Display {
  mode: string;
  readonly width: number;
}

type Cells = Record<string, number>;

function verify(render: (display: Display, cells: Cells) => void) {
  const display = Substitute.for<Display>({ name: 'display', values: { width: 80 } });
  const cells = Substitute.for<Cells>({ name: 'cells' });

  render(display, cells);

  display.received().mode = 'dark';
  Received.read(display, 'width');
  cells.received()['first column'] = 40;
}

test('a setter, a getter and an indexer are checked', () => {
  verify((display, cells) => {
    display.mode = 'dark';
    cells['first column'] = display.width / 2;
  });
});

test('assigning another value fails', () => {
  expect(() =>
    verify((display, cells) => {
      display.mode = 'light';
      cells['first column'] = display.width / 2;
    }),
  ).toThrow("expected 'dark', was 'light'");
});

test('storing another value under the key fails', () => {
  expect(() =>
    verify((display, cells) => {
      display.mode = 'dark';
      cells['first column'] = display.width;
    }),
  ).toThrow("cells['first column'] = *80*");
});

test('never reading the property fails', () => {
  expect(() =>
    verify((display, cells) => {
      display.mode = 'dark';
      cells['first column'] = 40;
    }),
  ).toThrow('display.width\nbut received none.');
});
