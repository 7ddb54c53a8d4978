package tirante.engine.design.joint;

import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import tirante.engine.catalog.Steels;
import tirante.engine.design.Customary;
import tirante.engine.design.DesignRequest;
import tirante.engine.design.DimensionSteps;
import tirante.engine.design.OpenSize;
import tirante.engine.design.Proposal;
import tirante.engine.formula.Tolerance;
import tirante.engine.joint.GussetLap;
import tirante.engine.joint.HoleGroup;
import tirante.engine.member.Limits;
import tirante.engine.member.Shape;
import tirante.engine.member.connection.Bolted;
import tirante.engine.member.connection.ConnectedElements;
import tirante.engine.member.connection.Connection;
import tirante.engine.member.connection.Gusset;
import tirante.engine.member.connection.Welded;
import tirante.engine.member.material.Material;
import tirante.engine.member.material.Steel;
import tirante.engine.nbr8800.Calculation;
import tirante.engine.section.Element;
import tirante.engine.sheet.Check;
import tirante.engine.sheet.CheckId;
import tirante.engine.sheet.Sign;
import tirante.engine.text.Message;

/** The gussets that a search may give one section, when it is connected through certain elements. */
final class GussetSizes {
    /** A gap wider than its gusset by more than this, in mm, needs fillers. */
    private static final double LOOSEST_FIT = 2;

    /** A search never stops short of this plate, however thin the member. */
    private static final double USUAL_PLATE = 9.5;

    /** This is γa1 over γw2. It only bounds the plates that are tried, and the engine checks each. */
    private static final double YIELD_OVER_WELD_FACTOR = 1.10 / 1.35;

    private static final double WIDTH_STEP = 10;
    /** A gusset is not trimmed so far that its own utilisation passes both this and the member's. */
    private static final double TRIMMED_UTILISATION = 0.9;

    /** The free lengths that a proposal may state, longest first. Joints are sized with the last. */
    private static final List<Double> FREE_LENGTHS = IntStream.iterate(
                    300, length -> length >= 100, length -> length - 10)
            .asDoubleStream()
            .boxed()
            .toList();

    private final DesignRequest request;
    private final JointTrials trials;
    private final ConnectedElements through;
    private final List<Element> elements;

    GussetSizes(DesignRequest request, JointTrials trials, ConnectedElements through) {
        this.request = request;
        this.trials = trials;
        this.through = through;
        this.elements = trials.profile().geometry().welded(through);
    }

    /** Whether the joint has a gusset that the search is to choose. */
    boolean isOpen() {
        Connection given = request.given().connection();
        if (given.gusset() != null) {
            return request.leaves(OpenSize.GUSSET_THICKNESS);
        }
        if (!request.limits().common()) {
            return through == ConnectedElements.SLOT;
        }
        if (given instanceof Bolted bolted) {
            // The engine cannot check a gusset that is one of several plies, and a splice cover has none.
            Integer planes = bolted.bolt().planes();
            return !bolted.options().splice()
                    && (planes == null || planes <= trials.profile().count());
        }
        return !(trials.profile().kind().isTube() && through == ConnectedElements.ALL);
    }

    /** Returns the user's gusset, if any. Under common stock it states its steel. */
    @Nullable
    Gusset given() {
        Gusset given = request.given().connection().gusset();
        return given == null ? null : plate(given.t());
    }

    /**
     * Returns the plates to choose from, thinnest first.
     *
     * @param matching the thickness at which the gusset is as strong as what loads each of its faces, in mm. A thicker
     *     one would only serve to shorten the joint
     */
    List<Gusset> open(double matching) {
        return thicknesses(matching).stream().map(this::plate).toList();
    }

    /** Returns the thickness of gusset that is as strong as the thickest connected element. */
    double matchingTheMember() {
        return thickestElement()
                * Math.max(1, trials.steel().fy() / plateSteel().fy());
    }

    /** Returns the thickness of gusset that yields in shear at the force that breaks a fillet. */
    double matchingAFillet(double leg, Welded.Electrode electrode) {
        return leg / Math.sqrt(2) * electrode.fw() / plateSteel().fy() * YIELD_OVER_WELD_FACTOR;
    }

    /** Gives an open width its most generous value under common stock, where a gusset of unknown width would warn. */
    Connection widest(Connection joint) {
        Gusset gusset = joint.gusset();
        return gusset == null || gusset.width() != null || !request.limits().common()
                ? joint
                : withWidth(joint, DimensionSteps.last(widths(joint)));
    }

    /** Returns a joint that passes, with the greatest free length and then the least width that serve, where open. */
    Proposal finished(Connection joint) {
        Gusset gusset = joint.gusset();
        if (gusset == null || !isFreeLengthOpen()) {
            return narrowest(joint);
        }
        Function<Double, Connection> freeOver = length -> withGusset(joint, gusset.withFreeLength(length));
        double longest = FREE_LENGTHS.get(0);
        double shortest = DimensionSteps.last(FREE_LENGTHS);
        double atLongest = trials.utilisation(widest(freeOver.apply(longest)), CheckId.GUSSET_BUCKLING);
        double atShortest = trials.utilisation(widest(joint), CheckId.GUSSET_BUCKLING);
        // Until the plate is slender, the logarithm of χ falls with the square of the length.
        double share = Math.log(request.limits().utilisation() / atShortest) / Math.log(atLongest / atShortest);
        double likely = Math.sqrt(shortest * shortest + share * (longest * longest - shortest * shortest));
        int first = DimensionSteps.firstPassingNear(
                FREE_LENGTHS,
                (int) FREE_LENGTHS.stream().filter(length -> length > likely).count(),
                length -> trials.passes(widest(freeOver.apply(length))));
        return narrowest(freeOver.apply(FREE_LENGTHS.get(first)));
    }

    private boolean isFreeLengthOpen() {
        Gusset given = request.given().connection().gusset();
        return request.demand().has(Sign.COMPRESSION) && (given == null || given.freeLength() == null);
    }

    /** Returns a gusset of one thickness, with all that the user gave. */
    private Gusset plate(double t) {
        Gusset given = Objects.requireNonNullElse(request.given().connection().gusset(), Gusset.ofThickness(t));
        Gusset plate = given.withPlate(t, given.steel() == null ? steel() : given.steel());
        return isFreeLengthOpen() ? plate.withFreeLength(DimensionSteps.last(FREE_LENGTHS)) : plate;
    }

    private Proposal narrowest(Connection joint) {
        Proposal generous = trials.proposal(widest(joint)).orElseThrow();
        Gusset gusset = joint.gusset();
        if (gusset == null || gusset.width() != null) {
            return generous;
        }
        double allowed = Math.max(TRIMMED_UTILISATION, utilisation(generous));
        List<Double> widths = widths(joint);
        double likely = likelyWidth(generous) / allowed;
        int first = DimensionSteps.firstPassingNear(
                widths,
                (int) widths.stream().filter(width -> width < likely).count(),
                width -> trials.proposal(withWidth(joint, width))
                        .filter(found -> Tolerance.atMost(utilisation(found), allowed))
                        .isPresent());
        return first < 0
                ? generous
                : trials.proposal(withWidth(joint, widths.get(first))).orElseThrow();
    }

    /** Returns about the width at which the Whitmore section would be fully used. */
    private static double likelyWidth(Proposal generous) {
        Calculation calculation = generous.calculation();
        double whitmore = calculation.joint().gussets().stream()
                .mapToDouble(layout -> Objects.requireNonNullElse(layout.whitmoreWidth(), 0.0))
                .max()
                .orElse(0);
        return whitmore
                * CheckId.of(CheckId.Subject.WHITMORE_SECTION).stream()
                        .flatMap(id -> calculation.sheet().check(id).map(Check::utilisation).stream())
                        .reduce(0.0, Math::max);
    }

    private List<Double> thicknesses(double matching) {
        if (!request.limits().common() && !request.leaves(OpenSize.GUSSET_THICKNESS)) {
            return plates(thickestElement(), Limits.DIMENSION);
        }
        boolean bothFaces =
                through == ConnectedElements.SLOT || (trials.profile().pair() && through != ConnectedElements.FLANGES);
        Double room = request.given().connection() instanceof Welded welded
                        && welded.slotWidth() != null
                        && welded.slotWidth() > 0
                ? welded.slotWidth()
                : bothFaces ? request.given().section().gap() : null;
        if (room != null) {
            List<Double> filling = plates(Math.max(Customary.THINNEST_GUSSET, room - LOOSEST_FIT), room);
            if (filling.isEmpty()) {
                trials.whyUntried(Message.of(
                        "design.obstacle.no-plate",
                        room,
                        Customary.plateFrom(Math.max(room, Customary.THINNEST_GUSSET))));
                return filling;
            }
            return List.of(DimensionSteps.last(filling));
        }
        int plates = through == ConnectedElements.SLOT
                ? 1
                : elements.stream().mapToInt(Element::copies).sum();
        double usual = Math.max(
                Customary.leastGusset(request.demand().greatest() / plates),
                Customary.MATCHING_PLATE * thickestElement());
        double thinnest = Math.min(usual, DimensionSteps.last(Customary.PLATES));
        // When the user has fixed the bolts or the fillets, only the plate is left to make up the strength.
        boolean sizedJoint = !request.leaves(OpenSize.PER_LINE) && !request.leaves(OpenSize.FILLETS);
        double strongEnough =
                Math.max(Math.max(USUAL_PLATE, thinnest), Customary.MATCHING_PLATE * matching * (bothFaces ? 2 : 1));
        Double freeLength = plate(thinnest).freeLength();
        if (freeLength != null && request.demand().has(Sign.COMPRESSION)) {
            strongEnough = Math.max(strongEnough, freeLength / Customary.STOCKY_PLATE);
        }
        return plates(thinnest, sizedJoint ? Limits.DIMENSION : Customary.plateFrom(strongEnough));
    }

    private static List<Double> plates(double least, double most) {
        return Customary.PLATES.stream()
                .filter(t -> Tolerance.atLeast(t, least) && Tolerance.atMost(t, most))
                .toList();
    }

    /** Returns widths from that which covers the member to that which holds the whole Whitmore section. */
    private List<Double> widths(Connection joint) {
        double width = elements.stream().mapToDouble(Element::width).max().orElseThrow();
        double shelf = joint instanceof Welded welded ? Objects.requireNonNull(welded.leg()) : 0;
        Element last = elements.get(elements.size() - 1);
        if (trials.profile().geometry().liesBetweenFlanges(last)) {
            return List.of(betweenFlanges(last.grossWidth(), shelf));
        }
        double covering = width + 2 * (shelf + WIDTH_STEP);
        double length;
        if (joint instanceof Bolted bolted) {
            HoleGroup holes = HoleGroup.of(
                    elements.get(0),
                    "",
                    bolted.pattern(),
                    trials.edition().holes().size(bolted.bolt().size(), bolted.hole()));
            // The plate is centred on the bolts, which are off the middle of a leg.
            covering += through == ConnectedElements.LEG ? Math.abs(holes.leastY() + holes.greatestY() - width) : 0;
            length = holes.greatestX();
        } else {
            length = ((Welded) joint).longitudinal().stream().reduce(0.0, Math::max);
        }
        return IntStream.rangeClosed((int) Math.ceil(covering / WIDTH_STEP), (int)
                        Math.ceil((covering + 2 * GussetLap.TAN_30 * length) / WIDTH_STEP))
                .mapToObj(steps -> steps * WIDTH_STEP)
                .toList();
    }

    /** Returns the widest plate that lies on a web. A flange that takes the same plate needs a shelf for its fillets too. */
    private double betweenFlanges(double clearWeb, double shelf) {
        double width = clearWeb - 2 * shelf;
        double flange = elements.get(0).width();
        if (elements.size() > 1 && width < flange + 2 * shelf + WIDTH_STEP) {
            width = Math.min(width, flange - 2 * shelf);
        }
        return Math.max(WIDTH_STEP, Math.floor(width / WIDTH_STEP) * WIDTH_STEP);
    }

    private double thickestElement() {
        return elements.stream().mapToDouble(Element::thickness).max().orElseThrow();
    }

    private @Nullable Steel steel() {
        return request.limits().common() ? Customary.plateSteel(trials.steel()) : null;
    }

    private Material plateSteel() {
        return Steels.resolve(Customary.plateSteel(trials.steel()), Shape.Kind.PLATE, "");
    }

    private static double utilisation(Proposal proposal) {
        return Objects.requireNonNull(proposal.calculation().sheet().utilisation());
    }

    private static Connection withWidth(Connection joint, double width) {
        return withGusset(joint, Objects.requireNonNull(joint.gusset()).withWidth(width));
    }

    private static Connection withGusset(Connection joint, Gusset gusset) {
        if (joint instanceof Bolted bolted) {
            return bolted.withLayout(bolted.pattern(), bolted.webPattern(), gusset);
        }
        Welded welded = (Welded) joint;
        return welded.withParts(welded.through(), Objects.requireNonNull(welded.electrode()), gusset);
    }
}
