// Cuts a primitive with one plane, in homogeneous coordinates.

function crossing(inside, outside, distance) {
  const share = distance(inside) / (distance(inside) - distance(outside));
  return inside.map((value, axis) => value + share * (outside[axis] - value));
}

export function clipPolygon(vertices, distance) {
  const isKept = (vertex) => distance(vertex) >= 0;
  if (vertices.every(isKept)) return vertices;
  return vertices.flatMap((from, at) => {
    const to = vertices[(at + 1) % vertices.length];
    if (isKept(from)) return isKept(to) ? [from] : [from, crossing(from, to, distance)];
    return isKept(to) ? [crossing(to, from, distance)] : [];
  });
}

export function clipLine(ends, distance) {
  const kept = ends.find((end) => distance(end) >= 0);
  return kept ? ends.map((end) => (distance(end) >= 0 ? end : crossing(kept, end, distance))) : [];
}
