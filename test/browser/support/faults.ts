/** A page's problems, less the one warning that tells only of how busy the machine is. */
export const faults = (problems) =>
  problems.filter((problem) => !problem.includes('The clock cannot keep up'));
