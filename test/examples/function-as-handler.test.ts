import { Arg, Substitute } from 'tsubstitute';
import { expect, test } from 'vitest';

interface LowFuel {
  percent: number;
}

type Handler = (warning: LowFuel) => void;

function verify(burn: (litres: number, capacity: number, warn: Handler) => void) {
  const onLowFuel = Substitute.for<Handler>({ name: 'onLowFuel' });

  burn(45, 50, onLowFuel);

  onLowFuel.received(1)(Arg.is((warning: LowFuel) => warning.percent <= 15));
}

test('a tank warns of the fuel that is left', () => {
  verify((litres, capacity, warn) => warn({ percent: (100 * (capacity - litres)) / capacity }));
});

test('warning of the fuel that was burnt fails', () => {
  expect(() => verify((litres, capacity, warn) => warn({ percent: (100 * litres) / capacity }))).toThrow(
    'onLowFuel(*{ percent: 90 }*)',
  );
});
