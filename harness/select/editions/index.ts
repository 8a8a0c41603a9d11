// Written by scripts/freeze-edition.js, and never edited.
import edition1 from './1.js';
import edition2 from './2.js';

export const FROZEN = [edition1, edition2];
