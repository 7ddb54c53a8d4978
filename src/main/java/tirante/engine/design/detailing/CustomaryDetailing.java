package tirante.engine.design.detailing;

import static tirante.engine.member.schema.ConnectionSchema.BOLT_GRADE;
import static tirante.engine.member.schema.ConnectionSchema.BOLT_SIZE;
import static tirante.engine.member.schema.ConnectionSchema.ELECTRODE;
import static tirante.engine.member.schema.ConnectionSchema.FIRST_FILLET;
import static tirante.engine.member.schema.ConnectionSchema.GUSSET_END;
import static tirante.engine.member.schema.ConnectionSchema.GUSSET_FREE_LENGTH;
import static tirante.engine.member.schema.ConnectionSchema.GUSSET_T;
import static tirante.engine.member.schema.ConnectionSchema.GUSSET_WIDTH;
import static tirante.engine.member.schema.ConnectionSchema.HOLES;
import static tirante.engine.member.schema.ConnectionSchema.SLOT_WIDTH;
import static tirante.engine.member.schema.ConnectionSchema.THROUGH;
import static tirante.engine.member.schema.ConnectionSchema.TRANSVERSE;
import static tirante.engine.member.schema.ConnectionSchema.TYPE;
import static tirante.engine.member.schema.ConnectionSchema.WELD_LEG;

import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.function.IntConsumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tirante.engine.catalog.Catalog;
import tirante.engine.design.AngleGauges;
import tirante.engine.design.AxialDemand;
import tirante.engine.design.Customary;
import tirante.engine.design.DimensionSteps;
import tirante.engine.design.SearchBudget;
import tirante.engine.design.Stock;
import tirante.engine.design.joint.CustomaryBolts;
import tirante.engine.joint.GussetLap;
import tirante.engine.member.Limits;
import tirante.engine.member.Member;
import tirante.engine.member.Section;
import tirante.engine.member.Shape;
import tirante.engine.member.connection.Bolt;
import tirante.engine.member.connection.BoltSize;
import tirante.engine.member.connection.Bolted;
import tirante.engine.member.connection.ConnectedElements;
import tirante.engine.member.connection.Connection;
import tirante.engine.member.connection.Welded;
import tirante.engine.member.document.MemberDocument;
import tirante.engine.member.schema.ConnectionSchema;
import tirante.engine.member.schema.MemberSchema;
import tirante.engine.nbr8800.Nbr8800;
import tirante.engine.nbr8800.edition.Edition;
import tirante.engine.section.Element;
import tirante.engine.section.Profile;
import tirante.engine.sheet.Check;
import tirante.engine.sheet.CheckId;
import tirante.engine.sheet.Sign;
import tirante.engine.sheet.Status;
import tirante.engine.text.InvalidInputException;
import tirante.engine.text.Keyed;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/**
 * Fills in the details that a member document lacks, as a detailer would. It is no search: the section and all that is
 * given stay, so the member may well fail.
 */
public final class CustomaryDetailing {
    /** A gusset in compression is taken to stand this far past its joint, in mm, and is at least a twentieth as thick. */
    private static final double FREE_LENGTH = 150;

    private static final double MARGIN = 15;

    private static final int MOST_PER_LINE = 12;
    private static final int FILLET_STEPS = 12;
    private static final double FILLET_STEP = 25;

    /**
     * What the document itself cannot say.
     *
     * @param chord says that the member runs through its nodes, unless it has a connection
     * @param joint is the kind of connection for any other member that has none, or null to leave it unknown
     * @param boltsAreTotal says that the bolts per line are all those of an element, to be shared among its lines
     */
    public record Context(
            String steel,
            Bolt.Grade boltGrade,
            BoltSize boltSize,
            boolean chord,
            Connection.@Nullable Type joint,
            boolean boltsAreTotal) {}

    private final OpenDocument document;
    private final Context context;
    private final Profile profile;

    private CustomaryDetailing(OpenDocument document, Context context, Profile profile) {
        this.document = document;
        this.context = context;
        this.profile = profile;
    }

    /** Returns a detailed copy. A document that cannot exist is detailed as far as it goes, for a check to say why. */
    public static ObjectNode of(ObjectNode given, Context context) {
        OpenDocument document = new OpenDocument(given);
        document.assume(MemberSchema.STEEL.steel(), context.steel());
        if (context.chord()) {
            document.assume(TYPE, Connection.Type.CONTINUOUS.key());
        }
        Section section = MemberDocument.draft(document.marked()).section();
        try {
            if (section != null) {
                new CustomaryDetailing(document, context, Catalog.resolve(section, 0.0)).detail();
            }
        } catch (InvalidInputException impossible) {
            return document.marked();
        }
        return document.marked();
    }

    private void detail() {
        if (context.joint() != null && !context.chord()) {
            document.assume(TYPE, suited(context.joint()).key());
        }
        Connection.Type type = Keyed.find(
                        Connection.Type.values(), document.get(TYPE).asString(""))
                .orElse(Connection.Type.UNKNOWN);
        if ((type == Connection.Type.BOLTED || type == Connection.Type.WELDED)
                && profile.kind().connections().contains(type)) {
            if (!profile.kind().connectedElements(type).isEmpty()) {
                document.assume(
                        THROUGH,
                        Customary.throughs(profile, Stock.COMMON).get(0).key());
            }
            ConnectedElements through = Keyed.find(
                            ConnectedElements.values(), document.get(THROUGH).asString(""))
                    .orElse(ConnectedElements.ALL);
            if (through == ConnectedElements.ALL
                    || profile.kind().connectedElements(type).contains(through)) {
                if (type == Connection.Type.BOLTED) {
                    bolt(through);
                } else {
                    weld(through);
                }
            }
        } else {
            assumeGap(Customary.plateFrom(
                    Customary.leastGusset(AxialDemand.of(member()).greatest())));
        }
        assumeSpacers();
    }

    /** A tube cannot be bolted, and a rod is threaded where the other members are bolted or welded. */
    private Connection.Type suited(Connection.Type wanted) {
        return Stream.of(wanted, Connection.Type.WELDED)
                .filter(profile.kind().connections()::contains)
                .findFirst()
                .orElse(Connection.Type.THREADED);
    }

    private void bolt(ConnectedElements through) {
        if (profile.kind().isTube() || (through == ConnectedElements.ALL && profile.kind() != Shape.Kind.PLATE)) {
            return;
        }
        Element element = profile.geometry().bolted(through).get(0);
        document.assume(BOLT_GRADE, context.boltGrade().key());
        document.assume(BOLT_SIZE, boltFor(element).name());
        if (!document.isOpen(HOLES.listed())) {
            return;
        }
        // These stand in until the document can be read, and the bolt's own distances are known.
        document.assume(HOLES.perLine(), 2);
        if (document.get(HOLES.perLine()).asInt(0) > 1) {
            document.assume(HOLES.pitch(), 1);
        }
        if (document.get(HOLES.lines()).asInt(1) > 1) {
            document.assume(HOLES.gauge(), 1);
        }
        Member member = member();
        CustomaryBolts bolts = new CustomaryBolts(Edition.of(member.rules()), (Bolted) member.connection());
        if (!document.get(HOLES.pitch()).isMissingNode()) {
            document.assume(HOLES.pitch(), bolts.pitch(element.thickness()));
        }
        document.assume(HOLES.end(), bolts.end(element.thickness()));
        Integer lines = document.isOpen(HOLES.lines())
                ? null
                : document.get(HOLES.lines()).asInt(1);
        bolts.lines(
                        profile.shape(),
                        element,
                        lines,
                        document.givenNumber(HOLES.gauge()),
                        document.givenNumber(HOLES.edge()))
                .ifPresent(this::assumeLines);
        boolean gusseted = !((Bolted) member.connection()).options().splice()
                && document.get(ConnectionSchema.SHEAR_PLANES).asInt(1) <= profile.count();
        AxialDemand demand = AxialDemand.of(member);
        lengthen(document.isOpen(HOLES.perLine()) ? MOST_PER_LINE - 1 : 1, step -> {
            document.assume(HOLES.perLine(), 2 + step);
            if (gusseted) {
                double length = (document.get(HOLES.perLine()).asInt(1) - 1)
                        * document.get(HOLES.pitch()).asDouble(0);
                gusset(element, demand, length, thickness -> document.assume(GUSSET_END, bolts.end(thickness)));
            }
        });
    }

    /** Returns the project's bolt, or the largest of its series that a narrow leg takes. */
    private BoltSize boltFor(Element element) {
        BoltSize usual = context.boltSize();
        double largest = element.kind() == Element.Kind.LEG
                ? Math.rint(AngleGauges.of(element.width()).largestBolt())
                : BoltSize.LARGEST;
        List<BoltSize> series = usual.inch() ? BoltSize.INCH_SERIES : BoltSize.METRIC_SERIES;
        return Math.rint(usual.diameter()) <= largest
                ? usual
                : series.stream()
                        .filter(size -> Math.rint(size.diameter()) <= largest)
                        .reduce((smaller, larger) -> larger)
                        .orElse(series.get(0));
    }

    private void assumeLines(CustomaryBolts.Lines lines) {
        document.assume(HOLES.edge(), lines.edge());
        if (lines.gauge() != null) {
            document.assume(HOLES.gauge(), lines.gauge());
            if (context.boltsAreTotal() && document.isOpen(HOLES.lines())) {
                int shared = document.get(HOLES.perLine()).asInt(0) / lines.count();
                document.replace(HOLES.perLine(), JsonNodeFactory.instance.numberNode(shared));
            }
            document.assume(HOLES.lines(), lines.count());
        }
    }

    private void weld(ConnectedElements through) {
        Element element = profile.geometry().welded(through).get(0);
        document.assume(ELECTRODE, Welded.Electrode.E70.key());
        document.assume(WELD_LEG, legFor(element.thickness()));
        if (profile.kind().isTube() && through == ConnectedElements.ALL) {
            return;
        }
        boolean open = document.isOpen(FIRST_FILLET) && document.isOpen(TRANSVERSE);
        double shortest = DimensionSteps.up(1.5 * element.width());
        if (open) {
            document.assume(FIRST_FILLET, shortest);
        }
        AxialDemand demand = AxialDemand.of(member());
        lengthen(open ? FILLET_STEPS : 1, step -> {
            if (open) {
                document.assume(FIRST_FILLET, shortest + step * FILLET_STEP);
            }
            gusset(element, demand, document.get(FIRST_FILLET).asDouble(0), thickness -> {
                if (through == ConnectedElements.SLOT) {
                    document.assume(SLOT_WIDTH, thickness + 2);
                }
            });
        });
    }

    /** Returns a leg that is no less than the table's least for this edge, and no more than the edge can take. */
    private static double legFor(double thickness) {
        if (thickness <= 6.3) {
            return Math.min(4, Math.floor(thickness));
        }
        return thickness <= 12.5 ? 5 : thickness <= 19 ? 6 : 8;
    }

    /** Lays a joint out ever longer until its fasteners hold, or no steps are left. */
    private void lengthen(int steps, IntConsumer layOut) {
        for (int step = 0; step < steps; step++) {
            layOut.accept(step);
            if (steps == 1
                    || !fails(id -> id.subject() == CheckId.Subject.JOINT && id.kind() == CheckId.Kind.STRENGTH)) {
                return;
            }
        }
    }

    /** Assumes a plate that is wide enough for the force to spread in it, and one size thicker if it is overloaded. */
    private void gusset(Element element, AxialDemand demand, double jointLength, DoubleConsumer fitTo) {
        boolean compressed = demand.has(Sign.COMPRESSION);
        double least = Math.max(
                Customary.leastGusset(demand.greatest() / element.copies()),
                compressed ? FREE_LENGTH / Customary.STOCKY_PLATE : 0);
        boolean inGap = profile.pair() && profile.gap() > 0;
        document.assume(
                GUSSET_T,
                inGap
                        ? profile.gap()
                        : Customary.plateFrom(Math.max(least, Customary.MATCHING_PLATE * element.thickness())));

        document.assume(
                GUSSET_WIDTH,
                profile.geometry().liesBetweenFlanges(element)
                        ? Math.floor(element.grossWidth() / 10 - 2) * 10
                        : Math.ceil((element.width() + 2 * MARGIN + 2 * GussetLap.TAN_30 * jointLength) / 10) * 10);
        if (compressed) {
            document.assume(GUSSET_FREE_LENGTH, FREE_LENGTH);
        }
        fitTo.accept(document.get(GUSSET_T).asDouble(0));
        assumeGap(document.get(GUSSET_T).asDouble(0));
        if (document.isOpen(GUSSET_T) && !inGap && fails(id -> id.subject() == CheckId.Subject.WHITMORE_SECTION)) {
            double thicker = Customary.plateFrom(document.get(GUSSET_T).asDouble(0) + 1);
            document.assume(GUSSET_T, thicker);
            fitTo.accept(thicker);
            assumeGap(thicker);
        }
    }

    private void assumeGap(double gusset) {
        if (profile.pair() && profile.gap() == 0 && !profile.toeToToe()) {
            document.assume(MemberSchema.GAP, gusset);
        }
    }

    private void assumeSpacers() {
        Double length = document.givenNumber(MemberSchema.LENGTH);
        if (profile.pair() && length != null && document.isOpen(MemberSchema.SPACERS)) {
            int usual = Math.min(Limits.SPACERS, Customary.spacers(length));
            document.assume(MemberSchema.SPACERS, usual);
            int needed = SearchBudget.leastSpacers(Nbr8800.check(document.marked()));
            document.assume(MemberSchema.SPACERS, Math.min(Limits.SPACERS, Math.max(usual, needed)));
        }
    }

    private boolean fails(Predicate<CheckId> among) {
        return Nbr8800.check(document.marked()).sheet().checks(Status.FAIL).stream()
                .map(Check::id)
                .anyMatch(among);
    }

    private Member member() {
        return MemberDocument.read(document.marked());
    }
}
