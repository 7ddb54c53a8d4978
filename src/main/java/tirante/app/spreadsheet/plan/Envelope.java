package tirante.app.spreadsheet.plan;

/** The two extreme forces of a bar, with the signs of the file. */
public record Envelope(Reading highest, Reading lowest) {
    /** A solver leaves noise such as -1e-14 kN, which is no reversal. */
    private static final double STEPS_PER_KILONEWTON = 1e6;

    /**
     * One force of the file.
     *
     * @param force is in kN
     * @param written is the text of its cell
     */
    public record Reading(int row, double force, String written, String loadCase) {}

    static Envelope of(Reading only) {
        return new Envelope(only, only);
    }

    /** Of equal forces, the earlier stays. */
    Envelope with(Envelope later) {
        return new Envelope(
                later.highest.force > highest.force ? later.highest : highest,
                later.lowest.force < lowest.force ? later.lowest : lowest);
    }

    /** Returns the greatest tension, or the least compression, with tension positive. */
    public Reading greatest(Tension tension) {
        return signed(tension == Tension.POSITIVE ? highest : lowest, tension);
    }

    public Reading least(Tension tension) {
        return signed(tension == Tension.POSITIVE ? lowest : highest, tension);
    }

    private static Reading signed(Reading reading, Tension tension) {
        double force = tension == Tension.POSITIVE ? reading.force : -reading.force;
        double rounded = Math.rint(force * STEPS_PER_KILONEWTON) / STEPS_PER_KILONEWTON + 0.0;
        return new Reading(reading.row, rounded, reading.written, reading.loadCase);
    }
}
