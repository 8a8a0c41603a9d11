// A freedom is a set of overrides that the documents of some profiles allow. The files beside this one declare them.

export const FREEDOMS = new Map();

/** `make` gives fresh overrides, or a list of them, each time, so that a freedom can serve alone and in combination. */
export const freedom = (name, profiles, make) => FREEDOMS.set(name, { profiles, make });
