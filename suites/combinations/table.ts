// Written by `npm run coverage -- --extend`, which only ever appends. Each line is a case: its profile, its family, the
// factors of its scene, and those of each probe, as digits that index the lists in factors.ts.
export const TABLE: string = `
`;
