// Addresses count doubles, not bytes. The optimiser inlines all of these.

export function get(address: usize): f64 {
  return load<f64>(address << 3);
}

export function set(address: usize, value: f64): void {
  store<f64>(address << 3, value);
}

export function getPair(address: usize): v128 {
  return v128.load(address << 3);
}

export function setPair(address: usize, value: v128): void {
  v128.store(address << 3, value);
}

export function getBoth(address: usize): v128 {
  return v128.load_splat<f64>(address << 3);
}

/** sum + a b */
export function addProduct(sum: v128, a: v128, b: v128): v128 {
  return f64x2.add(sum, f64x2.mul(a, b));
}

export function sumOfLanes(pair: v128): f64 {
  return f64x2.extract_lane(pair, 0) + f64x2.extract_lane(pair, 1);
}

export function swapped(pair: v128): v128 {
  return v128.shuffle<f64>(pair, pair, 1, 0);
}

/** √(a² + b²). Math.hypot is many times slower, so it serves only where the squares leave their range. */
export function modulus(a: f64, b: f64): f64 {
  const squares = a * a + b * b;
  return squares > 1e-280 && squares < 1e280 ? Math.sqrt(squares) : Math.hypot(a, b);
}
