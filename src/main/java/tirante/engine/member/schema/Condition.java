package tirante.engine.member.schema;

/** Says when a field has an effect. The form hides the field otherwise, and keeps it out of the document. */
public enum Condition {
    /** The section is given by dimensions, and its shape has a dimension of the field's name. */
    DIMENSION_OF_SHAPE,
    PAIRABLE_SHAPE,
    PAIR,
    NOT_ROUND_BAR,
    DEMAND_GIVEN,
    /** Some force, moment or action is negative, or the field is in use already. */
    COMPRESSED,
    /** No stricter limit of a strut overrules the slenderness of a tie, or the field is in use already. */
    SLENDERNESS_OF_TIE,
    SINGLE_ANGLE,
    BY_DIMENSIONS,
    /** The field's {@link Field#owner() owner} has a value. */
    OWNER_GIVEN,
    BOLTED,
    /** The end has bolts, fillets or a pin, to which the minimum force applies. */
    HAS_FASTENERS,
    SEVERAL_BOLTS_PER_LINE,
    SEVERAL_LINES,
    THROUGH_WEB_AND_FLANGES,
    SLOTTED_TUBE,
    NOT_SLOTTED_TUBE,
    /** A tube that is welded all round has no longitudinal fillet and no gusset. */
    NOT_WELDED_ALL_ROUND
}
