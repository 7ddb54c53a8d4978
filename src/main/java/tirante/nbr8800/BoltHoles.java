package tirante.nbr8800;

import tirante.formula.Term.Variable;

/**
 * The bolt's diameter and its hole, as the sheet names them.
 *
 * @param across the real hole, across the force
 * @param deduction d', what a hole takes from a section across the force
 * @param deductionAlong what it takes from a shear plane
 */
record BoltHoles(Variable db, Variable across, Variable along, Variable deduction, Variable deductionAlong) {}
