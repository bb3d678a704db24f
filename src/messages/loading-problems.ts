export function evalIsOff(): Error {
  return new Error(
    "Where eval is off, importing tsubstitute needs Node 20.16, 22.3 or later. Upgrade, or use require('tsubstitute').",
  );
}
