const MAX_LENGTH = 1000;
const MAX_WILDCARDS = 10;
const MAX_WILDCARDS_IN_A_NAME = 4;

function wildcardsIn(glob: string): number {
  return glob.match(/\*+/g)?.length ?? 0;
}

/** A glob is matched by a regular expression, and each wildcard multiplies the ways in which that can backtrack. */
export function isUsableGlob(glob: string): boolean {
  return (
    glob !== '' &&
    glob.length <= MAX_LENGTH &&
    wildcardsIn(glob) <= MAX_WILDCARDS &&
    glob.split(/[/,]/).every((name) => wildcardsIn(name) <= MAX_WILDCARDS_IN_A_NAME)
  );
}
