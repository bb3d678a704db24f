/** `exactly<number>()(value)` compiles only if `value` is a `number`: not `any`, not `never`, no wider and no narrower. */
export declare function exactly<Wanted>(): <Actual>(value: Actual, ...mismatch: Mismatch<Wanted, Actual>) => void;

type Mismatch<Wanted, Actual> = [IsAny<Wanted>, Wanted, Actual] extends [IsAny<Actual>, Actual, Wanted]
  ? []
  : [wanted: Wanted, actual: Actual];

type IsAny<T> = 0 extends 1 & T ? true : false;
