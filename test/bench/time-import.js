// node time-import.js <package>: prints the milliseconds that its first import takes.
await import('./workloads.js'); // Node's loader has a start-up cost of its own.

const start = performance.now();
await import(process.argv[2]);
console.log(performance.now() - start);
