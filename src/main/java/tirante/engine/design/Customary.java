package tirante.engine.design;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import tirante.engine.formula.Term;
import tirante.engine.member.Limits;
import tirante.engine.member.connection.Bolt;
import tirante.engine.member.connection.BoltSize;
import tirante.engine.member.connection.ConnectedElements;
import tirante.engine.member.material.Material;
import tirante.engine.member.material.Steel;
import tirante.engine.nbr8800.edition.DetailingLimits;
import tirante.engine.section.Element;
import tirante.engine.section.Profile;

/** What workshops are used to, in mm. None of it is a rule of the standard. */
public final class Customary {
    /** The thicknesses in which plate is sold. */
    public static final List<Double> PLATES =
            List.of(4.75, 6.3, 8.0, 9.5, 12.5, 16.0, 19.0, 22.4, 25.0, 31.5, 37.5, 50.0);

    /** No gusset is cut from thinner plate. */
    public static final double THINNEST_GUSSET = 6.3;

    /** A swaying plate keeps about two thirds of its strength while its free length is within this many thicknesses. */
    public static final double STOCKY_PLATE = 20;

    /** An inch thickness counts as matched by the plate just under it, as 1/2" is by 12.5 mm. */
    public static final double MATCHING_PLATE = 0.95;

    /** The legs that welders are asked for. */
    public static final List<Double> FILLET_LEGS = List.of(4.0, 5.0, 6.0, 8.0, 10.0, 12.0, 16.0);

    /** Suppliers hold bolts up to 1". */
    public static final double LARGEST_COMMON_BOLT = 25.4;

    private static final double LARGEST_BOLT = 32;
    private static final double GREATEST_SPACER_PITCH = 1200;
    private static final double LEAST_SPACER_PITCH = 300;
    private static final double LEAST_SPACER_PITCH_IN_RADII = 30;
    private static final Set<String> PLATE_STEELS = Set.of("A36", "A572-50", "A588", "USI-CIVIL-300", "USI-CIVIL-350");

    private Customary() {}

    /** Returns the usual distance from the heel to a single line of bolts. */
    public static double angleGauge(double leg) {
        return AngleGauges.of(leg).single();
    }

    /** Returns three diameters, rounded up. */
    public static double pitch(BoltSize bolt) {
        return DimensionSteps.up(3 * bolt.diameter());
    }

    /** Returns two diameters, rounded up, which leaves room for shop tolerance over the tabled least distance. */
    public static double endDistance(BoltSize bolt) {
        return DimensionSteps.up(2 * bolt.diameter());
    }

    /** Returns the length past which a fillet is strained: 50 legs, or twice the width of a wide element. */
    public static double longestPlainFillet(double leg, Element element) {
        return Math.max(50 * leg, 2 * element.width());
    }

    /** Whether a bolt is under 5/8" or M16 in an element that is over 10 mm thick or 4" wide. */
    public static boolean isSmallBolt(BoltSize bolt, Element element) {
        return bolt.diameter() < 15 && (element.thickness() > 10 || element.grossWidth() > 102);
    }

    /**
     * Returns the least thickness for a gusset that takes a force in kN: 6.3 mm up to 225 kN, 9.5 mm at 500 and 16 mm at
     * 1,450. A thinner one may pass, but only when it is very wide.
     */
    public static double leastGusset(double force) {
        return Math.max(THINNEST_GUSSET, 0.42 * Math.sqrt(force));
    }

    /** Returns the spacers that keep a pair straight in handling: at least one, and one in every 1.2 m. */
    public static int spacers(double length) {
        return (int) Math.max(1, Math.ceil(length / GREATEST_SPACER_PITCH) - 1);
    }

    /** Returns the most spacers that a shop would fit to strengthen a strut: 300 mm and 30 least radii apart. */
    public static int mostSpacers(double length, Profile pair) {
        double pitch = Math.max(
                LEAST_SPACER_PITCH,
                LEAST_SPACER_PITCH_IN_RADII * pair.properties().rmin());
        return (int) Math.max(0, Math.min(Limits.SPACERS, Math.floor(length / pitch) - 1));
    }

    /** Returns the member's steel if it is sold as plate, and otherwise the common plate steel that is nearest. */
    public static Steel plateSteel(Material member) {
        String name = Objects.requireNonNullElse(member.name(), "");
        if (PLATE_STEELS.contains(name)) {
            return new Steel.Named(name);
        }
        boolean highStrength = member.fy() >= 345 && !member.tubeSteel();
        return new Steel.Named(name.endsWith("-COR") ? "A588" : highStrength ? "A572-50" : "A36");
    }

    /** Returns the room from a bolt's centre to another leg that the washer, the nut and the root radius need. */
    public static double nutRoom(double bolt) {
        return DetailingLimits.wrenchRoom(Term.millimetres(bolt)).value();
    }

    /** Returns that room beside the web or flange of a channel or an I, whose root radius is larger. */
    public static double nutRoomBesideWeb(double bolt) {
        return Math.max(nutRoom(bolt), bolt + 8);
    }

    /** Returns inch sizes for ASTM grades and metric ones for ISO classes, up to 1.1/4", or to 1" in common stock. */
    public static List<BoltSize> boltSizes(Bolt.Grade grade, Stock stock) {
        double largest = stock == Stock.COMMON ? LARGEST_COMMON_BOLT : LARGEST_BOLT;
        boolean astm = grade == Bolt.Grade.A307 || grade == Bolt.Grade.A325 || grade == Bolt.Grade.A490;
        return (astm ? BoltSize.INCH_SERIES : BoltSize.METRIC_SERIES)
                .stream().filter(size -> size.diameter() <= largest).toList();
    }

    /** Returns the thinnest plate of at least this thickness. */
    public static double plateFrom(double thickness) {
        return PLATES.stream().filter(plate -> plate >= thickness).findFirst().orElse(DimensionSteps.up(thickness));
    }

    /**
     * Returns the elements that a shape is usually connected by. A later one is tried only when the one before fails.
     */
    public static List<ConnectedElements> throughs(Profile section, Stock stock) {
        return switch (section.kind()) {
            case PLATE, ROUND_BAR -> List.of(ConnectedElements.ALL);
            case ANGLE -> List.of(ConnectedElements.LEG);
            case CHANNEL -> List.of(section.toeToToe() ? ConnectedElements.FLANGES : ConnectedElements.WEB);
            case I ->
                stock == Stock.COMMON
                        ? List.of(ConnectedElements.FLANGES)
                        : List.of(ConnectedElements.FLANGES, ConnectedElements.WEB);
            case TEE -> List.of(ConnectedElements.FLANGES, ConnectedElements.WEB);
            case ROUND_TUBE, RECT_TUBE -> List.of(ConnectedElements.SLOT);
        };
    }
}
